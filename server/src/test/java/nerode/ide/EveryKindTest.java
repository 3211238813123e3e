package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import nerode.ide.completion.Completion;
import nerode.ide.navigation.Colouring;
import nerode.ide.navigation.Fold;
import nerode.ide.navigation.Index;
import nerode.ide.navigation.Outline;
import nerode.ide.picture.Picture;
import nerode.ide.picture.Pictures;
import nerode.ide.picture.Question;
import nerode.ide.rename.Rename;
import nerode.ide.status.CheckResult;
import nerode.ide.status.Summary;
import nerode.notation.line.Kind;
import nerode.text.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Takes a block of every kind through every feature. A new kind does not compile until it has a sample here. */
class EveryKindTest {
    /** A block called M, and a check that it passes, which ends in a word. */
    private static String sample(Kind kind) {
        String head = kind.keyword() + " M";
        String machine = head + "\n  start p\n  final q\n  ";
        String accepts = "\n  check accepts a\n";
        return switch (kind) {
            case DFA, NFA -> machine + "p -> q : a\n  q -> q : a" + accepts;
            case GNFA -> machine + "p -> q : aa*" + accepts;
            case MOORE -> head + "\n  start p\n  output p = a\n  p -> p : a\n  check maps a -> aa\n";
            case MEALY -> head + "\n  start p\n  p -> p : a / a\n  check maps a -> a\n";
            case PDA, DPDA -> machine + "bottom Z\n  p -> q : a, Z / Z" + accepts;
            case TM, NTM, LBA -> machine + "p -> q : a / a, R" + accepts;
            case GRAMMAR, EBNF -> head + "\n  S -> aS | a" + accepts;
            case PCP -> head + "\n  a  / ab\n  bb / b\n  check accepts 12\n";
            case REGEX -> head + " = aa*" + accepts;
            case LET -> head + " = star(/a/)" + accepts;
        };
    }

    private static void assertSound(String text) {
        assertEquals(List.of(), Editor.complaints(text), text);
        assertPasses(text);
    }

    private static void assertPasses(String text) {
        Document document = Editor.open(text);
        CheckResult.searches(document, Editor.budget()).forEach(Runnable::run);
        assertEquals(
                List.of(CheckResult.Status.PASSED),
                CheckResult.known(document).stream().map(CheckResult::status).toList(),
                text);
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void isReadAndChecked(Kind kind) {
        assertEquals(kind.ofBlock(), Editor.model(sample(kind)).kind());
        assertSound(sample(kind));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void isSummedUpAndOutlined(Kind kind) {
        Document document = Editor.open(sample(kind));
        Summary.searches(document, Editor.budget()).forEach(Runnable::run);
        assertTrue(Summary.known(document).get(0).text().contains("over {a"));
        assertEquals("M", Outline.of(document).get(0).label());
        assertFalse(Fold.of(document).isEmpty());
        assertFalse(Colouring.of(new Index(document)).isEmpty());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void hasHoversAndCompletions(Kind kind) {
        String text = sample(kind);
        Document document = Editor.open(text);
        Index index = new Index(document);
        for (int offset = 0; offset <= text.length(); offset++) {
            Span cursor = Span.at(offset);
            document.hover(offset, Editor.budget())
                    .ifPresent(hover -> assertTrue(hover.span().touches(cursor)));
            assertTrue(Completion.at(index, offset).typed().touches(cursor));
        }
        assertTrue(document.hover(text.indexOf('M'), Editor.budget()).isPresent());
        assertTrue(document.hover(text.indexOf("check") + "check accepts ".length(), Editor.budget())
                .isPresent());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void isFormattedAndRenamed(Kind kind) {
        String text = sample(kind);
        Document untidy = Editor.open(text.replace("\n  ", "\n     "));
        assertEquals(text, untidy.source().with(untidy.formatting()).text());
        Document document = Editor.open(text);
        assertEquals(
                text.replace(" M", " Other"),
                document.source()
                        .with(Rename.edits(new Index(document), text.indexOf('M'), "Other"))
                        .text());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void keepsItsCheckThroughEveryAction(Kind kind) {
        String text = sample(kind);
        List<Action> actions = Editor.actions("‸" + text);
        assertFalse(actions.isEmpty());
        Document document = Editor.open(text);
        for (Action action : actions) {
            String after = document.source().with(action.edits(Editor.budget())).text();
            if (after.contains("check")) {
                assertPasses(after);
            }
        }
        for (Worksheet sheet : Worksheet.at(document, Span.at(0), Editor.budget())) {
            assertFalse(sheet.write(Editor.budget()).plainText().isBlank(), sheet.title());
        }
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void isDrawnWithARun(Kind kind) {
        Optional<String> word = Optional.of(kind.hasWordsOfNumbers() ? "12" : "a");
        Picture picture = Pictures.of(
                        Editor.open(sample(kind)),
                        new Question(0, word, Optional.empty(), OptionalLong.empty()),
                        each -> Optional.of(each.problem()),
                        Editor.budget())
                .orElseThrow();
        assertEquals(Optional.empty(), picture.error());
        assertTrue(picture.dot().isPresent());
        assertTrue(picture.run().isPresent());
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void isExportedOrRefusedWithAReason(Kind kind) {
        Document document = Editor.open(sample(kind));
        for (Export format : Export.values()) {
            Export.Result result = format.of(document.blocks());
            assertEquals(result.text().isEmpty(), !result.refused().isEmpty(), format.name());
            result.text().ifPresent(text -> assertFalse(text.isBlank()));
        }
        assertTrue(Export.JSON
                .of(document.blocks())
                .text()
                .orElseThrow()
                .contains('"' + kind.ofBlock().keyword() + '"'));
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void isGradedEqualToItself(Kind kind) {
        Document reference = Editor.open(sample(kind));
        Section block = reference.blocks().get(0);
        Grade grade = new Grader(reference, block, reference.languageOf(block).orElseThrow())
                .grade(Editor.open(sample(kind)), Editor.budget());
        assertEquals(Grade.Verdict.EQUAL, grade.verdict(), grade.reason());
    }
}
