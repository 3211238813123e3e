package nerode.theory.regular;

import java.util.Arrays;
import nerode.theory.Budget;
import nerode.theory.Limit;

/**
 * The subset construction for a machine of at most 64 states, where a subset is the bits of one long and a union is one
 * instruction. It gives the same states in the same order as a walk of {@link LazySubsets}.
 */
final class SmallSubsets {
    /** Every symbol is tried from every subset, which is wasteful where the alphabet is large and the moves are few. */
    private static final int MOST_SYMBOLS = 128;

    private final Nfa nfa;
    /** By state and symbol, the ε-closure of where one move leads. */
    private final long[][] successors;

    private final long start;
    private final long finals;
    /** In the order found. */
    private long[] subsets = new long[16];
    /** Open addressing, at most half full; a slot holds a subset's number plus one. */
    private int[] slots = new int[2 * subsets.length];

    private int count;

    private SmallSubsets(Nfa nfa, Budget budget) {
        this.nfa = nfa;
        long[] closures = Arrays.stream(Reachability.epsilonClosures(nfa, budget))
                .mapToLong(SmallSubsets::bits)
                .toArray();
        successors = new long[nfa.stateCount()][nfa.alphabet().size()];
        nfa.forEachMove((from, symbol, to) -> {
            if (symbol != Nfa.EPSILON) {
                successors[from][symbol] |= closures[to];
            }
        });
        start = bits(Reachability.epsilonClosure(nfa, nfa.starts(), budget));
        finals = bits(nfa.finals());
    }

    static boolean fits(Nfa nfa) {
        return nfa.stateCount() <= Long.SIZE && nfa.alphabet().size() <= MOST_SYMBOLS;
    }

    static Construction partial(Nfa nfa, Budget budget) {
        return new SmallSubsets(nfa, budget).explore(false, budget);
    }

    static Construction complete(Nfa nfa, Budget budget) {
        return new SmallSubsets(nfa, budget).explore(true, budget);
    }

    private Construction explore(boolean withEmptySubset, Budget budget) {
        OrderedMoves moves = new OrderedMoves(0, 0);
        long[] targets = new long[nfa.alphabet().size()];
        number(start);
        for (int state = 0; state < count; state++) {
            long subset = subsets[state];
            budget.spend(1L + Long.bitCount(subset) + targets.length);
            for (long rest = subset; rest != 0; rest &= rest - 1) {
                long[] ofMember = successors[Long.numberOfTrailingZeros(rest)];
                for (int symbol = 0; symbol < targets.length; symbol++) {
                    targets[symbol] |= ofMember[symbol];
                }
            }
            moves.beginState((subset & finals) != 0);
            for (int symbol = 0; symbol < targets.length; symbol++) {
                if (targets[symbol] != 0 || withEmptySubset) {
                    moves.add(symbol, number(targets[symbol]));
                }
                targets[symbol] = 0;
            }
        }
        int[][] origins = new int[count][];
        Arrays.setAll(origins, state -> members(subsets[state]));
        return new Construction(moves.build(nfa.alphabet(), 0), origins);
    }

    private int number(long subset) {
        int slot = slotOf(subset);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        Limit.STATES.check(count + 1L);
        if (count == subsets.length) {
            grow();
            slot = slotOf(subset);
        }
        subsets[count] = subset;
        slots[slot] = count + 1;
        return count++;
    }

    /** The slot that holds the subset, or else the free one where it belongs. */
    private int slotOf(long subset) {
        int slot = (int) ((subset * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
        while (slots[slot] != 0 && subsets[slots[slot] - 1] != subset) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        subsets = Arrays.copyOf(subsets, 2 * count);
        slots = new int[2 * subsets.length];
        for (int state = 0; state < count; state++) {
            slots[slotOf(subsets[state])] = state + 1;
        }
    }

    private static long bits(int[] states) {
        return Arrays.stream(states).mapToLong(state -> 1L << state).reduce(0, (some, more) -> some | more);
    }

    private static int[] members(long subset) {
        int[] members = new int[Long.bitCount(subset)];
        long rest = subset;
        for (int i = 0; i < members.length; i++, rest &= rest - 1) {
            members[i] = Long.numberOfTrailingZeros(rest);
        }
        return members;
    }
}
