package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Outcome;
import nerode.ide.language.Trial;
import nerode.ide.navigation.Index;
import nerode.ide.rename.Rename;
import nerode.notation.GrammarFileSyntax;
import nerode.notation.check.WrittenWord;
import nerode.notation.foreign.SiblingFiles;
import nerode.notation.line.Empties;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Source;

/** Does in a test what a user does with a yacc, ANTLR, EBNF or ABNF file. A {@code ‸} in the text is the cursor. */
public final class GrammarFiles {
    private GrammarFiles() {}

    public static Document open(String name, String text) {
        return open(name, text, Map.of());
    }

    public static Document open(String name, String text, Map<String, String> siblings) {
        return Document.read(
                GrammarFileSyntax.of(name, SiblingFiles.of(siblings), Optional.empty()),
                name,
                new Source(text.replace("‸", "")));
    }

    public static List<Problem> problems(Document document) {
        return Editor.diagnostics(document).stream().map(Diagnostic::problem).toList();
    }

    /** Each as its severity, its code and the text under it. */
    public static List<String> squiggles(Document document) {
        return Editor.diagnostics(document).stream()
                .map(found -> found.problem().severity().id() + " "
                        + found.problem().code().id() + " on "
                        + document.source().text(found.span()))
                .toList();
    }

    public static List<String> squiggles(String name, String text) {
        return squiggles(open(name, text));
    }

    /** Of the one diagnostic that the text has, hints aside. */
    public static String message(String name, String text) {
        List<Problem> problems = problems(open(name, text)).stream()
                .filter(problem -> problem.severity() != Severity.HINT)
                .toList();
        assertEquals(1, problems.size(), problems.toString());
        return problems.get(0).message();
    }

    public static ContextFreeLanguage language(Document document) {
        return (ContextFreeLanguage)
                document.languageOf(document.blocks().get(0)).orElseThrow(() -> new AssertionError(problems(document)));
    }

    public static Trial run(Document document, String word) {
        return Trial.of(language(document), WrittenWord.typed(word, Empties.STANDARD), Editor.budget());
    }

    /** Those of the words that are accepted. */
    public static List<String> accepted(String name, String text, String... words) {
        Document document = open(name, text);
        return Stream.of(words)
                .filter(word -> run(document, word).outcome().answer() == Outcome.Answer.ACCEPT)
                .toList();
    }

    public static String hover(String name, String text) {
        Document document = open(name, text);
        Editor.diagnostics(document);
        return document.hover(text.indexOf('‸'), Editor.budget())
                .orElseThrow()
                .content()
                .plainText();
    }

    /** The text after the first fix whose title begins so. */
    public static String fixed(String name, String text, String title) {
        List<Fix> fixes = problems(open(name, text)).stream()
                .flatMap(problem -> problem.fixes().stream())
                .toList();
        Fix fix = fixes.stream()
                .filter(each -> each.title().startsWith(title))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError(fixes.stream().map(Fix::title).toList()));
        return new Source(text).with(fix.edits().apply(Editor.budget())).text();
    }

    public static String renamed(String name, String text, String wanted) {
        Document document = open(name, text);
        return document.source()
                .with(Rename.edits(new Index(document), text.indexOf('‸'), wanted))
                .text();
    }

    public static void assertHas(String text, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(text.contains(part), () -> "No " + part + " in: " + text));
    }
}
