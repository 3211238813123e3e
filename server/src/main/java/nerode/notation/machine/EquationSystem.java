package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.theory.expression.Regex;

/**
 * A {@code gnfa} seen as equations. With the unknowns at the left, {@code q = pa} is a move from p to q, and ε marks a
 * start state. At the right, {@code A = aB} is a move from A to B, and ε marks a final state. Any other constant is a
 * move from a start state, or to a final state, that has no equation.
 *
 * @param goals the unknowns whose union is the language: the final states, or at the right the start states
 */
public record EquationSystem(
        Form form, List<String> unknowns, List<Summand> summands, List<String> goals, List<String> alphabet) {
    /**
     * One term of an unknown's equation.
     *
     * @param other the unknown that the coefficient goes with; empty in a constant
     */
    public record Summand(String unknown, Optional<String> other, Regex coefficient) {}

    public static EquationSystem of(Machine machine, Form form) {
        boolean left = form == Form.LEFT_EQUATIONS;
        List<String> marked = left ? machine.starts() : machine.finals();
        List<String> goals = left ? machine.finals() : machine.starts();
        List<Summand> terms = machine.moves().stream()
                .map(move -> new Summand(
                        left ? move.to() : move.from(), Optional.of(left ? move.from() : move.to()), Gnfas.label(move)))
                .toList();
        Optional<String> outer = marked.stream()
                .filter(state -> state.startsWith(outerName(form, Set.of())) && !goals.contains(state))
                .filter(state -> standsForConstants(state, form, machine, terms))
                .findFirst();
        Stream<Summand> moves = terms.stream()
                .map(term -> term.other.equals(outer)
                        ? new Summand(term.unknown, Optional.empty(), term.coefficient)
                        : term);
        Stream<Summand> marks =
                without(outer, marked).stream().map(state -> new Summand(state, Optional.empty(), new Regex.Epsilon()));
        return new EquationSystem(
                form,
                without(outer, machine.states()),
                Stream.concat(moves, marks).toList(),
                goals,
                machine.alphabet());
    }

    /** Whether {@link #machine} would bring back this very state if its moves were written as constants. */
    private static boolean standsForConstants(String state, Form form, Machine machine, List<Summand> terms) {
        List<Regex> constants = terms.stream()
                .filter(term -> term.other.equals(Optional.of(state)))
                .map(Summand::coefficient)
                .toList();
        return state.equals(outerName(form, without(Optional.of(state), machine.states())))
                && terms.stream().noneMatch(term -> term.unknown.equals(state))
                && !constants.isEmpty()
                && constants.stream()
                        .allMatch(constant -> !(constant instanceof Regex.Epsilon)
                                && Gnfas.alternatives(constant).toList().equals(List.of(constant)));
    }

    private static List<String> without(Optional<String> gone, List<String> states) {
        return states.stream().filter(state -> !Optional.of(state).equals(gone)).toList();
    }

    private static String outerName(Form form, Collection<String> unknowns) {
        return Gnfas.fresh(form == Form.LEFT_EQUATIONS ? Gnfas.START : Gnfas.ACCEPT, unknowns);
    }

    /** The name of the state that the constants need. */
    String outer() {
        return outerName(form, unknowns);
    }

    public boolean isLeft() {
        return form == Form.LEFT_EQUATIONS;
    }

    /** The moves that a term stands for: none for the constant ε, and one for each other alternative of a constant. */
    List<Move> movesOf(Summand term) {
        Stream<Regex> labels = term.other.isPresent()
                ? Stream.of(term.coefficient).filter(label -> !(label instanceof Regex.EmptySet))
                : Gnfas.alternatives(term.coefficient).filter(label -> !(label instanceof Regex.Epsilon));
        String other = term.other.orElseGet(this::outer);
        return labels.map(label ->
                        isLeft() ? Gnfas.edge(other, label, term.unknown) : Gnfas.edge(term.unknown, label, other))
                .toList();
    }

    public Machine machine() {
        Set<String> states = new LinkedHashSet<>(unknowns);
        Set<String> marked = new LinkedHashSet<>();
        List<Move> moves = new ArrayList<>();
        for (Summand term : summands) {
            List<Move> own = movesOf(term);
            moves.addAll(own);
            if (term.other.isEmpty() && !own.isEmpty()) {
                states.add(outer());
                marked.add(outer());
            }
            if (term.other.isEmpty()
                    && Gnfas.alternatives(term.coefficient).anyMatch(Regex.Epsilon.class::isInstance)) {
                marked.add(term.unknown);
            }
        }
        List<String> ends = List.copyOf(marked);
        return Gnfas.of(List.copyOf(states), alphabet, isLeft() ? ends : goals, isLeft() ? goals : ends, moves);
    }

    /** The terms of each unknown's equation, with the constants last. */
    public Map<String, List<Summand>> equations() {
        Map<String, List<Summand>> equations = new LinkedHashMap<>();
        unknowns.forEach(unknown -> equations.put(unknown, new ArrayList<>()));
        summands.stream()
                .sorted(Comparator.comparing(term -> term.other.isEmpty()))
                .forEach(term ->
                        Objects.requireNonNull(equations.get(term.unknown)).add(term));
        return equations;
    }
}
