package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class StepsTest {
    static void assertSteps(String topic, String text, String... pieces) {
        Document document = Editor.open(text);
        String steps = Worksheet.find(document, document.blocks().get(0), topic, Editor.budget())
                .orElseThrow()
                .write(Editor.budget())
                .markdown();
        for (String piece : pieces) {
            assertTrue(steps.contains(piece), () -> piece + " in\n" + steps);
        }
    }

    @Test
    void closuresAndTheSubsetTable() {
        assertSteps(
                "dfa",
                "nfa M\nstart p\nfinal q\np -> q : ε\np -> p : a\nq -> q : \"|\"",
                "| `p` | `{p, q}` |",
                "| `state` | `a` | `\\|` |",
                "| `→ * {p, q}` | `{p, q}` | `{q}` |",
                "| `∅` | `∅` | `∅` |");
    }

    @Test
    void partitionsAndPairs() {
        assertSteps(
                "minimal",
                "dfa M\nstart A\nfinal C D\nA -> B : a\nB -> C : a\nC -> D : a\nD -> D : a\nU -> A : a",
                "no word reaches: `U`",
                "π0 = {A, B} {C, D}\nπ1 = {A} {B} {C, D}\n",
                "| `B` | `a` |  |  |",
                "| `D` | `ε` | `ε` | `≡` |");
    }

    @Test
    void eliminationAndEquations() {
        assertSteps(
                "regex",
                "dfa M\nstart p\nfinal q\np -> p : a\np -> q : b",
                "### Remove p",
                "`ε · a* · b`",
                "p = p·a + ε",
                "p = a*",
                "regex M = a*b");
    }

    @Test
    void mooreAndMealyTables() {
        assertSteps(
                "moore",
                "mealy M\nstart p\np -> p : a/0, b/1",
                "| `→ p` | `p/0` | `p/1` |",
                "| `[p,1]` | `[p,0]` | `[p,1]` | `1` |");
    }

    @Test
    void theStagesOfAGrammarsRewrite() {
        assertSteps("cnf", "S -> aSb | ε", "S → aSb | ab", "## Result", "S0 -> AX1 | AB | ε");
        assertSteps("no-left-recursion", "E -> E+a | a", "E' → +aE' | ε");
    }

    @Test
    void theMovesOfAPushdownMachine() {
        assertSteps("pda", "S -> aSb | ε", "q -> q : ε, S / aSb", "q -> q : a, a / ε");
        assertSteps(
                "grammar",
                "pda M\nstart p\nbottom Z\naccept by empty stack\np -> p : a, Z / ε",
                "For `p -> p : a, Z / ε`",
                "[p,Z,p] → a");
    }

    @Test
    void parsingTables() {
        assertSteps(
                "ll1",
                "S -> aSb | ε",
                "| `S` | `yes` | `{a, ε}` | `{b, $}` |",
                "| `S` | `S → aSb` | `S → ε` | `S → ε` |",
                "**LL(1)**");
        assertSteps("lr0", "S -> aS | a", "I0:\n  S' → • S\n  S → • a S", "`s2 ‖ r2`", "**not LR(0)**");
    }
}
