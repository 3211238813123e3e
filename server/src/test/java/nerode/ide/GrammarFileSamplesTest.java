package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import nerode.notation.Block;
import nerode.notation.grammar.Grammar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample of each format, which is also the fuzzer's seed. */
class GrammarFileSamplesTest {
    private static String sample(String name) {
        return Samples.read(Path.of("src/test/resources/grammar-files", name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"calc.y", "Calc.g4", "calc.ebnf", "calc.abnf"})
    void hasNoWarningAndImportsAsTheSameRules(String name) {
        Document document = GrammarFiles.open(name, sample(name));
        assertEquals(
                List.of(),
                GrammarFiles.squiggles(document).stream()
                        .filter(found -> !found.startsWith("hint"))
                        .toList());
        Block block = document.blocks().get(0).block();
        Grammar plain = PlainGrammar.printable(
                (Grammar) block.definition().orElseThrow().model());
        assertTrue(plain.sameAs(Editor.model(PlainGrammar.of(block).orElseThrow())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"calc.y", "Calc.g4", "calc.ebnf", "calc.abnf"})
    void nothingFailsWhileItIsTyped(String name) {
        String text = sample(name);
        for (int end = 0; end < text.length(); end += 7) {
            GrammarFileFuzzer.useEverything(name, text.substring(0, end));
            GrammarFileFuzzer.useEverything(
                    name, text.substring(0, end) + text.substring(Math.min(text.length(), end + 4)));
        }
    }
}
