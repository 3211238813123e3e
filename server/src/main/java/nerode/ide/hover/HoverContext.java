package nerode.ide.hover;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.derived.Scope;
import nerode.ide.prose.Prose;
import nerode.notation.check.Check;
import nerode.notation.expression.LetText;
import nerode.notation.expression.Operand;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** The place in a block that the user points at. */
public record HoverContext(CachedBlock cached, Scope scope, int offset, Budget budget) {
    boolean isOn(Span span) {
        return span.contains(offset);
    }

    /** The operand of a check or a {@code let} that is pointed at, and all that are inside it. */
    Stream<Operand> operands() {
        return Stream.concat(
                        cached.let().map(LetText::operand).stream(),
                        cached.block().checks().stream().flatMap(Check::operands))
                .filter(operand -> isOn(operand.span()))
                .flatMap(Operand::parts);
    }

    /** A hover with as much as could be worked out before any limit. */
    static Optional<Hover> hover(Span span, Consumer<Prose> writer) {
        Prose prose = new Prose();
        try {
            writer.accept(prose);
        } catch (LimitReached stop) {
            prose.say("Working out more stopped at {}.", Prose.plain(stop.limit()));
        }
        return Optional.of(new Hover(span, prose)).filter(hover -> !prose.isEmpty());
    }
}
