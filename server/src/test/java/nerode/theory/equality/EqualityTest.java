package nerode.theory.equality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.grammar.BruteForce;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.RandomGrammars;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Working;
import nerode.theory.regular.Difference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EqualityTest {
    private static final long STEPS_FOR_AN_EXERCISE = 8_000_000;
    private static final String DYCK = "S -> ( S ) S | ε";
    private static final String IN_STEP = "read symbol by symbol, each can always go on as the other does";

    @Property(seed = "71", tries = 600)
    void verdictsOnNearPairsAgreeWithEnumeration(@ForAll(supplier = RandomGrammars.class) Cfg left, @ForAll long seed) {
        Random random = new Random(seed);
        Cfg right = Variants.mutated(Variants.rewritten(left, random), random);
        Verdict<GrammarDifference> verdict = decide(left, right);
        Optional<List<Integer>> found = Optional.empty();
        if (verdict instanceof Verdict.Refuted<GrammarDifference> refuted) {
            found = Optional.of(BruteForce.list(refuted.witness().word().indices()))
                    .filter(word -> word.size() <= 5);
            Difference.Side side = refuted.witness().generatedBy();
            found.ifPresent(word -> assertEquals(
                    side == Difference.Side.LEFT, BruteForce.words(left, 5).contains(word)));
        }
        assertEquals(firstDifference(left, right), found, Grammars.show(left) + " and " + Grammars.show(right));
    }

    @Test
    void eachProofByItselfIsSoundAndProvesAFairShare() {
        Map<String, BiPredicate<Cfg, Cfg>> proofs = Map.of(
                "lockstep", (left, right) -> KorenjakHopcroft.proves(left, right, Budget.ofSteps(20_000)),
                "renaming",
                        (left, right) -> Merged.of(simplified(left), simplified(right), Budget.unlimited())
                                .startsAlike());
        Random random = new Random(72);
        List<String> successes = new ArrayList<>();
        for (int round = 0; round < 3000; round++) {
            Cfg left = Numbered.over(RandomGrammars.next(random), Alphabet.of("a", "b", "c"));
            Cfg same = Variants.rewritten(left, random);
            Cfg right = Rewrites.trim(round % 3 == 0 ? same : Variants.mutated(same, random));
            List<String> proving = proofs.keySet().stream()
                    .filter(name -> proves(Objects.requireNonNull(proofs.get(name)), left, right))
                    .toList();
            if (!proving.isEmpty()) {
                assertEquals(
                        Optional.empty(),
                        firstDifference(left, right),
                        Grammars.show(left) + " and " + Grammars.show(right));
            }
            successes.addAll(new Facts(left).isFinite() ? List.of() : proving);
        }
        proofs.keySet().forEach(name -> assertTrue(Collections.frequency(successes, name) > 100, name));
    }

    @Property(seed = "73", tries = 200)
    void aRewrittenGrammarIsNeverRefuted(@ForAll(supplier = RandomGrammars.class) Cfg left, @ForAll long seed) {
        assertFalse(decide(left, Variants.rewritten(left, new Random(seed))) instanceof Verdict.Refuted);
    }

    @Test
    void proofsGiveTheirReason() {
        assertProved("S -> S S | a; U -> u", "T -> a | T T", "their useful rules are the same but for names");
        assertProved(
                DYCK, "B -> ( C | ε; C -> B ) B", "once both are simplified, their rules are the same but for names");
        assertProved("S -> A A; A -> a | ε", "S -> a a | a | ε", "both are finite, and they have the same words");
        assertProved(
                "S -> A B; A -> A a b | ε; B -> a",
                "S -> a T; T -> b a T | ε",
                "both are regular, and their automata are equivalent");
    }

    @Test
    void predictiveGrammarsOfDifferentShapesAreProvedEqual() {
        assertProved("S -> a S b | c", "S -> a T | c; T -> a T b | c b", IN_STEP);
        assertProved(
                "E -> E + T | T; T -> T * F | F; F -> ( E ) | n",
                "E -> F R; R -> + E | * E | ε; F -> n | ( E )",
                IN_STEP);
        assertProved(DYCK, "S -> ( R S | ε; R -> ) | ( R R", IN_STEP);
        assertProved("S -> [ L ] | x; L -> S L | ε", "S -> x | [ M; M -> ] | x M | [ M M", IN_STEP);
    }

    @Test
    void theWitnessIsTheFirstShortestOverBothAlphabets() {
        assertRefuted(DYCK, "S -> ( S ) | ( ) S | ε", "( ( ) ) ( )", Difference.Side.LEFT);
        assertRefuted("S -> b S b | c", "S -> b S b | a S a | c", "a c a", Difference.Side.RIGHT);
        assertRefuted("S -> S", "S -> a S a | ε", "", Difference.Side.RIGHT);
    }

    @Test
    void aDifferenceTooLongForListingIsSampledAndShrunk() {
        String palindromes = "S -> a S a | b S b | c S c | d";
        Verdict<GrammarDifference> verdict = Equality.decide(
                Grammars.read(palindromes),
                Grammars.read(palindromes + " | S " + "e ".repeat(30)),
                Budget.ofSteps(1_000_000));
        GrammarDifference difference = witness(verdict);
        assertEquals("d" + " e".repeat(30), String.join(" ", difference.word().symbols()));
        assertFalse(difference.isFirstShortest());
    }

    @Test
    void anUnknownVerdictSaysHowFarItGot() {
        String deep =
                "S -> ( S ) S | ε | X0; " + Grammars.show(Grammars.chain(20, "X# -> X@ X@ | X@ ( X@", "X# -> ) ("));
        Verdict<GrammarDifference> verdict =
                Equality.decide(Grammars.read(DYCK), Grammars.read(deep), Budget.ofSteps(300_000));
        String tried = assertInstanceOf(Verdict.Unknown.class, verdict).tried();
        assertTrue(
                tried.matches("every word of the language on the left is proved to be in the other, and they agree on"
                        + " every word of length \\d\\d or less.*, and the search stopped at .*"),
                tried);
    }

    @Test
    void allRightAnswersToAnExerciseAreProvedEqual() {
        for (List<Cfg> answers : Exercises.ALL) {
            for (int one = 0; one < answers.size(); one++) {
                for (Cfg other : answers.subList(0, one)) {
                    assertInstanceOf(
                            Verdict.Proved.class,
                            Equality.decide(answers.get(one), other, Budget.ofSteps(STEPS_FOR_AN_EXERCISE)),
                            Grammars.show(answers.get(one)) + " and " + Grammars.show(other));
                }
            }
        }
    }

    @Test
    void aGrammarIsProvedEqualToItsNormalForms() {
        for (List<Cfg> answers : Exercises.ALL) {
            Cfg grammar = answers.get(0);
            Budget budget = Budget.ofSteps(STEPS_FOR_AN_EXERCISE);
            for (Cfg converted : List.of(
                    Rewrites.gnf(grammar, Numbered.freshNames(), Working.NONE, budget),
                    Rewrites.cnf(grammar, Numbered.freshNames(), budget),
                    Rewrites.noLeftRecursion(grammar, Numbered.freshNames(), Working.NONE, budget))) {
                assertInstanceOf(
                        Verdict.Proved.class,
                        Equality.decide(grammar, converted, budget.renewed()),
                        Grammars.show(converted));
            }
        }
    }

    @Test
    void inclusionIsProvedOneWayAndRefutedTheOther() {
        Cfg nested = Exercises.read("S->aSb|ε");
        Cfg equallyMany = Exercises.read("S->aSbS|bSaS|ε");
        assertEquals(
                new Verdict.Proved<>("this is proved by induction on the length of a word, with a case for each rule"),
                Equality.included(nested, equallyMany, Budget.ofSteps(STEPS_FOR_AN_EXERCISE)));
        GrammarDifference outside = witness(Equality.included(equallyMany, nested, Budget.ofSteps(100_000)));
        assertEquals(List.of("b", "a"), outside.word().symbols());
    }

    /** The changed rule lies behind forty choices, each of which a random word makes rightly one time in four. */
    @Test
    void aChangeDeepInALargeGrammarIsFound() {
        String level = "N# -> a N@ b | c N0 | d N0 d | e";
        Verdict<GrammarDifference> verdict = Equality.decide(
                Grammars.chain(40, level, "N# -> x | y"),
                Grammars.chain(40, level, "N# -> x"),
                Budget.ofSteps(STEPS_FOR_AN_EXERCISE));
        assertEquals(
                "a".repeat(40) + "y" + "b".repeat(40),
                String.join("", witness(verdict).word().symbols()));
    }

    @Test
    void aRefactoredLargeGrammarIsComparedRuleByRule() {
        assertEquals(
                new Verdict.Proved<>("each is contained in the other, by comparing the rules of each nonterminal with"
                        + " those of its namesake"),
                Equality.decide(
                        Grammars.chain(80, "N# -> N# o# N# | N@", "N# -> ( N0 ) | x"),
                        Grammars.chain(80, "N# -> N@ o# N# | N@", "N# -> ( N0 ) | x"),
                        Budget.ofSteps(10 * STEPS_FOR_AN_EXERCISE)));
    }

    @Test
    void cancellationIsNotTakenForAVerdict() {
        Cfg grammar = Grammars.read(DYCK);
        assertThrows(
                CancellationException.class,
                () -> Equality.decide(grammar, grammar, Budget.unlimited().cancelledWhen(() -> true)));
    }

    private static boolean proves(BiPredicate<Cfg, Cfg> proof, Cfg left, Cfg right) {
        try {
            return proof.test(left, right);
        } catch (LimitReached reached) {
            return false;
        }
    }

    private static Cfg simplified(Cfg grammar) {
        return Normalising.withoutAbbreviations(Normalising.proper(grammar, Budget.unlimited()), Budget.unlimited());
    }

    private static Optional<List<Integer>> firstDifference(Cfg left, Cfg right) {
        Set<List<Integer>> one = BruteForce.treeCounts(left, 5).keySet();
        Set<List<Integer>> other = BruteForce.treeCounts(right, 5).keySet();
        return Stream.concat(one.stream(), other.stream())
                .filter(word -> one.contains(word) != other.contains(word))
                .min(BruteForce.SHORTEST_FIRST);
    }

    private static void assertProved(String left, String right, String reason) {
        assertEquals(new Verdict.Proved<>(reason), decide(Grammars.read(left), Grammars.read(right)));
        assertEquals(new Verdict.Proved<>(reason), decide(Grammars.read(right), Grammars.read(left)));
    }

    private static void assertRefuted(String left, String right, String word, Difference.Side side) {
        GrammarDifference difference = witness(decide(Grammars.read(left), Grammars.read(right)));
        assertEquals(word, String.join(" ", difference.word().symbols()));
        assertEquals(side, difference.generatedBy());
        assertTrue(difference.isFirstShortest());
    }

    private static GrammarDifference witness(Verdict<GrammarDifference> verdict) {
        return (GrammarDifference)
                assertInstanceOf(Verdict.Refuted.class, verdict).witness();
    }

    private static Verdict<GrammarDifference> decide(Cfg left, Cfg right) {
        return Equality.decide(left, right, Budget.ofSteps(100_000));
    }
}
