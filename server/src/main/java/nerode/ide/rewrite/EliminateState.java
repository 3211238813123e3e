package nerode.ide.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Gnfas;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.expression.Regex;
import nerode.theory.expression.Simplification;

/**
 * One step of state elimination. A start or a final state first hands its part to a new one.
 *
 * <pre>{@code
 * gnfa M          ⇒   gnfa M
 *   start s             start s
 *   final f             final f
 *   s -> p : a          s -> f : ab*c
 *   p -> p : b
 *   p -> f : c
 * }</pre>
 */
record EliminateState(String state) implements Rewrite {
    @Override
    public String target() {
        return "eliminate-state";
    }

    @Override
    public String title(Original original) {
        return "Eliminate this state (" + English.clipped(Quoting.name(state)) + ")";
    }

    @Override
    public String explanation(Original original) {
        return "Removes the state, and labels the ways round it with expressions.";
    }

    @Override
    public boolean fits(Original original) {
        return original.kind() == Kind.GNFA
                && !original.machineText().orElseThrow().form().isEquations();
    }

    /** The one start state that no edge enters would only be replaced by another such, and likewise the final state. */
    @Override
    public boolean changes(Original original, Budget budget) {
        Machine machine = original.machineText().orElseThrow().model();
        boolean source = machine.starts().equals(List.of(state))
                && !machine.finals().contains(state)
                && machine.moves().stream().noneMatch(edge -> edge.to().equals(state));
        boolean sink = machine.finals().equals(List.of(state))
                && !machine.starts().contains(state)
                && machine.moves().stream().noneMatch(edge -> edge.from().equals(state));
        return !source && !sink && !machine.moves().isEmpty();
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        Machine machine = withNewEnds(original.machineText().orElseThrow().model());
        Map<List<String>, Regex> labels = labels(machine);
        List<Regex> loop = Stream.ofNullable(labels.get(List.of(state, state)))
                .<Regex>map(Regex.Star::new)
                .toList();
        Map<List<String>, Regex> changed = new LinkedHashMap<>();
        List<String> others =
                machine.states().stream().filter(other -> !other.equals(state)).toList();
        List<String> targets = others.stream()
                .filter(to -> labels.containsKey(List.of(state, to)))
                .toList();
        for (String from : others.stream()
                .filter(other -> labels.containsKey(List.of(other, state)))
                .toList()) {
            for (String to : targets) {
                List<Regex> through = new ArrayList<>(loop);
                through.add(0, labels.get(List.of(from, state)));
                through.add(labels.get(List.of(state, to)));
                Regex before = labels.getOrDefault(List.of(from, to), new Regex.EmptySet());
                changed.put(
                        List.of(from, to),
                        Simplification.of(new Regex.Union(List.of(before, new Regex.Concat(through))), budget)
                                .result());
            }
        }
        Stream<Move> kept =
                machine.moves().stream().filter(edge -> !changed.containsKey(List.of(edge.from(), edge.to())));
        return Rewritten.to(machine.withMoves(
                        machine.states(), Stream.concat(kept, edges(changed)).toList())
                .without(Set.of(state)));
    }

    private Machine withNewEnds(Machine machine) {
        List<String> states = new ArrayList<>(machine.states());
        List<Move> edges = new ArrayList<>(machine.moves());
        List<String> starts = machine.starts();
        List<String> finals = machine.finals();
        if (starts.contains(state)) {
            String start = Gnfas.fresh("s", states);
            states.add(0, start);
            starts.forEach(old -> edges.add(Gnfas.edge(start, new Regex.Epsilon(), old)));
            starts = List.of(start);
        }
        if (finals.contains(state)) {
            String accept = Gnfas.fresh("f", states);
            states.add(accept);
            finals.forEach(old -> edges.add(Gnfas.edge(old, new Regex.Epsilon(), accept)));
            finals = List.of(accept);
        }
        return Gnfas.of(states, machine.alphabet(), starts, finals, edges);
    }

    /** With one edge, which reads the union, wherever there were several between two states. */
    static Machine withoutParallelEdges(Machine machine) {
        return machine.withMoves(machine.states(), edges(labels(machine)).toList());
    }

    private static Map<List<String>, Regex> labels(Machine machine) {
        return machine.moves().stream()
                .collect(Collectors.groupingBy(
                        edge -> List.of(edge.from(), edge.to()),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.mapping(Gnfas::label, Collectors.toList()),
                                all -> all.size() == 1 ? all.get(0) : new Regex.Union(all))));
    }

    private static Stream<Move> edges(Map<List<String>, Regex> labels) {
        return labels.entrySet().stream()
                .filter(edge -> !(edge.getValue() instanceof Regex.EmptySet))
                .map(edge -> Gnfas.edge(
                        edge.getKey().get(0), edge.getValue(), edge.getKey().get(1)));
    }
}
