package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.text.Source;
import nerode.theory.Budget;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Broken text is the usual input. No diagnostic, hover or action may fail on it. */
class HalfTypedTest {
    private static final List<String> BLOCKS = Stream.concat(Samples.cases().stream(), Samples.examples().stream())
            .flatMap(file -> Editor.open(Samples.read(file)).blocks().stream())
            .map(block -> block.block().source().text().replaceAll("(?m)^ *//.*\n", ""))
            .toList();
    private static final List<String> NOISE = List.of(
            "\n",
            " ",
            "\t",
            "|",
            "->",
            "::=",
            ",",
            ";",
            ".",
            ":",
            "=",
            "\"",
            "'",
            "\"\"",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            "<",
            ">",
            "*",
            "/",
            "-",
            "+",
            "^",
            "# ",
            "ε",
            "∅",
            "Σ",
            "δ",
            "a",
            "S",
            "1",
            "𝟘",
            "table\n",
            "check ",
            "start ",
            "allow ",
            "dfa ",
            "epsilon ");

    @Test
    void everyPrefixOfEveryExampleIsAnalysed() {
        for (Path file : Samples.examples()) {
            String text = Samples.read(file);
            Document document = Editor.open("");
            for (int end = 0; end <= text.length(); end++) {
                Document typed = document.edited(new Source(text.substring(0, end)));
                assertDoesNotThrow(() -> NotationFuzzer.analyse(typed, Budget.ofSteps(2_000)), typed.source()::text);
                document = typed;
            }
        }
    }

    @Property(seed = "7", tries = 2500)
    void nothingFails(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(BLOCKS.get(random.nextInt(BLOCKS.size())));
        int at = 0;
        for (int slips = random.nextInt(1, 4); slips > 0; slips--) {
            at = random.nextInt(text.length() + 1);
            switch (random.nextInt(4)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + random.nextInt(1, 6));
                default -> text.insert(at, NOISE.get(random.nextInt(NOISE.size())));
            }
        }
        int cursor = at;
        assertDoesNotThrow(() -> NotationFuzzer.useEverything(text.toString(), cursor), text::toString);
    }
}
