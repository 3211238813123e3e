package nerode.theory.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.support.IntList;

/**
 * An order in which to eliminate a machine's useful states, with the expression that it gives. The best order is hard
 * to find, so only a few states have every order tried; otherwise the next is the one that adds least to the labels.
 */
record EliminationOrder(BitSet useful, int[] states, Term result) {
    private static final int MOST_STATES_PERMUTED = 5;

    /** Ties go to short labels, so that a chain is joined in halves and not copied once for each state. */
    private record Candidate(int state, long growth, long adjacentSize) {
        static final Comparator<Candidate> CHEAPEST_FIRST = Comparator.comparingLong(Candidate::growth)
                .thenComparingLong(Candidate::adjacentSize)
                .thenComparingInt(candidate -> -candidate.state());

        static Candidate of(ExpressionGraph graph, int state) {
            return new Candidate(state, graph.growth(state), graph.adjacentSize(state));
        }
    }

    /** @param first the states that are to go first, in that order; any that is not useful is passed over */
    static EliminationOrder choose(Gnfa gnfa, int[] first, Budget budget) {
        EliminationOrder best = greedy(gnfa, first, budget);
        if (best.states.length > MOST_STATES_PERMUTED || first.length > 0) {
            return best;
        }
        // Each trial should cost by the useful states, however many others there are.
        int[] kept = best.useful.stream().toArray();
        Gnfa trimmed = gnfa.restrictedTo(kept);
        BitSet all = trimmed.useful(budget);
        for (int[] order : permutations(best.states.length)) {
            ExpressionGraph graph = new ExpressionGraph(trimmed, all, budget);
            Arrays.stream(order).forEach(graph::eliminate);
            if (graph.result().isPlainerThan(best.result)) {
                int[] states = Arrays.stream(order).map(state -> kept[state]).toArray();
                best = new EliminationOrder(best.useful, states, graph.result());
            }
        }
        return best;
    }

    private static EliminationOrder greedy(Gnfa gnfa, int[] first, Budget budget) {
        BitSet useful = gnfa.useful(budget);
        ExpressionGraph graph = new ExpressionGraph(gnfa, useful, budget);
        IntList order = new IntList();
        BitSet rest = (BitSet) useful.clone();
        Arrays.stream(first).filter(useful::get).forEach(state -> {
            graph.eliminate(state);
            order.add(state);
            rest.clear(state);
        });
        TreeSet<Candidate> waiting = new TreeSet<>(Candidate.CHEAPEST_FIRST);
        rest.stream().forEach(state -> waiting.add(Candidate.of(graph, state)));
        while (!waiting.isEmpty()) {
            int state = waiting.pollFirst().state();
            int[] neighbours = Stream.concat(
                            graph.incoming(state).keySet().stream(), graph.outgoing(state).keySet().stream())
                    .mapToInt(Integer::intValue)
                    .filter(useful::get)
                    .toArray();
            Arrays.stream(neighbours).forEach(neighbour -> waiting.remove(Candidate.of(graph, neighbour)));
            graph.eliminate(state);
            Arrays.stream(neighbours).forEach(neighbour -> waiting.add(Candidate.of(graph, neighbour)));
            order.add(state);
        }
        return new EliminationOrder(useful, order.toArray(), graph.result());
    }

    /** Every order of the numbers below {@code count}. */
    private static List<int[]> permutations(int count) {
        if (count == 0) {
            return List.of(new int[0]);
        }
        List<int[]> orders = new ArrayList<>();
        for (int[] shorter : permutations(count - 1)) {
            for (int place = 0; place < count; place++) {
                int[] order = Arrays.copyOf(shorter, count);
                order[count - 1] = order[place];
                order[place] = count - 1;
                orders.add(order);
            }
        }
        return orders;
    }
}
