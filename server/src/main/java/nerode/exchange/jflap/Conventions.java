package nerode.exchange.jflap;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.notation.line.Characters;
import nerode.notation.line.Quoting;

/**
 * What differs between JFLAP's versions and modes.
 *
 * @param classic whether it is before JFLAP 8, and so has ranges and wildcards
 * @param spaced whether spaces separate symbols, as in JFLAP 8's multi-character mode
 * @param alphabet the input symbols, where they are known
 */
record Conventions(boolean classic, boolean spaced, Optional<List<String>> alphabet) {
    static final String BOTTOM = "Z";
    static final String BLANK = "□";
    static final int MOST_TAPES = 5;
    /** Our machines give one symbol a step, so this one stands where JFLAP's give nothing. */
    static final String NO_OUTPUT = "(none)";

    List<String> symbols(String text) {
        return spaced
                ? Characters.splitAtSpaces(text)
                : text.codePoints().mapToObj(Character::toString).toList();
    }

    /** A label that begins another, which would let an input be split into labels in two ways. */
    static Optional<String> prefixAmong(Collection<String> labels) {
        List<String> sorted = labels.stream().distinct().sorted().toList();
        return IntStream.range(1, sorted.size())
                .filter(i -> sorted.get(i).startsWith(sorted.get(i - 1)))
                .mapToObj(i -> Quoting.quoted(sorted.get(i - 1)) + " begins " + Quoting.quoted(sorted.get(i)))
                .findFirst();
    }
}
