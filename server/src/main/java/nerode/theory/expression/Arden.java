package nerode.theory.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import nerode.theory.Budget;
import nerode.theory.regular.LinearGrammars.Side;

/**
 * A machine's language as the solution of equations, one for each state on an accepting run (Arden, "Delayed-logic and
 * finite-state machines", 1961). With the unknowns at the left, a state stands for the words that reach it, and Arden's
 * rule solves R = Q + RP as QP*. At the right, it stands for the words accepted from it, and R = Q + PR is P*Q. Where P
 * holds ε that is the least solution, which is the one meant. The order and the cost are those of state elimination.
 */
public final class Arden {
    /** In place of a state: what the constant of an equation is a coefficient of, and the unknown for the language. */
    public static final int NO_STATE = -1;

    /** @param coefficients by the state that each goes with; none is ∅ */
    public record Equation(int unknown, SortedMap<Integer, Regex> coefficients) {}

    /** @param changed how the coefficients that differ from before came about */
    public record Change(Equation before, SortedMap<Integer, Simplification> changed, Equation after) {}

    /** Is told of the equations, the language's last, and then of how each unknown is removed from them. */
    public interface Listener {
        Listener NONE = new Listener() {};

        default void began(List<Change> equations) {}

        /** @param solved by Arden's rule; nothing is changed if the unknown was not on its own right side */
        default void removed(Change solved, List<Change> substituted) {}
    }

    private final ExpressionGraph graph;
    private final Algebra algebra;
    private final boolean left;

    private Arden(ExpressionGraph graph, Side side, Budget budget) {
        this.graph = graph;
        this.algebra = new Algebra(budget);
        this.left = side == Side.LEFT;
    }

    /**
     * @param side where the unknowns stand in a term
     * @param first the states that are solved for first
     */
    public static Regex solve(Gnfa gnfa, Side side, int[] first, Listener listener, Budget budget) {
        EliminationOrder order = EliminationOrder.choose(gnfa, first, budget);
        Arden arden = new Arden(new ExpressionGraph(gnfa, order.useful(), budget), side, budget);
        listener.began(arden.firstEquations());
        Arrays.stream(order.states()).forEach(state -> arden.remove(state, listener));
        return arden.graph.result().toRegex();
    }

    private List<Change> firstEquations() {
        Map<Integer, SortedMap<Integer, Simplification>> given = new LinkedHashMap<>();
        Arrays.stream(graph.states()).forEach(state -> given.put(state, new TreeMap<>()));
        given.put(left ? graph.accept() : graph.start(), new TreeMap<>());
        for (Label label : graph.firstLabels()) {
            Objects.requireNonNull(given.get(left ? label.to() : label.from()))
                    .put(named(left ? label.from() : label.to()), label.reads());
        }
        return given.entrySet().stream()
                .map(each -> new Change(equation(each.getKey()), each.getValue(), equation(each.getKey())))
                .toList();
    }

    private void remove(int state, Listener listener) {
        Equation given = equation(state);
        Term loop = graph.label(state, state);
        SortedMap<Integer, Simplification> solved = new TreeMap<>();
        if (!loop.is(Term.Kind.EMPTY_SET)) {
            set(state, state, Term.EMPTY_SET);
            new TreeMap<>(terms(state))
                    .forEach((other, term) ->
                            change(state, other, bypass(Term.EMPTY_SET, term, loop, Term.EPSILON), solved));
        }
        Change solution = new Change(given, solved, equation(state));
        List<Change> substituted = new ArrayList<>();
        new TreeMap<>(left ? graph.outgoing(state) : graph.incoming(state)).forEach((user, coefficient) -> {
            Equation before = equation(user);
            SortedMap<Integer, Simplification> changed = new TreeMap<>();
            set(user, state, Term.EMPTY_SET);
            terms(state).forEach((other, term) -> {
                Term old = left ? graph.label(other, user) : graph.label(user, other);
                change(user, other, bypass(old, term, Term.EMPTY_SET, coefficient), changed);
            });
            substituted.add(new Change(before, changed, equation(user)));
        });
        graph.isolate(state);
        listener.removed(solution, substituted);
    }

    /** @param near the factor next to the unknown */
    private Simplification bypass(Term before, Term near, Term loop, Term far) {
        return Simplification.ofCoefficient(before, left ? near : far, loop, left ? far : near, algebra);
    }

    private void change(int unknown, int other, Simplification coefficient, Map<Integer, Simplification> changed) {
        set(unknown, other, coefficient.term());
        changed.put(named(other), coefficient);
    }

    private void set(int unknown, int other, Term coefficient) {
        graph.set(left ? other : unknown, left ? unknown : other, coefficient);
    }

    /** The coefficients of the other unknowns, and the constant. */
    private SortedMap<Integer, Term> terms(int unknown) {
        return left ? graph.incoming(unknown) : graph.outgoing(unknown);
    }

    private Equation equation(int unknown) {
        SortedMap<Integer, Regex> coefficients = new TreeMap<>();
        terms(unknown).forEach((other, term) -> coefficients.put(named(other), term.toRegex()));
        if (!graph.label(unknown, unknown).is(Term.Kind.EMPTY_SET)) {
            coefficients.put(unknown, graph.label(unknown, unknown).toRegex());
        }
        return new Equation(named(unknown), coefficients);
    }

    private int named(int node) {
        return node < graph.start() ? node : NO_STATE;
    }
}
