package nerode.theory.ambiguity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.closure.LengthComparison;
import nerode.theory.grammar.BruteForce;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.RandomGrammars;
import org.junit.jupiter.api.Test;

class RepairTest {
    @Test
    void familiarOperatorsGetTheirUsualPrecedence() {
        assertRepair(
                "E -> E * E | E + E | ( E ) | n",
                "E -> E + X1 | X1; X1 -> X1 * X2 | X2; X2 -> ( E ) | n",
                "* binds tighter than +; both group to the left");
        assertRepair("E -> E ^ E | n", "E -> X1 ^ E | X1; X1 -> n", "^ groups to the right");
    }

    @Test
    void otherOperatorsKeepTheOrderOfTheirAlternatives() {
        assertRepair(
                "E -> E @ E | E # E | n",
                "E -> E @ X1 | X1; X1 -> X1 # X2 | X2; X2 -> n",
                "# binds tighter than @; both group to the left");
    }

    @Test
    void aPowerBindsTighterThanASignWithoutLosingWords() {
        assertRepair(
                "E -> E + E | E - E | - E | E ^ E | n",
                "E -> E + X1 | E - X1 | X1; X1 -> - X1 | X2; X2 -> X3 ^ X1 | X3; X3 -> n",
                "^ binds tightest, then prefix -, then + and -; + and - group to the left; ^ groups to the right");
    }

    @Test
    void regularExpressionsGetJuxtapositionAndAPostfixStar() {
        assertRepair(
                "R -> R R | R + R | R * | ( R ) | a",
                "R -> R + X1 | X1; X1 -> X1 X2 | X2; X2 -> X2 * | ( R ) | a",
                "postfix * binds tightest, then juxtaposition, then +; + and juxtaposition group to the left");
    }

    @Test
    void operatorsBehindOtherNonterminalsAreFoldedIn() {
        String layers = "S -> E .; E -> E or X1 | X1; X1 -> X1 and X2 | X2; X2 -> p";
        String choice = "and binds tighter than or; both group to the left";
        assertRepair("S -> E .; E -> E O E | p; O -> and | or", layers, choice);
        assertRepair("S -> E .; E -> C | D | p; C -> E and E; D -> E or E", layers, choice);
    }

    @Test
    void anElseGoesToTheNearestIf() {
        String choice = "each else belongs to the nearest unmatched if";
        assertRepair(
                "S -> if S | if S else S | while S | go",
                "S -> X1 | X2; X1 -> if X1 else X1 | while X1 | go; X2 -> if S | if X1 else X2 | while X2",
                choice);
        assertRepair(
                "S -> I | go; I -> if S E; E -> else S | ε",
                "S -> X1 | X2; X1 -> if X1 else X1 | go; X2 -> if X1 else X2 | if S",
                choice);
    }

    @Test
    void thereIsNoRepairThatLosesOnlyLongWords() {
        for (String others : List.of(
                "if ( c ) S else S | try S | try S catch S",
                "if ( c ) S elif ( c ) S | if ( c ) S elif ( c ) S else S")) {
            assertEquals(List.of(), repairs(Grammars.read("S -> if ( c ) S | x = y . | " + others), 2_000_000));
        }
    }

    @Test
    void rulesThatTakeTheSameEndingsAreRepaired() {
        assertEquals(
                "S -> X1 | X2; X1 -> if X1 else X1 | for X1 else X1 | go; "
                        + "X2 -> if S | if X1 else X2 | for S | for X1 else X2",
                Grammars.show(repairs(Grammars.read("S -> if S | if S else S | for S | for S else S | go"))
                        .get(0)
                        .grammar()));
        assertFalse(repairs(Grammars.read("S -> if S T | go; T -> else S | elif S T | ε"))
                .isEmpty());
    }

    @Test
    void matchingKeepsTheWordsWithoutTheCheckOnShortOnes() {
        Random random = new Random(12);
        int revised = 0;
        for (int round = 0; round < 400; round++) {
            Cfg grammar = Grammars.read(Stream.of("i S e S", "i S f", "i S S", "i S e S f S", "t S", "t S e S", "t S f")
                    .filter(alternative -> random.nextInt(3) == 0)
                    .map(alternative -> " | " + alternative)
                    .collect(Collectors.joining("", "S -> a | i S", "")));
            for (Revision revision :
                    Matching.revise(grammar, 0, 0, Budget.unlimited()).stream().toList()) {
                assertEquals(
                        Optional.empty(),
                        new LengthComparison(grammar, revision.current()).firstDifference(10, Budget.unlimited()),
                        Grammars.show(grammar));
                revised++;
            }
        }
        assertTrue(revised > 100, "revised " + revised);
    }

    @Test
    void thereIsNoRepairThatLeavesTheWitnessAmbiguous() {
        assertEquals(List.of(), repairs(Grammars.read("S -> S S | ( S ) | ε")));
        assertEquals(List.of(), repairs(Grammars.read("S -> A | B; A -> a; B -> a")));
    }

    @Test
    void repairsOfRandomGrammarsKeepAllShortWords() {
        Random random = new Random(11);
        int repaired = 0;
        for (int round = 0; round < 600; round++) {
            Cfg grammar = round % 4 == 0 ? operatorGrammar(random) : RandomGrammars.next(random);
            for (Repair repair : repairs(grammar).stream().limit(2).toList()) {
                assertEquals(
                        BruteForce.words(grammar, 5), BruteForce.words(repair.grammar(), 5), Grammars.show(grammar));
                repaired++;
            }
        }
        assertTrue(repaired > 150, "repaired " + repaired);
    }

    private static Cfg operatorGrammar(Random random) {
        return Grammars.read(Stream.of(
                        "E + E", "E * E", "E ^ E", "E @ E", "E E", "- E", "E !", "( E )", "i E", "i E e E", "E ? E : E")
                .filter(alternative -> random.nextInt(4) == 0)
                .map(alternative -> " | " + alternative)
                .collect(Collectors.joining("", "E -> n", "")));
    }

    private static void assertRepair(String rules, String expected, String description) {
        Repair repair = repairs(Grammars.read(rules)).get(0);
        assertEquals(expected, Grammars.show(repair.grammar()));
        assertEquals(description, repair.description());
        assertInstanceOf(
                Verdict.Proved.class,
                Ambiguity.prove(new Facts(repair.grammar()), Budget.unlimited()).verdict());
    }

    private static List<Repair> repairs(Cfg grammar) {
        return repairs(grammar, 60_000);
    }

    private static List<Repair> repairs(Cfg grammar, long steps) {
        return Ambiguity.decide(new Facts(grammar), Budget.ofSteps(steps)).witnesses().stream()
                .flatMap(witness -> Repair.of(grammar, witness, Grammars.freshNames(), Budget.unlimited()).stream())
                .toList();
    }
}
