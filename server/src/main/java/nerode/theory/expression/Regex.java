package nerode.theory.expression;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import nerode.theory.Alphabet;

/** A regular expression as it was written: nothing here simplifies. */
public sealed interface Regex {
    record EmptySet() implements Regex {}

    record Epsilon() implements Regex {}

    record Symbol(String name) implements Regex {}

    /** With no operands, the empty set. */
    record Union(List<Regex> operands) implements Regex {
        public Union {
            operands = List.copyOf(operands);
        }
    }

    /** With no operands, ε. */
    record Concat(List<Regex> operands) implements Regex {
        public Concat {
            operands = List.copyOf(operands);
        }
    }

    /** Some number of copies of a body. */
    sealed interface Repeat extends Regex {
        Regex body();

        @Override
        default List<Regex> operands() {
            return List.of(body());
        }
    }

    record Star(Regex body) implements Repeat {}

    /** One or more. */
    record Plus(Regex body) implements Repeat {}

    /** None or one. */
    record Option(Regex body) implements Repeat {}

    record Power(Regex body, int count) implements Repeat {
        public Power {
            if (count < 0) {
                throw new IllegalArgumentException("Negative count " + count);
            }
        }
    }

    /** The expressions directly inside this one. */
    default List<Regex> operands() {
        return List.of();
    }

    /** The same expression over other symbols. */
    default Regex renamed(UnaryOperator<String> rename) {
        List<Regex> parts =
                operands().stream().map(operand -> operand.renamed(rename)).toList();
        if (this instanceof Symbol symbol) {
            return new Symbol(rename.apply(symbol.name()));
        }
        if (this instanceof Power power) {
            return new Power(parts.get(0), power.count());
        }
        if (this instanceof Repeat) {
            Regex body = parts.get(0);
            return this instanceof Star ? new Star(body) : this instanceof Plus ? new Plus(body) : new Option(body);
        }
        return this instanceof Union ? new Union(parts) : this instanceof Concat ? new Concat(parts) : this;
    }

    /** The symbols that are written in it. */
    default Alphabet alphabet() {
        Set<String> symbols = new HashSet<>();
        Deque<Regex> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Regex next = pending.pop();
            if (next instanceof Symbol symbol) {
                symbols.add(symbol.name());
            }
            pending.addAll(next.operands());
        }
        return new Alphabet(symbols);
    }
}
