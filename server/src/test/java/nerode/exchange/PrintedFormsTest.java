package nerode.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.ide.Document;
import nerode.ide.Export;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.Store;
import nerode.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedFormsTest {
    private static String exported(Export format, String text) {
        return format.of(Document.read("M", new Source(text)).blocks()).text().orElseThrow();
    }

    @Test
    void latexKeepsEveryCharacterAsText() {
        assertEquals("{\\backslash}\\mathit{input}\\{x\\}\\%\\$\\&\\#{\\sim}", Latex.math("\\input{x}%$&#~"));
        assertEquals("\\textit{\\'{e}}{\\varepsilon}\\texttt{[U+4E2D]}", Latex.math("éε中"));
        assertEquals(
                "a{}^{*} + \\texttt{\\char34}{\\ast}\\texttt{\\char34}{}^{12}\\,", Latex.expression("a*+\"*\"^{12}"));
    }

    @Test
    void tikzBendsTheArrowsOfAPairApart() {
        String tikz = exported(Export.TIKZ, "dfa M\nstart q0\nfinal q1\nq0 -> q1 : a, b\nq1 -> q0 : %");
        assertTrue(tikz.contains("\\node[state, initial] (s0) at (0.00, 0.00) {$q_{0}$};"), tikz);
        assertTrue(tikz.contains("\\path (s0) edge[bend left=15] node[above] {$a{,}\\ b$} (s1);"), tikz);
        assertTrue(tikz.contains("\\path (s1) edge[bend left=15] node[below] {$\\%$} (s0);"), tikz);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9, 40, 400})
    void noTwoStatesShareAPlace(int size) {
        Random random = new Random(size);
        List<String> states = IntStream.range(0, size).mapToObj(i -> "q" + i).toList();
        List<Move> moves = states.stream()
                .map(state -> new Move(state, "a", states.get(random.nextInt(size))))
                .toList();
        Layout layout = new Layout(
                new Machine(
                        Kind.DFA, states, List.of("a"), List.of("q0"), List.of(), moves, Map.of(), Store.Empty.NONE),
                "ε");
        assertEquals(size, layout.routes().size());
        for (int i = 0; i < size; i++) {
            for (String other : states.subList(0, i)) {
                assertTrue(layout.place(states.get(i)).distance(layout.place(other)) > 2);
            }
        }
    }

    @Test
    void markdownKeepsNamesAsText() {
        assertEquals(
                """
                ## nfa \\<b\\>

                | `δ` | `"\\|"` | `ε` |
                | --- | --- | --- |
                | `→ p` | `{p, q}` | `-` |
                | `* q` | `-` | `{p}` |
                """,
                exported(Export.MARKDOWN, "nfa \"<b>\"\nstart p\nfinal q\np -> p : \"|\"\np -> q : \"|\"\nq -> p : ε"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"grammar G\nS -> \"ε\" | ε", "nfa M\nstart p\np -> p : \"ε\", ε", "pcp P\n\"ε\" / ε"})
    void aSymbolThatIsSpeltLikeTheEmptyWordKeepsItsQuotes(String block) {
        String tikz = exported(Export.TIKZ, block);
        assertTrue(tikz.contains(Latex.math("\"ε\"")), tikz);
    }
}
