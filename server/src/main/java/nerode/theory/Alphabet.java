package nerode.theory;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Symbols in code point order, so that the first word by index is the first by spelling. A word is an int[]. */
public final class Alphabet extends Names {
    public static final Comparator<String> CODE_POINT_ORDER = Alphabet::compareCodePoints;

    public Alphabet(Collection<String> symbols) {
        super(symbols.stream().distinct().sorted(CODE_POINT_ORDER).toList());
    }

    private static int compareCodePoints(String a, String b) {
        for (int at = 0; at < a.length() && at < b.length(); at += Character.charCount(a.codePointAt(at))) {
            if (a.codePointAt(at) != b.codePointAt(at)) {
                return Integer.compare(a.codePointAt(at), b.codePointAt(at));
            }
        }
        return Integer.compare(a.length(), b.length());
    }

    public static Alphabet of(String... symbols) {
        return new Alphabet(List.of(symbols));
    }

    public Alphabet union(Alphabet other) {
        return new Alphabet(Stream.concat(all().stream(), other.all().stream()).toList());
    }

    /** The word of these symbols, all of which are in the alphabet. */
    public int[] word(List<String> symbols) {
        return symbols.stream().mapToInt(this::indexOf).toArray();
    }
}
