package nerode.theory.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.regular.Nfa;

/**
 * From machine to expression (Brzozowski and McCluskey, 1963; see {@link ExpressionGraph}), with only union,
 * concatenation, star, ε and ∅. O(n³) operations on expressions that can grow exponentially, up to a limit.
 */
public final class StateElimination {
    private static final int[] ANY_ORDER = {};

    private StateElimination() {}

    /** Is told of the graph: first as it is given, with two new states numbered after the machine's, and then without each state. */
    public interface Listener {
        void began(List<Label> edges);

        /** @param changed the edges that take the place of the paths through the state */
        void removed(int state, List<Label> changed);
    }

    /** @param machine the one whose states were eliminated */
    public record Plainest(Nfa machine, Regex expression) {}

    /** The machine's own expression, unless one of its {@link EquivalentForms} gives a plainer one. */
    public static Plainest plainest(Nfa nfa, Budget budget) {
        List<Map.Entry<Nfa, Term>> results = new ArrayList<>();
        List<LimitReached> refusals = new ArrayList<>();
        for (Nfa form : EquivalentForms.of(nfa)) {
            try {
                results.add(Map.entry(
                        form,
                        EliminationOrder.choose(Gnfa.of(form), ANY_ORDER, budget)
                                .result()));
            } catch (LimitReached refusal) {
                // Throws again if it was the budget that ran out, and not just this form that was too large.
                budget.spend();
                refusals.add(refusal);
            }
        }
        return results.stream()
                .reduce((best, next) -> next.getValue().isPlainerThan(best.getValue()) ? next : best)
                .map(best -> new Plainest(best.getKey(), best.getValue().toRegex()))
                .orElseThrow(() -> refusals.get(0));
    }

    /** @param first the states that go first; the rest go in an order that keeps the expression short */
    public static Regex expression(Gnfa gnfa, int[] first, Budget budget) {
        return EliminationOrder.choose(gnfa, first, budget).result().toRegex();
    }

    /** The same elimination, step by step. States on no accepting run are left out. */
    public static Regex expression(Gnfa gnfa, int[] first, Listener listener, Budget budget) {
        EliminationOrder order = EliminationOrder.choose(gnfa, first, budget);
        ExpressionGraph graph = new ExpressionGraph(gnfa, order.useful(), budget);
        listener.began(graph.firstLabels());
        for (int state : order.states()) {
            listener.removed(state, graph.eliminate(state));
        }
        return graph.result().toRegex();
    }
}
