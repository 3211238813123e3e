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
        return Stream.concat(Stream.of(this), arguments().stream().flatMap(Operand::parts)).toList().stream();
    }

    /** The operands directly inside it. */
    default List<Operand> arguments() {
        return List.of();
    }

    default Stream<Mention> names() {
        return parts().filter(Named.class::isInstance)
                .map(part -> ((Named) part).name())
                .distinct();
    }

    record Named(Mention name) implements Operand {
        @Override
        public Span span() {
            return name.span();
        }
    }

    /** {@code /…/}, where the span takes in the slashes. */
    record Inline(ExpressionText expression, Span span) implements Operand {}

    /** A set, with the languages that its conditions name. */
    record Described(SetText text, List<Operand> ranges, Span span) implements Operand {
        @Override
        public List<Operand> arguments() {
            return ranges;
        }
    }

    /**
     * @param signs its name, or the operators that stand for it
     * @param images the word for each symbol, in {@code map} and {@code preimage}
     * @param replaced in {@code substitute}, the symbol that each argument after the first stands in for
     */
    record Call(
            Operation operation,
            List<Operand> arguments,
            Map<String, List<String>> images,
            List<String> replaced,
            List<Span> signs,
            Span span)
            implements Operand {
        /** Whether it is written as operators between its arguments. */
        public boolean isInfix() {
            return !signs.isEmpty()
                    && signs.get(0).start() > span.start()
                    && signs.get(0).end() < span.end();
        }
    }
}
