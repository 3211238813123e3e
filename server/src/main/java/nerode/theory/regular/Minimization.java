package nerode.theory.regular;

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
        return classes(evened(dfa, budget), budget);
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
        Nfa even = evened(nfa, budget);
        Partition classes = classes(even, budget);
        int trap = deadClass(new Quotient(even, classes));
        Nfa pruned = trap == classes.classCount() ? even : even.withMovesInto(state -> classes.classOf(state) != trap);
        int[][] members = classes.classesAmong(Reachability.reachable(nfa, budget));
        return form.write(new Quotient(pruned, classes), trap)
                .withOrigins(merged -> merged < members.length ? members[merged] : new int[0]);
    }

    /** The machine treats its dead states evenly: either no move leads to one, or none is missing. */
    private static Partition classes(Nfa even, Budget budget) {
        return Refinement.coarsest(even, byAcceptance(even), budget);
    }

    /** Unless it is complete, its moves into dead states go, so that there is one way to reject every continuation. */
    private static Nfa evened(Nfa dfa, Budget budget) {
        return dfa.isComplete() ? dfa : dfa.withMovesInto(Reachability.live(dfa, budget));
    }

    /** The dead states are one class, which is not final and which no move leaves. If there are none, a new number. */
    private static int deadClass(Quotient quotient) {
        for (int merged = 0; merged < quotient.stateCount(); merged++) {
            int move = quotient.firstMove(merged);
            while (move < quotient.endMove(merged) && quotient.target(move) == merged) {
                move++;
            }
            if (move == quotient.endMove(merged) && !quotient.isFinal(merged)) {
                return merged;
            }
        }
        return quotient.stateCount();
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
