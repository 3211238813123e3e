package nerode.notation.expression;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.notation.line.Mention;
import nerode.text.Span;

/** A language named in a {@code let} or a check. */
public sealed interface Operand {
    Span span();

    /** This and every operand inside it, outermost first. */
    default Stream<Operand> parts() {
        return Stream.of(this);
    }

    default Stream<Mention> names() {
        return parts().filter(Named.class::isInstance).map(part -> ((Named) part).name());
    }

    record Named(Mention name) implements Operand {
        @Override
        public Span span() {
            return name.span();
        }
    }

    /** {@code /…/}, where the span takes in the slashes. */
    record Inline(ExpressionText expression, Span span) implements Operand {}

    /**
     * @param images the word for each symbol, in {@code map} and {@code preimage}
     * @param replaced in {@code substitute}, the symbol that each argument after the first stands in for
     */
    record Call(
            Operation operation,
            List<Operand> arguments,
            Map<String, List<String>> images,
            List<String> replaced,
            Span span)
            implements Operand {
        @Override
        public Stream<Operand> parts() {
            return Stream.concat(Stream.of(this), arguments.stream().flatMap(Operand::parts)).toList().stream();
        }
    }
}
