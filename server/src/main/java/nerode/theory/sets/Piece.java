package nerode.theory.sets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Integers;

/** A part of a pattern. A pattern is a list of them. */
public sealed interface Piece {
    record Letters(List<String> symbols) implements Piece {}

    record Variable(String name, boolean reversed) implements Piece {}

    /** Every copy is the same word. */
    record Repeated(List<Piece> body, Quantity exponent) implements Piece {}

    static List<Piece> variable(String name) {
        return List.of(new Variable(name, false));
    }

    static List<Piece> letters(List<String> symbols) {
        return symbols.isEmpty() ? List.of() : List.of(new Letters(symbols));
    }

    /** The patterns one after another, with neighbouring letters as one piece. */
    static List<Piece> joined(List<List<Piece>> patterns) {
        List<Piece> all = new ArrayList<>();
        List<String> run = new ArrayList<>();
        for (Piece piece : patterns.stream().flatMap(List::stream).toList()) {
            if (piece instanceof Letters letters) {
                run.addAll(letters.symbols);
            } else {
                all.addAll(letters(List.copyOf(run)));
                all.add(piece);
                run.clear();
            }
        }
        all.addAll(letters(run));
        return all;
    }

    static List<Piece> reversed(List<Piece> pattern) {
        return backwards(pattern).stream()
                .<Piece>map(piece -> {
                    if (piece instanceof Repeated repeated) {
                        return new Repeated(reversed(repeated.body), repeated.exponent);
                    }
                    return piece instanceof Variable variable
                            ? new Variable(variable.name, !variable.reversed)
                            : new Letters(backwards(((Letters) piece).symbols));
                })
                .toList();
    }

    static <T> List<T> backwards(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }

    static List<String> repeated(List<String> word, long times) {
        Limit.WORD_LENGTH.check(word.isEmpty() ? 0 : Integers.product(word.size(), times));
        List<String> all = new ArrayList<>();
        for (long copy = 0; copy < times && !word.isEmpty(); copy++) {
            all.addAll(word);
        }
        return all;
    }

    /** With a pattern in the place of a word variable. */
    static List<Piece> substituted(List<Piece> pattern, String name, List<Piece> value) {
        List<List<Piece>> parts = new ArrayList<>();
        for (Piece piece : pattern) {
            if (piece instanceof Variable variable && variable.name.equals(name)) {
                parts.add(variable.reversed ? reversed(value) : value);
            } else if (piece instanceof Repeated repeated) {
                parts.add(List.of(new Repeated(
                        substituted(repeated.body, name, value), repeated.exponent.substituted(name, value))));
            } else {
                parts.add(List.of(piece));
            }
        }
        return joined(parts);
    }

    /** Its pieces, and all that are inside them. */
    static Stream<Piece> within(List<Piece> pattern) {
        return pattern.stream()
                .flatMap(piece -> piece instanceof Repeated repeated
                        ? Stream.concat(Stream.of(piece), within(repeated.body))
                        : Stream.of(piece));
    }

    /** Its word and number variables, as often as they stand in it. */
    static Stream<String> variablesOf(List<Piece> pattern) {
        return within(pattern)
                .flatMap(piece -> piece instanceof Repeated repeated
                        ? repeated.exponent.variables()
                        : piece instanceof Variable variable ? Stream.of(variable.name) : Stream.empty());
    }

    static Stream<String> symbolsOf(List<Piece> pattern) {
        return within(pattern)
                .flatMap(piece -> piece instanceof Letters letters ? letters.symbols.stream() : Stream.empty());
    }

    /** The word of a pattern that has no variable. */
    static Optional<List<String>> wordOf(List<Piece> pattern) {
        return new Assignment().word(pattern);
    }

    /** The variable that a pattern is no more than, forwards or backwards. */
    static Optional<Variable> lone(List<Piece> pattern) {
        return pattern.size() == 1 && pattern.get(0) instanceof Variable variable
                ? Optional.of(variable)
                : Optional.empty();
    }
}
