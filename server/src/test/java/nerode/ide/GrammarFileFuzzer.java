package nerode.ide;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import nerode.ide.language.Trial;
import nerode.ide.navigation.Colouring;
import nerode.ide.navigation.Fold;
import nerode.ide.navigation.Index;
import nerode.ide.navigation.Outline;
import nerode.ide.picture.Pictures;
import nerode.ide.picture.Question;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.rename.Rename;
import nerode.ide.rename.RenameRefused;
import nerode.notation.GrammarFileSyntax;
import nerode.notation.check.WrittenWord;
import nerode.notation.foreign.SiblingFiles;
import nerode.notation.line.Empties;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** Asks everything of any text as a file of one format, and throws if something fails. {@code bin/fuzz} drives it. */
public final class GrammarFileFuzzer {
    private static final String ENDING = System.getProperty("fuzz.ending", "y");

    private GrammarFileFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        useEverything("G." + ENDING, new String(bytes, StandardCharsets.UTF_8));
    }

    static void useEverything(String name, String text) {
        Budget budget = Budget.ofSteps(2_000);
        Document document = Document.read(
                GrammarFileSyntax.of(name, SiblingFiles.of(Map.of("L.g4", text)), Optional.empty()),
                name,
                new Source(text));
        NotationFuzzer.analyse(document, budget);
        Section section = document.sections().get(0);
        for (Diagnostic diagnostic : Diagnostics.known(document, budget)) {
            diagnostic
                    .problem()
                    .fixes()
                    .forEach(fix -> document.source().with(fix.edits().apply(budget)));
        }
        int at = Math.floorMod(text.hashCode(), text.length() + 1);
        document.hover(at, budget);
        Actions.at(document, new Span(at, Math.min(text.length(), at + 12)), budget);
        Index index = new Index(document);
        Colouring.of(index);
        Outline.of(document);
        Fold.of(document);
        try {
            Rename.edits(index, at, "other");
        } catch (RenameRefused refused) {
            // A refusal is an answer.
        }
        if (section.block().isWhole() && at % 4 == 0) {
            try {
                document.describe(section, budget);
                Export.JSON.of(List.of(section));
                PlainGrammar.of(section.block());
                Trial.of(document.languageOf(section).orElseThrow(), WrittenWord.typed("a b", Empties.STANDARD), budget)
                        .explain(Detail.HOVER, new Prose(), budget);
                Pictures.of(
                        document,
                        new Question(at, Optional.empty(), Optional.empty(), OptionalLong.empty()),
                        each -> Optional.of(each.problem()),
                        budget);
            } catch (LimitReached stop) {
                // So is a limit.
            }
        }
    }
}
