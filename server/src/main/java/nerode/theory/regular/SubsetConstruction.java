package nerode.theory.regular;

import nerode.theory.Budget;

/**
 * From NFA to DFA (Rabin and Scott, "Finite automata and their decision problems", 1959). The state that a word reaches
 * is the set of states that it reaches in the NFA. Only reachable subsets are made, each at a cost of the moves of its
 * members; there may be 2ⁿ. The result is itself the subset table: its origins are the rows, in the order found.
 */
public final class SubsetConstruction {
    private SubsetConstruction() {}

    /** Without the empty subset, unless the machine has no start state and so begins in it. */
    public static Construction partial(Nfa nfa, Budget budget) {
        if (SmallSubsets.fits(nfa)) {
            return SmallSubsets.partial(nfa, budget);
        }
        LazySubsets subsets = LazySubsets.ofClosures(nfa, budget);
        return Exploration.partial(subsets, budget).withOrigins(subsets::members);
    }

    /** With the empty subset as a trap, if any word reaches it. */
    public static Construction complete(Nfa nfa, Budget budget) {
        if (SmallSubsets.fits(nfa)) {
            return SmallSubsets.complete(nfa, budget);
        }
        LazySubsets subsets = LazySubsets.ofClosures(nfa, budget);
        return Exploration.complete(subsets, subsets.emptySubset(), budget).withOrigins(subsets::members);
    }
}
