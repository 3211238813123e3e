package nerode.theory.grammar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RewritesTest {
    @Property(seed = "11", tries = 600)
    void everyRewriteKeepsShortWordsAndHasItsForm(@ForAll(supplier = RandomGrammars.class) Cfg grammar) {
        Cfg trimmed = Rewrites.trim(grammar);
        Cfg noEpsilon = noEpsilon(grammar);
        Cfg noUnit = noUnit(grammar);
        Cfg cnf = cnf(grammar);
        List<List<Integer>> words = BruteForce.words(grammar, 4);
        for (Cfg result : List.of(trimmed, noEpsilon, noUnit, cnf)) {
            assertEquals(words, BruteForce.words(result, 4), Grammars.show(grammar));
            assertEquals(grammar.terminals(), result.terminals());
        }
        assertEquals(OptionalInt.empty(), Forms.firstNotEpsilonFree(noEpsilon));
        assertEquals(OptionalInt.empty(), Forms.firstUnit(noUnit));
        assertEquals(OptionalInt.empty(), Forms.firstNotCnf(cnf));
        assertSame(trimmed, Rewrites.trim(trimmed));
        assertSame(cnf, cnf(cnf));
    }

    @Property(seed = "12", tries = 40)
    void halvingARuleKeepsShortWords(@ForAll Random random) {
        List<String> symbols = List.of(" A", " A", " B", " B", " E", " S");
        String right = random.ints(6 + random.nextInt(10), 0, symbols.size())
                .mapToObj(symbols::get)
                .collect(Collectors.joining());
        Cfg grammar = Grammars.read(
                "S -> ε |" + right + (random.nextBoolean() ? " c" : "") + "; A -> a | ε; B -> b b | ε; E -> ε");
        List<List<Integer>> words = BruteForce.words(grammar, 3);
        assertEquals(words, BruteForce.words(noEpsilon(grammar), 3));
        assertEquals(words, BruteForce.words(cnf(grammar), 3));
    }

    @Test
    void cnfReadsLikeTheBook() {
        assertCnf("S -> a S b | ε", "S0 -> Ta X1 | Ta Tb | ε; S -> Ta X1 | Ta Tb; Ta -> a; X1 -> S Tb; Tb -> b");
        assertCnf("S -> a S b | a B; B -> b", "S -> Ta X1 | Ta B; B -> b; Ta -> a; X1 -> S B");
        assertCnf("S -> A A | B; A -> a | ε; B -> b", "S -> A A | a | b | ε; A -> a");
        assertCnf("S -> a S b S", "S -> ");
        assertCnf("S -> S S | ε", "S -> ε");
    }

    @Test
    void cnfAddsNoStartForOneThatOnlyUnitRulesUse() {
        assertCnf("S -> S | a | ε", "S -> a | ε");
        assertCnf("S -> A | ε; A -> S | a", "S -> a | ε");
    }

    @Test
    void noEpsilonExpandsOrdinaryRulesInFull() {
        assertEquals(
                "S -> A b A | A b | b A | b; A -> a",
                Grammars.show(noEpsilon(Grammars.read("S -> A b A E; A -> a | ε; E -> ε | E E"))));
    }

    @Test
    void noUnitLeavesTheUsersAlternativesInOrder() {
        assertEquals(
                "S -> c | a | b; A -> b | c | a",
                Grammars.show(noUnit(Grammars.read("S -> A | a | b; A -> b | c | a"))));
    }

    @Test
    void manyNullableSymbolsGrowPolynomially() {
        Cfg same = cnf(Grammars.read("S ->" + " A".repeat(20) + "; A -> a | ε"));
        assertTrue(same.rules().size() <= 400);
        assertEquals(21, BruteForce.words(same, 25).size());
        String symbols = IntStream.range(0, 200).mapToObj(index -> " A" + index).collect(Collectors.joining());
        String rules = IntStream.range(0, 200)
                .mapToObj(index -> "; A" + index + " -> ε | a" + index)
                .collect(Collectors.joining());
        assertTrue(cnf(Grammars.read("S ->" + symbols + rules)).rules().size() < 200 * 200);
    }

    @Test
    void longUnitChainsAndCyclesTakeLinearWork() {
        assertEquals(
                30_001,
                noUnit(Grammars.chain(30_000, "A# -> A@", "A# -> A0 | a"))
                        .rules()
                        .size());
        assertEquals(
                5_001,
                cnf(Grammars.chain(5_000, "A# -> A@ | a#", "A# -> b")).rules().size());
    }

    @Test
    void formsNameTheFirstOffendingRule() {
        Cfg grammar = Grammars.read("S -> a | a S | S S | ε | S");
        assertEquals(OptionalInt.of(1), Forms.firstNotCnf(grammar));
        assertEquals(OptionalInt.of(2), Forms.firstNotGnf(grammar));
        assertEquals(OptionalInt.of(3), Forms.firstNotEpsilonFree(grammar));
        assertEquals(OptionalInt.of(4), Forms.firstUnit(grammar));
        assertEquals(OptionalInt.empty(), Forms.firstNotGnf(Grammars.read("S -> ε | a A A; A -> a")));
    }

    private static void assertCnf(String grammar, String expected) {
        assertEquals(expected, Grammars.show(cnf(Grammars.read(grammar))));
    }

    private static Cfg cnf(Cfg grammar) {
        return Rewrites.cnf(grammar, Grammars.freshNames(), Budget.ofSteps(3_000_000));
    }

    private static Cfg noEpsilon(Cfg grammar) {
        return Rewrites.noEpsilon(grammar, Grammars.freshNames(), Budget.ofSteps(3_000_000));
    }

    private static Cfg noUnit(Cfg grammar) {
        return Rewrites.noUnit(grammar, Grammars.freshNames(), Budget.ofSteps(3_000_000));
    }
}
