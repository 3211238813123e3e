package nerode.theory.pcp;

import java.util.Arrays;
import java.util.List;
import nerode.theory.Alphabet;

/** An instance of Post's correspondence problem. Pairs are indexed from 0, and named from 1 in reasons. */
public record Pcp(Alphabet alphabet, List<Pair> pairs) {
    public Pcp {
        pairs = List.copyOf(pairs);
    }

    /** A domino: two words, at most one of them empty. The arrays it gives are shared: do not change them. */
    public record Pair(int[] top, int[] bottom) {
        public Pair {
            if (top.length == 0 && bottom.length == 0) {
                throw new IllegalArgumentException("Both words of a pair are empty");
            }
            top = top.clone();
            bottom = bottom.clone();
        }

        /** How much longer the top is. */
        int surplus() {
            return top.length - bottom.length;
        }

        /** Whether one word begins the other. */
        boolean canBegin() {
            int shared = Math.min(top.length, bottom.length);
            return Arrays.equals(top, 0, shared, bottom, 0, shared);
        }

        Pair mirrored() {
            return new Pair(reversed(top), reversed(bottom));
        }
    }

    public Pair pair(int index) {
        return pairs.get(index);
    }

    static int[] reversed(int[] values) {
        int[] reversed = new int[values.length];
        Arrays.setAll(reversed, at -> values[values.length - 1 - at]);
        return reversed;
    }
}
