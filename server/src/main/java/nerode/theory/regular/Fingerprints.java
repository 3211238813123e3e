package nerode.theory.regular;

import nerode.theory.Budget;

/**
 * A head start for {@link Refinement}: a hash of what each state does on short words. States that belong together get
 * one hash, so a split by hashes is always right, and a collision only leaves a split to be made later. It costs a few
 * passes over the moves as they are stored, and needs no reversed machine. Linear.
 */
final class Fingerprints {
    /** Enough for the tree of words to outgrow any machine that branches; a deeper one is left to the refinement. */
    private static final int DEPTH = 7;

    /** So many rows of moves stay in the processor's nearest cache. */
    private static final int STRIP = 256;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private Fingerprints() {}

    /** A refinement of {@code initial} that the coarsest stable one refines in turn. */
    static Partition split(Nfa machine, Partition initial, Budget budget) {
        long[] prints = new long[machine.stateCount()];
        long[] deeper = new long[prints.length];
        for (int state = 0; state < prints.length; state++) {
            prints[state] = initial.classOf(state) + 1L;
        }
        for (int depth = 0; depth < DEPTH; depth++) {
            // A step of the budget is worth several of these.
            budget.spend(((long) prints.length + machine.moveCount()) / DEPTH);
            deepen(machine, prints, deeper);
            long[] spare = prints;
            prints = deeper;
            deeper = spare;
        }
        return grouped(prints, initial);
    }

    private static void deepen(Nfa machine, long[] prints, long[] deeper) {
        if (machine.isComplete()) {
            deepenTable(machine, prints, deeper);
            return;
        }
        int move = 0;
        for (int state = 0; state < prints.length; state++) {
            long print = prints[state] * MIXER;
            for (int end = machine.endMove(state); move < end; move++) {
                print = mixed(print, prints[machine.target(move)] + machine.symbol(move));
            }
            deeper[state] = print;
        }
    }

    /** A complete machine's moves are a table, which is taken a strip of states and a symbol at a time: long, plain loops. */
    private static void deepenTable(Nfa machine, long[] prints, long[] deeper) {
        int width = machine.alphabet().size();
        for (int first = 0; first < prints.length; first += STRIP) {
            int end = Math.min(prints.length, first + STRIP);
            for (int state = first; state < end; state++) {
                deeper[state] = prints[state] * MIXER;
            }
            for (int symbol = 0; symbol < width; symbol++) {
                for (int state = first; state < end; state++) {
                    deeper[state] = mixed(deeper[state], prints[machine.target(state * width + symbol)]);
                }
            }
        }
    }

    private static long mixed(long print, long more) {
        return (Long.rotateLeft(print, 29) + more) * MIXER;
    }

    private static Partition grouped(long[] prints, Partition initial) {
        // Open addressing, at most half full; a slot holds the first state of a group, plus one.
        int[] slots = new int[4 * Integer.highestOneBit(prints.length | 1)];
        int shift = Long.numberOfLeadingZeros(slots.length - 1L);
        return Partition.byLabel(prints.length, state -> {
            for (int slot = (int) (prints[state] >>> shift); ; slot = (slot + 1) & (slots.length - 1)) {
                if (slots[slot] == 0) {
                    slots[slot] = state + 1;
                }
                int first = slots[slot] - 1;
                if (prints[first] == prints[state] && initial.classOf(first) == initial.classOf(state)) {
                    return first;
                }
            }
        });
    }
}
