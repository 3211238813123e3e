package nerode.notation.line;

import java.util.HashSet;
import java.util.List;

/** What a block means, apart from how it is written. */
public interface Model {
    Kind kind();

    /** The symbols of its input. */
    List<String> alphabet();

    /** Every name that it uses: its symbols, and its states or nonterminals. */
    List<String> names();

    /** Whether the other has the same parts, in whatever order. */
    boolean sameAs(Model other);

    static <T> boolean sameSet(List<T> one, List<T> other) {
        return new HashSet<>(one).equals(new HashSet<>(other));
    }
}
