package nerode.exchange;

import static nerode.exchange.DotGraph.label;
import static nerode.exchange.DotGraph.set;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import nerode.exchange.DotGraph.Attribute;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.Store;
import nerode.theory.Names;

/** A machine's state diagram for Graphviz: left to right, with the moves between two states on one arrow. */
public final class Dot {
    /** A longer label gets an ellipse, since its circle would dwarf the others. */
    private static final int LONGEST_IN_A_CIRCLE = 6;

    /** The moves from one state to another. */
    public record Arrow(String id, String from, String to, List<Move> moves) {}

    private final Machine machine;
    private final Names states;
    private final DotLabels labels;
    private final List<Arrow> arrows = new ArrayList<>();

    /** @param epsilon how to write the empty word */
    public Dot(Machine machine, String epsilon) {
        this.machine = machine;
        this.states = new Names(machine.states());
        this.labels = new DotLabels(machine, epsilon);
        Map<List<String>, List<Move>> parallel = new LinkedHashMap<>();
        for (Move move : machine.moves()) {
            parallel.computeIfAbsent(List.of(move.from(), move.to()), ends -> new ArrayList<>())
                    .add(move);
        }
        parallel.forEach((ends, moves) -> arrows.add(new Arrow("e" + arrows.size(), ends.get(0), ends.get(1), moves)));
    }

    /** The name of a state's node, which is its id in SVG too. */
    public String id(String state) {
        return "s" + states.indexOf(state);
    }

    public List<Arrow> arrows() {
        return arrows;
    }

    /** One move, as its arrow has it. */
    public String labelOf(Move move) {
        return labels.label(move);
    }

    /** The part among some states. One that has moves to or from the others is dashed. */
    public String text(String name, Predicate<String> shown) {
        DotGraph graph = new DotGraph(name)
                .node("graph", set("rankdir", "LR"), set("fontname", "Helvetica"), set("fontsize", 11))
                .node("node", set("fontname", "Helvetica"), set("shape", "circle"))
                .node("edge", set("fontname", "Helvetica"), set("fontsize", 13), set("arrowsize", 0.8));
        if (machine.store() instanceof Store.Stack stack) {
            Captions.of(stack, labels::symbol).ifPresent(caption -> graph.node("graph", set("label", caption)));
        }
        Set<String> cut = new HashSet<>();
        arrows.stream()
                .filter(arrow -> shown.test(arrow.from()) != shown.test(arrow.to()))
                .forEach(arrow -> cut.addAll(List.of(arrow.from(), arrow.to())));
        // Graphviz turns back the arrows that close a cycle, searching from the first node: so the starts come first.
        for (String start : machine.starts().stream().filter(shown).toList()) {
            graph.node("start_" + id(start), set("shape", "none"), set("label", ""), set("width", 0), set("height", 0));
        }
        Set<String> finals = Set.copyOf(machine.finals());
        machine.states().stream()
                .filter(shown)
                .forEach(state -> graph.node(id(state), look(state, finals.contains(state), cut.contains(state))));
        machine.starts().stream().filter(shown).forEach(start -> graph.edge("start_" + id(start), id(start)));
        for (Arrow arrow : arrows) {
            if (shown.test(arrow.from()) && shown.test(arrow.to())) {
                graph.edge(id(arrow.from()), id(arrow.to()), set("id", arrow.id()), label(labels.lines(arrow.moves())));
            }
        }
        return graph.text();
    }

    private Attribute[] look(String state, boolean isFinal, boolean isCut) {
        String name = labels.state(state);
        boolean rejects =
                machine.store() instanceof Store.Tapes tapes && tapes.rejects().contains(state);
        List<Attribute> look = new ArrayList<>(
                List.of(set("id", id(state)), label(rejects ? List.of(name, "(reject)") : List.of(name))));
        if (rejects || name.codePointCount(0, name.length()) > LONGEST_IN_A_CIRCLE) {
            look.add(set("shape", "ellipse"));
            look.add(set("peripheries", isFinal ? 2 : 1));
        } else if (isFinal) {
            look.add(set("shape", "doublecircle"));
        }
        if (isCut) {
            look.add(set("style", "dashed"));
        }
        return look.toArray(Attribute[]::new);
    }
}
