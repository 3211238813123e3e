package nerode.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nerode.notation.BlockReader;
import nerode.notation.machine.Machine;
import nerode.notation.machine.MachineText;
import nerode.text.Source;
import org.junit.jupiter.api.Test;

class DotTest {
    private static Machine machine(String text) {
        return ((MachineText)
                        BlockReader.read(new Source(text), "M").definition().orElseThrow())
                .model();
    }

    private static void assertDraws(String text, String... pieces) {
        String dot = new Dot(machine(text), "ε").text("M", state -> true);
        for (String piece : pieces) {
            assertTrue(dot.contains(piece), () -> piece + " is not in\n" + dot);
        }
    }

    @Test
    void parallelMovesShareAnArrow() {
        assertDraws(
                "nfa\nstart p\nfinal q\np -> q : a\np -> p : [0-9]\np -> q : ε, \",\"",
                "rankdir=\"LR\"",
                "start_s0 -> s0;",
                "s1 [id=\"s1\", label=\"q\", shape=\"doublecircle\"]",
                "s0 -> s1 [id=\"e0\", label=\"a, ε, \\\",\\\"\"]",
                "s0 -> s0 [id=\"e1\", label=\"[0-9]\"]");
    }

    @Test
    void outputsAreOnStatesOrArrows() {
        assertDraws("moore\nstart p\noutput p = 1\np -> p : a", "label=\"p / 1\"");
        assertDraws("mealy\nstart p\np -> p : a/1, b/0", "label=\"a / 1\\nb / 0\"");
    }

    @Test
    void stackMovesHaveALineEach() {
        assertDraws(
                "pda\nstart p\nbottom Z\naccept by empty stack\np -> p : a, Z / AZ; ε, A / ε",
                "label=\"a, Z / AZ\\nε, A / ε\"",
                "The stack starts with Z. Accepts by empty stack.");
    }

    @Test
    void tapeMovesShowEveryTape() {
        assertDraws(
                "tm\ntapes 2\nstart p\nreject r\np -> r : a / X, R | _ / a, S",
                "label=\"a / X, R | _ / a, S\"",
                "label=\"r\\n(reject)\"");
    }

    @Test
    void hostileNamesStayText() {
        assertDraws(
                "dfa\nstart \"\\\"];\"\n\"\\\"];\" -> \"\\\\N&lt;\" : a",
                "label=\"\\\"];\"",
                "label=\"\\\\N&amp;lt;\"");
    }

    @Test
    void longLabelsAreCutIntoPiecesAndControlCharactersReplaced() {
        String dot = new DotGraph("g")
                .node("n", DotGraph.label(List.of("\0" + "\\".repeat(2_000))))
                .text();
        assertEquals("digraph \"g\" {\n  n [label=\"\uFFFD" + "\\\\".repeat(1_999) + "\" + \"\\\\\"];\n}\n", dot);
    }

    @Test
    void aStateWithMovesLeftOutIsDashed() {
        String dot = new Dot(machine("dfa\nstart p\np -> q : a\nq -> r : a"), "ε").text("M", name -> !name.equals("r"));
        assertTrue(dot.contains("s0 [id=\"s0\", label=\"p\"]"), dot);
        assertTrue(dot.contains("s1 [id=\"s1\", label=\"q\", style=\"dashed\"]"), dot);
        assertFalse(dot.contains("s2"), dot);
    }
}
