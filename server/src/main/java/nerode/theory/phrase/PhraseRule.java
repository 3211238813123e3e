package nerode.theory.phrase;

import java.util.Arrays;
import java.util.stream.IntStream;
import nerode.theory.grammar.Rule;

/** A rule whose left side is one or more symbols of either kind, encoded as in {@link Rule}. */
public final class PhraseRule {
    // Read directly in this package, for speed, and never changed.
    final int[] left;
    final int[] right;

    public PhraseRule(int[] left, int[] right) {
        if (left.length == 0) {
            throw new IllegalArgumentException("A left side has a symbol");
        }
        this.left = left.clone();
        this.right = right.clone();
    }

    public int[] left() {
        return left.clone();
    }

    public int[] right() {
        return right.clone();
    }

    public boolean isContextFree() {
        return left.length == 1 && !Rule.isTerminal(left[0]);
    }

    IntStream symbols() {
        return IntStream.concat(Arrays.stream(left), Arrays.stream(right));
    }

    boolean matches(int[] form, int position) {
        return position + left.length <= form.length
                && Arrays.equals(form, position, position + left.length, left, 0, left.length);
    }

    /** The form with this rule applied at a position where it matches. */
    int[] apply(int[] form, int position) {
        int[] next = Arrays.copyOf(form, form.length - left.length + right.length);
        int tail = position + left.length;
        System.arraycopy(right, 0, next, position, right.length);
        System.arraycopy(form, tail, next, position + right.length, form.length - tail);
        return next;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PhraseRule rule && Arrays.equals(left, rule.left) && Arrays.equals(right, rule.right);
    }

    @Override
    public int hashCode() {
        return 1_000_003 * Arrays.hashCode(left) + Arrays.hashCode(right);
    }

    @Override
    public String toString() {
        return Arrays.toString(left) + " -> " + Arrays.toString(right);
    }
}
