package nerode.notation.machine;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nerode.notation.expression.RegexPrinter;
import nerode.theory.expression.Regex;

/** What a move does besides reading a symbol and changing state. */
public sealed interface Effect {

    enum Empty implements Effect {
        NONE
    }

    /** A Mealy machine's. */
    record Output(String symbol) implements Effect {}

    /** Both strings are top first. */
    record Stack(List<String> pop, List<String> push) implements Effect {}

    /** An entry for each tape. The move's own symbol is the first that is read; a direction is L, R or S. */
    record Tape(List<String> reads, List<String> writes, List<String> directions) implements Effect {}

    /** A {@code gnfa}'s move reads any word of an expression, and no symbol of its own. Two that print alike are equal. */
    record Reads(Regex regex, String text) implements Effect {
        public static Reads of(Regex regex) {
            return new Reads(regex, RegexPrinter.PLAIN.print(regex));
        }

        public Reads renamed(UnaryOperator<String> symbols) {
            return of(regex.renamed(symbols));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Reads reads && text.equals(reads.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    /** The stack or tape symbols in it. */
    default Stream<String> storeSymbols() {
        if (this instanceof Stack stack) {
            return Stream.concat(stack.pop.stream(), stack.push.stream());
        }
        return this instanceof Tape tape ? Stream.concat(tape.reads.stream(), tape.writes.stream()) : Stream.empty();
    }
}
