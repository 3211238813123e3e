package nerode.ide.picture;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Stream;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.HalfTyped;
import nerode.theory.Budget;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is typed, the preview shows something or says why not, and marks only what it has drawn. */
class AnyBlockTest {
    @Property(seed = "11", tries = 1500)
    void halfTyped(@ForAll long seed) {
        Random random = new Random(seed);
        HalfTyped typed = HalfTyped.block(random);
        assertDoesNotThrow(() -> look(Editor.open(typed.text()), typed.cursor(), random), typed::text);
    }

    @Property(seed = "12", tries = 1500)
    void whole(@ForAll long seed) {
        Random random = new Random(seed);
        String text = HalfTyped.BLOCKS.get(random.nextInt(HalfTyped.BLOCKS.size()));
        assertDoesNotThrow(() -> look(Editor.open(text), random.nextInt(text.length()), random), text);
    }

    private static void look(Document document, int cursor, Random random) {
        List<String> alphabet = document.languageOf(document.sectionAt(cursor))
                .map(language -> language.alphabet().all())
                .orElse(List.of());
        List<String> word = Stream.generate(() -> alphabet.get(random.nextInt(alphabet.size())))
                .limit(alphabet.isEmpty() ? 0 : random.nextInt(5))
                .toList();
        for (Optional<List<String>> symbols : List.of(Optional.<List<String>>empty(), Optional.of(word))) {
            for (long step : new long[] {0, 1, 2, 5, Long.MAX_VALUE}) {
                Question question = new Question(cursor, Optional.empty(), symbols, OptionalLong.of(step));
                Pictures.of(document, question, each -> Optional.of(each.problem()), Budget.ofSteps(5_000))
                        .ifPresent(AnyBlockTest::inspect);
            }
        }
    }

    private static void inspect(Picture picture) {
        assertTrue(picture.dot().isPresent() || !picture.notes().isEmpty());
        for (Picture.Mark mark : picture.marks()) {
            String part = mark.id().replaceFirst("\\..*", "");
            assertTrue(picture.dot().orElseThrow().contains("id=\"" + part + "\""), part);
        }
    }
}
