package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class StepsTest {
    static void assertSteps(String topic, String text, String... pieces) {
        Document document = Editor.open(text);
        String block = document.blocks().get(0).name();
        String steps = Worksheet.find(document, block, topic, Editor.budget())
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
}
