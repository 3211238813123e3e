package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nerode.notation.line.Code;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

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
        try {
            useEverything(text.toString(), at);
        } catch (RuntimeException fault) {
            throw new AssertionError(text.toString(), fault);
        }
    }

    private static void useEverything(String text, int at) {
        Budget budget = Budget.ofSteps(5_000);
        Document document = Editor.open(text);
        Span around = new Span(Math.max(0, at - 20), Math.min(text.length(), at + 20));
        for (Diagnostic diagnostic : Diagnostics.all(document, section -> true, budget)) {
            assertNotEquals(Code.INTERNAL_ERROR, diagnostic.problem().code(), text);
            assertTrue(diagnostic.span().end() <= text.length(), text);
        }
        for (int offset : new int[] {0, around.start(), at, around.end()}) {
            document.hover(offset, budget)
                    .ifPresent(hover -> assertFalse(hover.content().markdown().isEmpty(), text));
        }
        for (Action action : Actions.at(document, around, budget)) {
            try {
                assertNotEquals(
                        text, document.source().with(action.edits(budget)).text(), action.title());
            } catch (LimitReached stop) {
                assertFalse(stop.limit().contains("budget"), text);
            }
        }
    }
}
