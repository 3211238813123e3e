package nerode.theory.regular;

import nerode.theory.Budget;

/**
 * The walk of {@link EquivalenceSearch} for two complete DFAs over one alphabet, with no word kept. Equal languages are
 * the costly case, since no difference ends the walk, and they need no witness.
 */
final class TableEquivalence {
    private TableEquivalence() {}

    static boolean fits(Nfa left, Nfa right) {
        return left.isDeterministic()
                && right.isDeterministic()
                && left.isComplete()
                && right.isComplete()
                && left.alphabet().equals(right.alphabet());
    }

    static boolean holds(Nfa left, Nfa right, Budget budget) {
        // With one move for each state and symbol, a move's number is state * width + symbol.
        int width = left.alphabet().size();
        int firstOfRight = left.stateCount();
        UnionFind linked = new UnionFind(firstOfRight + right.stateCount());
        // Each pair joins two sets, so there are fewer pairs than states.
        int[] pairs = new int[2 * (firstOfRight + right.stateCount())];
        int end = 0;
        pairs[end++] = left.starts()[0];
        pairs[end++] = right.starts()[0];
        linked.unite(pairs[0], firstOfRight + pairs[1]);
        for (int at = 0; at < end; at += 2) {
            int p = pairs[at];
            int q = pairs[at + 1];
            if (left.isFinal(p) != right.isFinal(q)) {
                return false;
            }
            budget.spend(width);
            for (int symbol = 0; symbol < width; symbol++) {
                int leftTarget = left.target(p * width + symbol);
                int rightTarget = right.target(q * width + symbol);
                if (linked.unite(leftTarget, firstOfRight + rightTarget)) {
                    pairs[end++] = leftTarget;
                    pairs[end++] = rightTarget;
                }
            }
        }
        return true;
    }
}
