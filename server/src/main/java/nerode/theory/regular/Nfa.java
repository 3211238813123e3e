package nerode.theory.regular;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.IntList;
import nerode.theory.Limit;

/**
 * An immutable finite automaton, deterministic or not. States are dense ints; their names are kept by the caller.
 * Moves are numbered in order of source, symbol (ε first) and target, and none is repeated.
 */
public final class Nfa implements StateGraph {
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

    @Override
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
    @Override
    public int[] starts() {
        return starts.clone();
    }

    public boolean isStart(int state) {
        return Arrays.binarySearch(starts, state) >= 0;
    }

    @Override
    public boolean isFinal(int state) {
        return finals.get(state);
    }

    public boolean hasEpsilonMoves() {
        return IntStream.range(0, moveCount()).anyMatch(move -> symbol(move) == EPSILON);
    }

    /** The same machine with this as its only start state, in constant time. */
    public Nfa startingAt(int state) {
        return new Nfa(alphabet, new int[] {state}, finals, firstMove, moves);
    }

    /** In ascending order. */
    public int[] finals() {
        return finals.stream().toArray();
    }

    /** The moves out of a state are those from here up to, but not including, {@link #endMove}. */
    @Override
    public int firstMove(int state) {
        return firstMove[state];
    }

    @Override
    public int endMove(int state) {
        return firstMove[state + 1];
    }

    @Override
    public int symbol(int move) {
        return (int) (moves[move] >> 32);
    }

    @Override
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

    /** No ε-move, and no two moves from one state on one symbol. Says nothing of the start states. */
    public boolean hasDeterministicMoves() {
        for (int state = 0; state < stateCount(); state++) {
            int previous = EPSILON;
            for (int move = firstMove(state); move < endMove(state); move++) {
                if (symbol(move) == previous) {
                    return false;
                }
                previous = symbol(move);
            }
        }
        return true;
    }

    /** Exactly one start state, and deterministic moves. Some may be missing. */
    public boolean isDeterministic() {
        return starts.length == 1 && hasDeterministicMoves();
    }

    /** Every state has a move on every symbol. */
    public boolean isComplete() {
        return IntStream.range(0, stateCount()).allMatch(this::isComplete);
    }

    /** The state has a move on every symbol. */
    public boolean isComplete(int state) {
        int wanted = 0;
        for (int move = firstMove(state); move < endMove(state); move++) {
            if (symbol(move) == wanted) {
                wanted++;
            }
        }
        return wanted == alphabet.size();
    }

    /** The same states and language, over an alphabet that includes this one's. */
    public Nfa over(Alphabet larger) {
        if (larger.equals(alphabet)) {
            return this;
        }
        int[] renumbered = larger.word(alphabet.all());
        long[] renamed = new long[moveCount()];
        // Both alphabets are sorted, so the moves stay in order.
        Arrays.setAll(
                renamed,
                move -> symbol(move) == EPSILON ? moves[move] : (long) renumbered[symbol(move)] << 32 | target(move));
        return new Nfa(larger, starts, finals, firstMove, renamed);
    }

    /** The same states with every move turned round, and start and final states exchanged. */
    public Nfa reversed() {
        Builder reversed = new Builder(alphabet, stateCount());
        finals.stream().forEach(reversed::addStart);
        Arrays.stream(starts).forEach(reversed::addFinal);
        forEachMove((from, symbol, to) -> reversed.addMove(to, symbol, from));
        return reversed.build();
    }

    /** The same states, with only the moves that lead to one of these. */
    Nfa withMovesInto(BitSet targets) {
        if (targets.cardinality() == stateCount()) {
            return this;
        }
        int[] first = new int[firstMove.length];
        long[] kept = new long[moveCount()];
        int count = 0;
        for (int state = 0; state < stateCount(); state++) {
            for (int move = firstMove(state); move < endMove(state); move++) {
                if (targets.get(target(move))) {
                    kept[count++] = moves[move];
                }
            }
            first[state + 1] = count;
        }
        return new Nfa(alphabet, starts, finals, first, kept);
    }

    /** Visits the moves in the order of their numbers. */
    public void forEachMove(MoveVisitor visitor) {
        for (int state = 0; state < stateCount(); state++) {
            for (int move = firstMove(state); move < endMove(state); move++) {
                visitor.visit(state, symbol(move), target(move));
            }
        }
    }

    /** Is told of one move; the symbol may be {@link #EPSILON}. */
    @FunctionalInterface
    public interface MoveVisitor {
        void visit(int from, int symbol, int to);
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
