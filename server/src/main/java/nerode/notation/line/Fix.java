package nerode.notation.line;

import java.util.List;
import java.util.function.Function;
import nerode.text.Edit;
import nerode.text.Span;
import nerode.theory.Budget;

/** A repair that the user may choose. Its edits are worked out only then, and refer to the block's own text. */
public record Fix(String title, Function<Budget, List<Edit>> edits) {
    public static Fix of(String title, List<Edit> edits) {
        return new Fix(title, budget -> edits);
    }

    public static Fix of(String title, Edit edit) {
        return of(title, List.of(edit));
    }

    public static Fix replace(Span span, String text) {
        return of("Change to " + Phrases.clipped(text), new Edit(span, text));
    }
}
