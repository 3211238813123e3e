package nerode.theory.sets;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Limit;

/** An integer that depends on a set's variables. */
public sealed interface Quantity {
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        /** Never negative. By 0, the dividend's magnitude. */
        MOD,
        /** It has no value for a negative exponent. */
        POWER,
        /** Of the left side; it has no value for a negative one. */
        FACTORIAL;

        Optional<BigInteger> apply(BigInteger left, BigInteger right) {
            if ((this == POWER && right.signum() < 0) || (this == FACTORIAL && left.signum() < 0)) {
                return Optional.empty();
            }
            return Optional.of(
                    switch (this) {
                        case PLUS -> left.add(right);
                        case MINUS -> left.subtract(right);
                        case TIMES -> {
                            Limit.BITS.check((long) left.bitLength() + right.bitLength());
                            yield left.multiply(right);
                        }
                        case MOD -> right.signum() == 0 ? left.abs() : left.mod(right.abs());
                        case POWER -> {
                            Limit.BITS.check((long) (Math.max(1, left.bitLength()) * right.doubleValue()));
                            yield left.pow(right.intValue());
                        }
                        case FACTORIAL -> {
                            Limit.BITS.check((long) (left.bitLength() * left.doubleValue()));
                            yield IntStream.rangeClosed(1, left.intValue())
                                    .mapToObj(BigInteger::valueOf)
                                    .reduce(BigInteger.ONE, BigInteger::multiply);
                        }
                    });
        }
    }

    record Constant(BigInteger value) implements Quantity {}

    record Unknown(String name) implements Quantity {}

    /** How often a part occurs in a word, overlaps included; with an empty part, the word's length. */
    record Count(List<String> part, List<Piece> word) implements Quantity {}

    /** A word read as a numeral. It has no value if the word has another symbol than the digits. */
    record Numeral(int radix, List<Piece> word) implements Quantity {}

    record Applied(Operator operator, Quantity left, Quantity right) implements Quantity {}

    static Quantity of(long value) {
        return new Constant(BigInteger.valueOf(value));
    }

    /** Itself and all that is inside it. */
    default Stream<Quantity> parts() {
        return this instanceof Applied applied
                ? Stream.of(Stream.of(this), applied.left.parts(), applied.right.parts())
                        .flatMap(part -> part)
                : Stream.of(this);
    }

    default Stream<String> variables() {
        return parts().flatMap(part -> {
            if (part instanceof Count count) {
                return Piece.variablesOf(count.word);
            }
            return part instanceof Numeral numeral
                    ? Piece.variablesOf(numeral.word)
                    : part instanceof Unknown unknown ? Stream.of(unknown.name) : Stream.empty();
        });
    }

    default Quantity substituted(String name, List<Piece> value) {
        if (this instanceof Applied applied) {
            return new Applied(
                    applied.operator, applied.left.substituted(name, value), applied.right.substituted(name, value));
        }
        if (this instanceof Count count) {
            return new Count(count.part, Piece.substituted(count.word, name, value));
        }
        return this instanceof Numeral numeral
                ? new Numeral(numeral.radix, Piece.substituted(numeral.word, name, value))
                : this;
    }
}
