package nerode.ide.steps;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.ToRegex.Subject;
import nerode.ide.writing.Spelling;
import nerode.notation.machine.Gnfas;
import nerode.notation.machine.Move;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.expression.Label;
import nerode.theory.expression.Regex;
import nerode.theory.expression.StateElimination;

/** State elimination: each new label with its calculation, and the machine that each step leaves. */
final class EliminationSteps implements StateElimination.Listener {
    /** Past this, the edges that stay as they are are not listed again after each step. */
    private static final int MOST_RELISTED = 30;

    private final Subject subject;
    private final Spelling spelling;
    private final Prose prose;
    private final Calculation calculation;
    private final Names states;
    private final SortedMap<Integer, SortedMap<Integer, Regex>> edges = new TreeMap<>();

    private EliminationSteps(Subject subject, Spelling spelling, Prose prose, Budget budget) {
        this.subject = subject;
        this.spelling = spelling;
        this.prose = prose;
        this.calculation = new Calculation(spelling, Set.of(), budget);
        List<String> old = subject.states().all();
        this.states = new Names(Stream.concat(
                        old.stream(), Stream.of(Gnfas.fresh(Gnfas.START, old), Gnfas.fresh(Gnfas.ACCEPT, old)))
                .toList());
    }

    static void write(Subject subject, int[] first, Spelling spelling, Prose prose, Budget budget) {
        EliminationSteps steps = new EliminationSteps(subject, spelling, prose, budget);
        prose.heading(2, "State elimination");
        prose.say(
                "Add the states {} and {}, joined by ε to the old start and from the old final states. Moves between the"
                        + " same two states become one edge, which reads their union.",
                steps.states.name(steps.start()),
                steps.states.name(steps.start() + 1));
        RegexSteps.noteUseless(subject, prose, budget);
        Regex result = StateElimination.expression(subject.gnfa(), first, steps, budget);
        prose.say(
                result instanceof Regex.EmptySet
                        ? "No edge is left, so the expression is {}."
                        : "The one edge that is left reads {}.",
                steps.calculation.print(result));
    }

    private int start() {
        return subject.states().size();
    }

    @Override
    public void began(List<Label> labels) {
        labels.forEach(this::put);
        labels.stream().filter(label -> calculation.changes(label.reads())).forEach(this::calculate);
        calculation.flush(prose);
        writeMachine();
        prose.say(
                "To remove a state k, give each pair of an edge from p into k and an edge from k to q the label {}. Here R(p,q)"
                        + " is the label from p to q, and a part that has no edge is left out.",
                "R(p,q) + R(p,k) R(k,k)* R(k,q)");
    }

    @Override
    public void removed(int state, List<Label> changed) {
        prose.heading(3, "Remove " + states.name(state));
        edges.remove(state);
        edges.values().forEach(targets -> targets.remove(state));
        changed.forEach(this::put);
        changed.forEach(this::calculate);
        calculation.flush(prose);
        int count = edges.values().stream().mapToInt(Map::size).sum();
        if (count > 1 && count <= MOST_RELISTED) {
            writeMachine();
        }
    }

    private void put(Label label) {
        if (!(label.reads().result() instanceof Regex.EmptySet)) {
            edges.computeIfAbsent(label.from(), from -> new TreeMap<>())
                    .put(label.to(), label.reads().result());
        }
    }

    private void calculate(Label label) {
        calculation.chain("R(" + states.name(label.from()) + "," + states.name(label.to()) + ")", label.reads());
    }

    private void writeMachine() {
        List<Move> moves = edges.entrySet().stream()
                .sorted(Comparator.comparing(source -> source.getKey() != start()))
                .flatMap(source -> source.getValue().entrySet().stream()
                        .map(edge ->
                                Gnfas.edge(states.name(source.getKey()), edge.getValue(), states.name(edge.getKey()))))
                .toList();
        prose.table(
                List.of("from", "to", "reads"),
                moves.stream()
                        .map(move -> List.of(move.from(), move.to(), calculation.print(Gnfas.label(move))))
                        .toList());
        List<String> start = List.of(states.name(start()));
        List<String> accept = List.of(states.name(start() + 1));
        List<String> left = Stream.of(
                        start,
                        moves.stream()
                                .flatMap(move -> Stream.of(move.from(), move.to()))
                                .toList(),
                        accept)
                .flatMap(List::stream)
                .distinct()
                .toList();
        Tables.diagram(Gnfas.of(left, spelling.alphabet().all(), start, accept, moves), spelling, prose);
    }
}
