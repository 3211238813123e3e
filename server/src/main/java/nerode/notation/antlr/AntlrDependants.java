package nerode.notation.antlr;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import nerode.notation.foreign.SiblingFiles;

/** The other grammars of a folder that rest on one. They are found by a glance at their text, and are not read. */
public final class AntlrDependants {
    private static final int MOST_FILES = 100;
    private static final String IMPORT = "(?m:^)\\s*+import\\s[\\w\\s,=]{0,2000}?\\b";

    private AntlrDependants() {}

    /** One that imports it, and so may define what it uses, and use what it defines. */
    static Optional<String> importer(String grammar, SiblingFiles folder) {
        return first(
                grammar,
                folder,
                Pattern.compile(IMPORT + Pattern.quote(grammar) + "\\s*+[,;]").asPredicate());
    }

    /** One that imports it or takes its tokens, and has this name in its text. */
    public static Optional<String> using(String grammar, String name, SiblingFiles folder) {
        Pattern rests =
                Pattern.compile("(?:" + IMPORT + "|\\btokenVocab\\s*+=\\s*+'?)" + Pattern.quote(grammar) + "\\b");
        return first(
                grammar,
                folder,
                rests.asPredicate()
                        .and(Pattern.compile("\\b" + Pattern.quote(name) + "\\b")
                                .asPredicate()));
    }

    private static Optional<String> first(String grammar, SiblingFiles folder, Predicate<String> text) {
        return folder.names().stream()
                .filter(other -> other.endsWith(".g4") && !other.equals(grammar + ".g4"))
                .limit(MOST_FILES)
                .filter(other -> folder.text(other).filter(text).isPresent())
                .findFirst();
    }
}
