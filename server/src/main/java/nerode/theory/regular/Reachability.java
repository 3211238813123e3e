package nerode.theory.regular;

import java.util.BitSet;
import nerode.theory.Budget;
import nerode.theory.Limit;

/** Which states lie on a run. Each search is linear in the machine. */
public final class Reachability {
    private Reachability() {}

    /** The states that some word leads to from a start state. */
    public static BitSet reachable(Nfa nfa, Budget budget) {
        long[] seen = new long[nfa.stateCount() / Long.SIZE + 1];
        int[] queue = new int[nfa.stateCount() + 1];
        int end = 0;
        for (int start : nfa.starts()) {
            end = enqueue(start, seen, queue, end);
        }
        for (int at = 0; at < end; at++) {
            int first = nfa.firstMove(queue[at]);
            int last = nfa.endMove(queue[at]);
            budget.spend(1L + last - first);
            for (int move = first; move < last; move++) {
                end = enqueue(nfa.target(move), seen, queue, end);
            }
        }
        return BitSet.valueOf(seen);
    }

    /** Gives the queue's new end. It has no branch, since a processor cannot foresee which states are new. */
    private static int enqueue(int state, long[] seen, int[] queue, int end) {
        long word = seen[state >> 6];
        seen[state >> 6] = word | 1L << state;
        queue[end] = state;
        return end + (int) (~word >>> state & 1);
    }

    /** The states from which some word is accepted, reachable or not. */
    public static BitSet live(Nfa nfa, Budget budget) {
        return reachable(nfa.reversed(), budget);
    }

    /** The states that lie on an accepting run. */
    public static BitSet useful(Nfa nfa, Budget budget) {
        BitSet useful = reachable(nfa, budget);
        useful.and(live(nfa, budget));
        return useful;
    }

    /** The states that ε-moves alone reach from these, themselves included, in ascending order. */
    public static int[] epsilonClosure(Nfa nfa, int[] states, Budget budget) {
        StateSet closure = new StateSet(nfa);
        closure.addAll(states);
        closure.close(budget);
        return closure.sorted();
    }

    /** The ε-closure of each state. Costs the sum of their sizes and ε-moves. */
    public static int[][] epsilonClosures(Nfa nfa, Budget budget) {
        StateSet closure = new StateSet(nfa);
        int[][] closures = new int[nfa.stateCount()][];
        long entries = 0;
        for (int state = 0; state < closures.length; state++) {
            closure.clear();
            closure.add(state);
            closure.close(budget);
            entries += closure.size();
            Limit.ENTRIES.check(entries);
            closures[state] = closure.sorted();
        }
        return closures;
    }
}
