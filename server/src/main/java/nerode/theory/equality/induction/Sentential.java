package nerode.theory.equality.induction;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import nerode.theory.support.IntArrays;

/** An immutable string of an {@link OpenGrammar}'s symbols. Shorter ones come first. */
final class Sentential implements Comparable<Sentential> {
    static final Sentential EMPTY = new Sentential();

    private final int[] symbols;
    private final int hash;

    /** Keeps the array. */
    Sentential(int... symbols) {
        this.symbols = symbols;
        int mixed = 0;
        for (int symbol : symbols) {
            mixed = (mixed + symbol + 1) * 0x9E3779B1;
        }
        hash = mixed;
    }

    /** In order and with none twice, so that equal sets are equal lists. */
    static List<Sentential> set(Collection<Sentential> forms) {
        return List.copyOf(forms.size() < 2 ? forms : new TreeSet<>(forms));
    }

    int length() {
        return symbols.length;
    }

    int symbol(int position) {
        return symbols[position];
    }

    /** Shared for speed: do not change it. */
    int[] symbols() {
        return symbols;
    }

    Sentential part(int from, int to) {
        return new Sentential(Arrays.copyOfRange(symbols, from, to));
    }

    Sentential then(Sentential next) {
        return next.length() == 0 ? this : new Sentential(IntArrays.join(symbols, next.symbols));
    }

    /** With the symbols from one position up to, but not including, another replaced. */
    Sentential replaced(int from, int to, Sentential by) {
        return new Sentential(IntArrays.join(Arrays.copyOf(symbols, from), by.symbols, IntArrays.from(symbols, to)));
    }

    @Override
    public int compareTo(Sentential other) {
        return length() != other.length() ? length() - other.length() : Arrays.compare(symbols, other.symbols);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sentential form && hash == form.hash && Arrays.equals(symbols, form.symbols);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
