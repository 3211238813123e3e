package nerode.notation.machine;

import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.text.Span;

/**
 * A move at the place where it is written.
 *
 * @param span what sets it apart from the others on its line: an edge's label, or else the target
 */
public record WrittenMove(Mention from, Mention read, Mention to, Effect effect, Form form, Line line, Span span) {
    public Move move() {
        return new Move(from.name(), read.name(), to.name(), effect);
    }
}
