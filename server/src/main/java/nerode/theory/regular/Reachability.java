package nerode.theory.regular;

import java.util.BitSet;
import nerode.theory.Budget;
import nerode.theory.IntList;
import nerode.theory.Limit;

/** Which states lie on a run. Each search is linear in the machine. */
public final class Reachability {
    private Reachability() {}

    /** The states that some word leads to from a start state. */
    public static BitSet reachable(Nfa nfa, Budget budget) {
        BitSet seen = new BitSet(nfa.stateCount());
        IntList pending = new IntList();
        for (int start : nfa.starts()) {
            seen.set(start);
            pending.add(start);
        }
        while (!pending.isEmpty()) {
            int state = pending.pop();
            budget.spend(1L + nfa.endMove(state) - nfa.firstMove(state));
            for (int move = nfa.firstMove(state); move < nfa.endMove(state); move++) {
                if (!seen.get(nfa.target(move))) {
                    seen.set(nfa.target(move));
                    pending.add(nfa.target(move));
                }
            }
        }
        return seen;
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
