package nerode.theory.sets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Values for some of a set's variables, in the order in which they were found. Immutable. */
public record Assignment(Map<String, List<String>> words, Map<String, BigInteger> numbers) {
    public Assignment() {
        this(Map.of(), Map.of());
    }

    Assignment with(String name, List<String> word) {
        Map<String, List<String>> more = new LinkedHashMap<>(words);
        more.put(name, word);
        return new Assignment(more, numbers);
    }

    Assignment with(String name, long number) {
        Map<String, BigInteger> more = new LinkedHashMap<>(numbers);
        more.put(name, BigInteger.valueOf(number));
        return new Assignment(words, more);
    }

    boolean knows(String name) {
        return words.containsKey(name) || numbers.containsKey(name);
    }

    /** Empty if a variable is missing, or an exponent is negative. */
    public Optional<List<String>> word(List<Piece> pattern) {
        List<String> all = new ArrayList<>();
        for (Piece piece : pattern) {
            Optional<List<String>> part = word(piece);
            if (part.isEmpty() || pattern.size() == 1) {
                return part;
            }
            all.addAll(part.get());
        }
        return Optional.of(all);
    }

    private Optional<List<String>> word(Piece piece) {
        if (piece instanceof Piece.Repeated repeated) {
            return value(repeated.exponent())
                    .filter(times -> times.signum() >= 0)
                    .flatMap(times -> word(repeated.body())
                            .map(body ->
                                    Piece.repeated(body, (long) Math.min(times.doubleValue(), Integer.MAX_VALUE))));
        }
        return piece instanceof Piece.Variable variable
                ? Optional.ofNullable(words.get(variable.name()))
                        .map(word -> variable.reversed() ? Piece.backwards(word) : word)
                : Optional.of(((Piece.Letters) piece).symbols());
    }

    /** Empty if a variable is missing, or it has no value. */
    public Optional<BigInteger> value(Quantity quantity) {
        if (quantity instanceof Quantity.Applied applied) {
            return value(applied.left())
                    .flatMap(left -> value(applied.right())
                            .flatMap(right -> applied.operator().apply(left, right)));
        } else if (quantity instanceof Quantity.Count count) {
            return word(count.word()).map(word -> BigInteger.valueOf(occurrences(count.part(), word)));
        } else if (quantity instanceof Quantity.Numeral numeral) {
            return word(numeral.word())
                    .filter(word -> word.stream().allMatch(symbol -> digit(symbol, numeral.radix()) >= 0))
                    .map(word -> new BigInteger("0" + String.join("", word), numeral.radix()));
        }
        return quantity instanceof Quantity.Unknown unknown
                ? Optional.ofNullable(numbers.get(unknown.name()))
                : Optional.of(((Quantity.Constant) quantity).value());
    }

    /** Negative if the symbol is none. */
    public static int digit(String symbol, int radix) {
        return symbol.length() == 1 ? Character.digit(symbol.charAt(0), radix) : -1;
    }

    /** As {@link Quantity.Count} counts. */
    static long occurrences(List<String> part, List<String> word) {
        long count = part.isEmpty() ? word.size() : 0;
        for (int at = 0; !part.isEmpty() && at + part.size() <= word.size(); at++) {
            count += standsAt(part, word, at) ? 1 : 0;
        }
        return count;
    }

    static boolean standsAt(List<String> part, List<String> word, int at) {
        boolean fits = at >= 0 && at + part.size() <= word.size();
        for (int i = 0; fits && i < part.size(); i++) {
            fits = part.get(i).equals(word.get(at + i));
        }
        return fits;
    }
}
