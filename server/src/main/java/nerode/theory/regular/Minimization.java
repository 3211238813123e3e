package nerode.theory.regular;

import java.util.BitSet;
import nerode.theory.Budget;

/**
 * The minimal deterministic machine: one state for each language that is accepted from some reachable state (Nerode,
 * "Linear automaton transformations", 1958). O(m log n) by {@link Refinement}, after a subset construction where the
 * machine is not deterministic. The origins of a state are the reachable states merged into it; for an NFA, the union
 * of the merged subsets.
 */
public final class Minimization {
    private Minimization() {}

    /**
     * The classes of states that accept the same words, unreachable states included. The moves must be deterministic;
     * a missing one is a move to a trap.
     */
    public static Partition equivalentStates(Nfa dfa, Budget budget) {
        Refinement.requireDeterministicMoves(dfa);
        return classes(dfa.withMovesInto(Reachability.live(dfa, budget)), budget);
    }

    /** With no trap. An empty language keeps its start state, with no moves. */
    public static Construction partial(Nfa nfa, Budget budget) {
        return minimize(nfa, (quotient, trap) -> Exploration.partial(quotient, budget), budget);
    }

    /** With a move on every symbol. The origins of the trap, if one is needed, are the reachable dead states. */
    public static Construction complete(Nfa nfa, Budget budget) {
        return minimize(nfa, (quotient, trap) -> Exploration.complete(quotient, trap, budget), budget);
    }

    private interface Form {
        Exploration.Result write(Quotient quotient, int trap);
    }

    private static Construction minimize(Nfa nfa, Form form, Budget budget) {
        if (!nfa.isDeterministic()) {
            Construction subsets = SubsetConstruction.partial(nfa, budget);
            return traceBack(minimize(subsets.machine(), form, budget), subsets, new StateSet(nfa));
        }
        BitSet live = Reachability.live(nfa, budget);
        Nfa pruned = nfa.withMovesInto(live);
        Partition classes = classes(pruned, budget);
        int dead = live.nextClearBit(0);
        int trap = dead < nfa.stateCount() ? classes.classOf(dead) : classes.classCount();
        int[][] members = classes.classesAmong(Reachability.reachable(nfa, budget)::get);
        return form.write(new Quotient(pruned, classes), trap)
                .withOrigins(merged -> merged < members.length ? members[merged] : new int[0]);
    }

    /** With no moves into dead states, a missing move is the only way to reject every continuation. */
    private static Partition classes(Nfa pruned, Budget budget) {
        return Refinement.coarsest(pruned, byAcceptance(pruned), budget);
    }

    static Partition byAcceptance(Nfa nfa) {
        return Partition.byLabel(nfa.stateCount(), state -> nfa.isFinal(state) ? 1 : 0);
    }

    private static Construction traceBack(Construction minimal, Construction subsets, StateSet union) {
        int[][] origins = new int[minimal.origins().length][];
        for (int state = 0; state < origins.length; state++) {
            union.clear();
            for (int subset : minimal.origins()[state]) {
                union.addAll(subsets.origins()[subset]);
            }
            origins[state] = union.sorted();
        }
        return new Construction(minimal.machine(), origins);
    }
}
