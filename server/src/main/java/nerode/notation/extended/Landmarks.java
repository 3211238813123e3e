package nerode.notation.extended;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.text.Position;
import nerode.text.Span;

/**
 * The places outside the rules that an editor needs. The reader fills the lists, and nothing changes them afterwards.
 *
 * @param declarations where tokens, and nonterminals that have no rule here, are introduced
 * @param mentions names in directives and in lexer rules
 * @param code actions and other text of the target language
 */
public record Landmarks(
        List<Part.Atom> declarations,
        List<Part.Atom> mentions,
        List<Span> keywords,
        List<Span> comments,
        List<Span> code,
        Map<String, Elsewhere> elsewhere) {
    /** Where another file of the folder defines a name. */
    public record Elsewhere(String fileName, Position start, Position end) {}

    public Landmarks() {
        this(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new HashMap<>());
    }
}
