package nerode.theory.regular;

import java.util.Arrays;
import nerode.theory.Budget;
import nerode.theory.IntList;

/** Strongly connected components, by two searches (Sharir, "A strong-connectivity algorithm", 1981). Linear. */
final class Components {
    private static final int UNASSIGNED = -1;

    private Components() {}

    /** For each state a number that it shares with just the states that it reaches and is reached from. */
    static int[] of(Nfa nfa, Budget budget) {
        Nfa reversed = nfa.reversed();
        int[] component = new int[nfa.stateCount()];
        Arrays.fill(component, UNASSIGNED);
        IntList finished = finishingOrder(nfa, budget);
        IntList pending = new IntList();
        while (!finished.isEmpty()) {
            int root = finished.pop();
            pending.add(root);
            while (!pending.isEmpty()) {
                budget.spend();
                int state = pending.pop();
                if (component[state] == UNASSIGNED) {
                    component[state] = root;
                    for (int move = reversed.firstMove(state); move < reversed.endMove(state); move++) {
                        pending.add(reversed.target(move));
                    }
                }
            }
        }
        return component;
    }

    /** The states as depth-first search leaves them: with no cycles, each comes after all that it leads to. */
    static IntList finishingOrder(Nfa nfa, Budget budget) {
        int[] nextMove = new int[nfa.stateCount()];
        Arrays.setAll(nextMove, nfa::firstMove);
        boolean[] seen = new boolean[nfa.stateCount()];
        IntList finished = new IntList();
        IntList path = new IntList();
        for (int root = 0; root < seen.length; root++) {
            if (!seen[root]) {
                seen[root] = true;
                path.add(root);
            }
            while (!path.isEmpty()) {
                budget.spend();
                int state = path.get(path.size() - 1);
                if (nextMove[state] == nfa.endMove(state)) {
                    finished.add(path.pop());
                    continue;
                }
                int target = nfa.target(nextMove[state]++);
                if (!seen[target]) {
                    seen[target] = true;
                    path.add(target);
                }
            }
        }
        return finished;
    }
}
