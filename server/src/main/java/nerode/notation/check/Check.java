package nerode.notation.check;

import java.util.List;
import java.util.Optional;
import nerode.notation.line.Mention;
import nerode.text.Span;

/** A {@code check} line. */
public sealed interface Check {
    /** The block that it is about; its own if empty. */
    Optional<Mention> subject();

    /** The line, without indentation or comment. */
    Span span();

    /** {@code accepts} if {@code wanted}, else {@code rejects}. */
    record Membership(Optional<Mention> subject, boolean wanted, List<WrittenWord> words, Span span) implements Check {}
}
