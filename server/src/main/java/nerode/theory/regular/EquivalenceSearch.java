package nerode.theory.regular;

import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.IntList;

/**
 * Walks two deterministic graphs in step, merging the states that a word reaches (Hopcroft and Karp, "A linear
 * algorithm for testing equivalence of finite automata", 1971). Near-linear in the states met.
 *
 * <p>Pairs are met in the order of their words. One is skipped only where earlier pairs link its two states, and then a
 * suffix that separates it also separates one of those. So the first difference met is the first there is.
 */
final class EquivalenceSearch {
    /** Where a missing move leads, on either side. */
    private static final int TRAP = -1;

    private static final int NO_PARENT = -1;

    private final StateGraph left;
    private final StateGraph right;
    /** A pair has the number of its word's node. */
    private final WordTree words = new WordTree();

    private final IntList leftStates = new IntList();
    private final IntList rightStates = new IntList();
    private final IntTable parents = new IntTable(NO_PARENT);

    /** The graphs share an alphabet. */
    EquivalenceSearch(StateGraph left, StateGraph right) {
        this.left = left;
        this.right = right;
    }

    Optional<Difference> firstDifference(Budget budget) {
        merge(left.starts()[0], right.starts()[0]);
        int expanded = 0;
        for (int pair = 0; pair < words.size(); pair++) {
            boolean inLeft = accepts(left, leftStates.get(pair));
            if (inLeft != accepts(right, rightStates.get(pair))) {
                Word word = new Word(left.alphabet(), words.word(pair));
                return Optional.of(new Difference(word, inLeft ? Difference.Side.LEFT : Difference.Side.RIGHT));
            }
            while (pair + 1 == words.size() && expanded <= pair) {
                expand(expanded++, budget);
            }
        }
        return Optional.empty();
    }

    private static boolean accepts(StateGraph graph, int state) {
        return state != TRAP && graph.isFinal(state);
    }

    private void expand(int pair, Budget budget) {
        int p = leftStates.get(pair);
        int q = rightStates.get(pair);
        int leftMove = p == TRAP ? 0 : left.firstMove(p);
        int leftEnd = p == TRAP ? 0 : left.endMove(p);
        int rightMove = q == TRAP ? 0 : right.firstMove(q);
        int rightEnd = q == TRAP ? 0 : right.endMove(q);
        while (leftMove < leftEnd || rightMove < rightEnd) {
            budget.spend();
            int leftSymbol = leftMove < leftEnd ? left.symbol(leftMove) : Integer.MAX_VALUE;
            int rightSymbol = rightMove < rightEnd ? right.symbol(rightMove) : Integer.MAX_VALUE;
            int symbol = Math.min(leftSymbol, rightSymbol);
            int leftTarget = leftSymbol == symbol ? left.target(leftMove++) : TRAP;
            int rightTarget = rightSymbol == symbol ? right.target(rightMove++) : TRAP;
            if (merge(leftTarget, rightTarget)) {
                words.add(pair, symbol);
            }
        }
    }

    /** Queues the pair unless its states are linked already. The sides share one forest, with the trap as node 0. */
    private boolean merge(int p, int q) {
        int leftRoot = root(p == TRAP ? 0 : 2 * p + 1);
        int rightRoot = root(q == TRAP ? 0 : 2 * q + 2);
        if (leftRoot == rightRoot) {
            return false;
        }
        parents.set(rightRoot, leftRoot);
        leftStates.add(p);
        rightStates.add(q);
        return true;
    }

    private int root(int node) {
        int root = node;
        while (parents.get(root) != NO_PARENT) {
            root = parents.get(root);
        }
        for (int at = node; at != root; ) {
            int parent = parents.get(at);
            parents.set(at, root);
            at = parent;
        }
        return root;
    }
}
