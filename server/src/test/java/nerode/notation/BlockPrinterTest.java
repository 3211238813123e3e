package nerode.notation;

import static nerode.ide.Editor.complaints;
import static nerode.ide.Editor.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Model;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.text.Source;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockPrinterTest {
    private static String printed(String block, Model model) {
        return new BlockPrinter(BlockReader.read(new Source(block), "M"))
                .print(Rewritten.to(model), Optional.empty(), Budget.unlimited())
                .source()
                .text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '⇨', quoteCharacter = '`', textBlock = """
            dfa M¶alphabet a b¶check == /Σ*/ ⇨ regex M = (a+b)* ⇨ /Σ*/
            dfa M¶alphabet a b¶check == /Σ*/ ⇨ nfa M¶start p¶final p¶p -> p : a, b ⇨ /Σ*/
            dfa M¶alphabet a b¶check == /Σ*/ ⇨ S -> aS | bS | ε ⇨ /[ab]*/
            regex M = Σ*¶alphabet a b¶check == star(/Σ/) ⇨ dfa M¶start p¶final p¶p -> p : a, b ⇨ star(/[ab]/)
            regex M = Σ¶alphabet a id¶check <= /ΣΣ + Σ/ ⇨ S -> a | id ⇨ /(a+"id")(a+"id") + (a+"id")/
            regex M = Σ¶alphabet a id¶check <= /a | Σ+/ ⇨ S -> a | id ⇨ /a | (a|"id")+/
            """)
    void sigmaInACheckKeepsItsMeaning(String before, String after, String check) {
        String text = printed(before.replace('¶', '\n'), model(after.replace('¶', '\n')));
        assertTrue(text.endsWith(check), text);
        assertEquals(List.of(), complaints(text), text);
    }

    @Test
    void aCheckMayBecomeReadable() {
        Model declaring = model("regex M = a\nalphabet a b");
        assertEquals(List.of(), complaints(printed("grammar M\nS -> a\nterminals b\ncheck <= /Σ*/", declaring)));
    }

    @Test
    void aTextThatNoFileCouldHoldIsRefused() {
        String block = "nfa M\nstart p\np -> p : a";
        String hub = "h".repeat(FileSize.MOST_CHARACTERS / 100);
        List<String> states = new ArrayList<>(List.of("p", hub));
        IntStream.range(0, 100).forEach(i -> states.add("q" + i));
        List<Move> moves = states.stream().map(to -> new Move(hub, "a", to)).toList();
        Machine large = ((Machine) model(block)).withMoves(states, moves);
        assertEquals(
                "the limit of 16,000,000 characters",
                assertThrows(LimitReached.class, () -> printed(block, large)).limit());
    }
}
