package nerode.theory.ambiguity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.grammar.BruteForce;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.RandomGrammars;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AmbiguityTest {
    @Property(seed = "51", tries = 1000)
    void verdictsAgreeWithEnumeration(@ForAll(supplier = RandomGrammars.class) Cfg grammar) {
        AmbiguityReport report = decide(grammar);
        Optional<List<Integer>> expected = BruteForce.firstAmbiguous(grammar, 5);
        Optional<List<Integer>> found = Optional.empty();
        if (report.verdict() instanceof Verdict.Refuted<AmbiguityWitness> refuted) {
            report.witnesses().forEach(witness -> assertGenuine(grammar, witness));
            found = Optional.of(BruteForce.list(refuted.witness().word()));
        }
        assertEquals(expected, found.filter(word -> word.size() <= 5), Grammars.show(grammar));
        found.ifPresent(word -> assertTrue(report.noWitnessUpTo().orElse(-1) < word.size()));
    }

    @Test
    void cyclesAndTwoWaysToEpsilonGiveTheFirstWord() {
        assertWitness("S -> A A | B; A -> a | ε; B -> b", "a", 0, 0);
        assertWitness("S -> S | a S | a", "a", 0, 2);
        assertWitness("S -> b A c; A -> B | C; B -> ε; C -> ε", "b c", 1, 2);
        assertWitness("S -> a S | a S b S | c", "a a c b c", 0, 1);
    }

    @Test
    void aLongCycleIsRefutedInLinearSteps() {
        Facts facts = new Facts(Grammars.chain(5_000, "A# -> A@", "A# -> A0 | a"));
        assertInstanceOf(
                Verdict.Refuted.class,
                Ambiguity.decide(facts, Budget.ofSteps(500_000)).verdict());
    }

    @Test
    void sparseLanguagesAreSearchedFar() {
        String rules = "S -> A | B; A -> # A | #; B -> # a a a a B | # a a a a".replace("#", "a a a a a a a");
        assertWitness(rules, "a ".repeat(77), 0, 1);
    }

    @Test
    void aSmallAmbiguityIsFoundBehindALongContext() {
        String rules = "S -> P | " + "x ".repeat(60) + "E; P -> a P | b P | c; E -> E + E | n";
        assertWitness(rules, "x ".repeat(60) + "n + n + n", 5, 5);
    }

    @Test
    void proofsGiveTheirReason() {
        assertProved("S -> a S | b; U -> U U | u", "it is LALR(1)");
        assertProved("S -> a A d | b B d | a B e | b A e; A -> c; B -> c", "it is LR(1)");
        assertProved("S -> A a b | B a c; A -> x; B -> x", "its language is finite and each word has one tree");
        assertProved(
                "S -> a S a | b S b | a | b | ε",
                "no two alternatives of a nonterminal share a word, and none can split a word in two ways");
        assertProved("S -> S S", "its language is empty");
    }

    @Test
    void anUnknownVerdictSaysHowFarItGot() {
        // The two alternatives share a word only if a correspondence problem has a solution, and this one has none.
        Cfg grammar =
                Grammars.read("S -> X | Y; X -> a a X 1 | b X 2 | a X 3 | c; Y -> a a b Y 1 | b a Y 2 | a a Y 3 | a c");
        AmbiguityReport report = Ambiguity.decide(new Facts(grammar), Budget.ofSteps(300_000));
        assertTrue(report.conflict().isPresent());
        int length = report.noWitnessUpTo().orElseThrow();
        assertTrue(length > 12);
        assertEquals(
                new Verdict.Unknown<>("it is not LR(1), no word of length " + length
                        + " or less has two trees, and the search stopped at the search budget of 300000 steps"),
                report.verdict());
        assertEquals(
                new Verdict.Unknown<>("it is not LR(1)"),
                Ambiguity.prove(new Facts(grammar), Budget.unlimited()).verdict());
    }

    @Test
    void theCheapProofsNeverRefute() {
        assertFalse(Ambiguity.prove(new Facts(Grammars.read("S -> a S | S a | a")), Budget.unlimited())
                .isSettled());
    }

    @Test
    void aWitnessTooLongForListingIsFoundFromItsConflict() {
        String names = "; V -> V a | V b | V c | V d | a";
        Cfg grammar = Grammars.read("S -> if C S | if C S else S | V = V; C -> ( V < V ) ( V < V ) ( V < V )" + names);
        AmbiguityWitness witness = Ambiguity.decide(new Facts(grammar), Budget.ofSteps(100_000))
                .witnesses()
                .get(0);
        assertGenuine(grammar, witness);
        assertEquals(39, witness.word().length);
    }

    @Test
    void ambiguityTooLargeToShowStaysUnknown() {
        assertFalse(decide(Grammars.chain(200, "A# -> A@ A@", "A# -> A# | a")).isSettled());
        assertFalse(decide(Grammars.chain(200, "A# -> A@ A@", "A# -> B | a; B -> a"))
                .isSettled());
    }

    @Test
    void cancellationIsNotTakenForAVerdict() {
        Facts facts = new Facts(Grammars.read("S -> S S | a"));
        assertThrows(
                CancellationException.class,
                () -> Ambiguity.decide(facts, Budget.unlimited().cancelledWhen(() -> true)));
    }

    private static void assertGenuine(Cfg grammar, AmbiguityWitness witness) {
        assertNotEquals(witness.first(), witness.second());
        for (ParseTree tree : List.of(witness.first(), witness.second())) {
            assertEquals(grammar.start(), tree.symbol());
            assertArrayEquals(witness.word(), tree.word());
        }
        int[] stretch = Arrays.copyOfRange(witness.word(), witness.from(), witness.to());
        assertArrayEquals(stretch, witness.firstPart().word());
        assertArrayEquals(stretch, witness.secondPart().word());
        assertEquals(witness.nonterminal(), grammar.rule(witness.firstRule()).left());
        assertEquals(witness.nonterminal(), grammar.rule(witness.secondRule()).left());
    }

    private static void assertWitness(String rules, String word, int firstRule, int secondRule) {
        Cfg grammar = Grammars.read(rules);
        AmbiguityWitness witness = (AmbiguityWitness)
                assertInstanceOf(Verdict.Refuted.class, decide(grammar).verdict())
                        .witness();
        assertGenuine(grammar, witness);
        assertArrayEquals(Grammars.word(grammar, word), witness.word());
        assertEquals(List.of(firstRule, secondRule), List.of(witness.firstRule(), witness.secondRule()));
    }

    private static void assertProved(String rules, String reason) {
        assertEquals(new Verdict.Proved<>(reason), decide(Grammars.read(rules)).verdict());
    }

    private static AmbiguityReport decide(Cfg grammar) {
        return Ambiguity.decide(new Facts(grammar), Budget.ofSteps(100_000));
    }
}
