package nerode.exchange.jflap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.exchange.Layout;
import nerode.exchange.Point;
import nerode.exchange.Refusal;
import nerode.notation.line.Kind;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.Store;

/** Writes a machine in the layout of JFLAP 7.1. */
final class MachineExport {
    private static final double PIXELS_A_CENTIMETRE = 50;
    private static final int MARGIN = 100;

    private final Machine machine;
    private final Layout layout;
    private final Map<String, String> ids = new HashMap<>();
    private final XmlWriter xml;
    private final double top;

    private MachineExport(Machine machine) {
        this.machine = machine;
        this.layout = new Layout(machine, "λ");
        Kind kind = machine.kind();
        this.xml = new XmlWriter(
                kind.isTransducer() ? kind.keyword() : kind.hasTape() ? "turing" : kind.isPushdown() ? "pda" : "fa");
        this.top = layout.routes().stream()
                .mapToDouble(route -> route.middle().y())
                .reduce(0, Math::max);
    }

    static String of(Machine machine) {
        if (machine.kind() == Kind.GNFA) {
            throw new Refusal("JFLAP's files have no expressions as labels; convert it to an nfa or a regex first");
        }
        JflapNormalForm normal = JflapNormalForm.of(machine);
        return new MachineExport(normal.machine()).write(normal.notes());
    }

    private String write(List<String> notes) {
        if (machine.store() instanceof Store.Tapes tapes) {
            // Even for one tape: without it, JFLAP 7.1 asks whether the machine has building blocks.
            xml.leaf("tapes", String.valueOf(tapes.count()));
        }
        xml.open("automaton");
        Set<String> finals = Set.copyOf(machine.finals());
        machine.states().forEach(state -> state(state, finals.contains(state)));
        layout.routes().forEach(route -> route.arrow().moves().forEach(move -> transition(move, route)));
        if (!notes.isEmpty()) {
            double bottom = machine.states().stream()
                    .mapToDouble(state -> layout.place(state).y())
                    .min()
                    .orElse(0);
            xml.open("note").leaf("text", String.join("\n", notes));
            place("x", "y", new Point(0, bottom - 2));
        }
        return xml.finish();
    }

    private void state(String state, boolean isFinal) {
        String id = String.valueOf(ids.size());
        ids.put(state, id);
        xml.open("state", "id", id, "name", state);
        place("x", "y", layout.place(state));
        if (machine.starts().contains(state)) {
            xml.leaf("initial", "");
        }
        if (isFinal) {
            xml.leaf("final", "");
        }
        if (machine.kind() == Kind.MOORE) {
            xml.leaf("output", outputOf(state));
        }
        xml.close();
    }

    private void transition(Move move, Layout.Route route) {
        xml.open("transition")
                .leaf("from", ids.getOrDefault(move.from(), ""))
                .leaf("to", ids.getOrDefault(move.to(), ""));
        if (!route.isLoop() && route.angle() != 0) {
            // JFLAP's curve is quadratic, and passes halfway between its control point and the straight line.
            Point from = layout.place(move.from());
            Point to = layout.place(move.to());
            place(
                    "controlx",
                    "controly",
                    new Point(
                            2 * route.middle().x() - (from.x() + to.x()) / 2,
                            2 * route.middle().y() - (from.y() + to.y()) / 2));
        }
        if (move.effect() instanceof Effect.Tape tape) {
            for (int i = 0; i < tape.reads().size(); i++) {
                String[] number =
                        tape.reads().size() == 1 ? new String[0] : new String[] {"tape", String.valueOf(i + 1)};
                xml.leaf("read", tape.reads().get(i).replace(Conventions.BLANK, ""), number)
                        .leaf("write", tape.writes().get(i).replace(Conventions.BLANK, ""), number)
                        .leaf("move", tape.directions().get(i), number);
            }
        } else {
            xml.leaf("read", move.read());
        }
        if (move.effect() instanceof Effect.Stack stack) {
            xml.leaf("pop", String.join("", stack.pop())).leaf("push", String.join("", stack.push()));
        } else if (move.effect() instanceof Effect.Output output) {
            xml.leaf("transout", written(output.symbol()));
        } else if (machine.kind() == Kind.MOORE) {
            xml.leaf("transout", outputOf(move.to()));
        }
        xml.close();
    }

    private String outputOf(String state) {
        return written(Optional.ofNullable(machine.outputs().get(state))
                .orElseThrow(() -> new Refusal("the state " + state + " has no output")));
    }

    private static String written(String output) {
        return output.equals(Conventions.NO_OUTPUT) ? "" : output;
    }

    private void place(String x, String y, Point point) {
        xml.leaf(x, String.valueOf(MARGIN + Math.round(point.x() * PIXELS_A_CENTIMETRE)))
                .leaf(y, String.valueOf(MARGIN + Math.round((top - point.y()) * PIXELS_A_CENTIMETRE)));
    }
}
