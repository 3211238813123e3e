package nerode.theory.regular;

import java.util.Arrays;
import java.util.BitSet;
import nerode.theory.Alphabet;
import nerode.theory.IntList;
import nerode.theory.Limit;

/**
 * An immutable finite automaton, deterministic or not. States are dense ints; their names are kept by the caller.
 * Moves are numbered in order of source, symbol (ε first) and target, and none is repeated.
 */
public final class Nfa {
    public static final int EPSILON = -1;

    private final Alphabet alphabet;
    private final int[] starts;
    private final BitSet finals;
    private final int[] firstMove;
    /** The symbol in the high half and the target in the low, so that sorting orders by both. */
    private final long[] moves;

    private Nfa(Alphabet alphabet, int[] starts, BitSet finals, int[] firstMove, long[] moves) {
        this.alphabet = alphabet;
        this.starts = starts;
        this.finals = finals;
        this.firstMove = firstMove;
        this.moves = moves;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public int stateCount() {
        return firstMove.length - 1;
    }

    public int moveCount() {
        return firstMove[stateCount()];
    }

    /** In ascending order. */
    public int[] starts() {
        return starts.clone();
    }

    public boolean isStart(int state) {
        return Arrays.binarySearch(starts, state) >= 0;
    }

    public boolean isFinal(int state) {
        return finals.get(state);
    }

    /** In ascending order. */
    public int[] finals() {
        return finals.stream().toArray();
    }

    /** The moves out of a state are those from here up to, but not including, {@link #endMove}. */
    public int firstMove(int state) {
        return firstMove[state];
    }

    public int endMove(int state) {
        return firstMove[state + 1];
    }

    public int symbol(int move) {
        return (int) (moves[move] >> 32);
    }

    public int target(int move) {
        return (int) moves[move];
    }

    /** The first move of the state on this symbol or a later one; {@link #endMove} if there is none. */
    public int firstMove(int state, int symbol) {
        int found = Arrays.binarySearch(moves, firstMove(state), endMove(state), (long) symbol << 32);
        return found >= 0 ? found : -found - 1;
    }

    /** Where one move on the symbol leads, in ascending order. */
    public int[] targets(int state, int symbol) {
        int first = firstMove(state, symbol);
        int[] targets = new int[firstMove(state, symbol + 1) - first];
        Arrays.setAll(targets, i -> target(first + i));
        return targets;
    }

    /** Collects states and moves in any order. */
    public static final class Builder {
        private final Alphabet alphabet;
        private final BitSet starts = new BitSet();
        private final BitSet finals = new BitSet();
        private final IntList triples = new IntList();
        private int stateCount;

        public Builder(Alphabet alphabet, int stateCount) {
            this.alphabet = alphabet;
            this.stateCount = stateCount;
        }

        public int addState() {
            Limit.STATES.check(stateCount + 1L);
            return stateCount++;
        }

        public void addStart(int state) {
            starts.set(state);
        }

        public void addFinal(int state) {
            finals.set(state);
        }

        public void addMove(int from, int symbol, int to) {
            Limit.ENTRIES.check(triples.size() + 3L);
            triples.add(from);
            triples.add(symbol);
            triples.add(to);
        }

        public Nfa build() {
            int[] first = new int[stateCount + 1];
            for (int i = 0; i < triples.size(); i += 3) {
                first[triples.get(i) + 1]++;
            }
            Arrays.parallelPrefix(first, Integer::sum);
            int[] next = first.clone();
            long[] moves = new long[triples.size() / 3];
            for (int i = 0; i < triples.size(); i += 3) {
                moves[next[triples.get(i)]++] = (long) triples.get(i + 1) << 32 | triples.get(i + 2);
            }
            int kept = 0;
            for (int state = 0; state < stateCount; state++) {
                int from = first[state];
                Arrays.sort(moves, from, next[state]);
                first[state] = kept;
                for (int move = from; move < next[state]; move++) {
                    if (kept == first[state] || moves[move] != moves[kept - 1]) {
                        moves[kept++] = moves[move];
                    }
                }
            }
            first[stateCount] = kept;
            return new Nfa(alphabet, starts.stream().toArray(), (BitSet) finals.clone(), first, moves);
        }
    }
}
