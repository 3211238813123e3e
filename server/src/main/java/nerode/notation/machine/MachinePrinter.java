package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.layout.Frame;
import nerode.notation.layout.Printed;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Empties;
import nerode.notation.line.Habits;
import nerode.notation.line.Line;
import nerode.notation.machine.Declaration.Role;

/**
 * Prints a machine in place of another definition. Where the states keep their names, so do the lines that still
 * hold; otherwise all is printed afresh, state by state.
 */
public final class MachinePrinter {
    private final Machine machine;
    private final Rewritten rewritten;
    private final Optional<MachineText> old;
    private final Frame frame;
    private final MachineStyle style;
    private final MovePrinter printer;
    private final List<WrittenMove> oldMoves;
    private final List<Table> oldTables;
    private final List<Printed> printed = new ArrayList<>();

    public MachinePrinter(Rewritten rewritten, Optional<MachineText> old, Frame frame, Habits habits, Empties empties) {
        this.machine = (Machine) rewritten.model();
        this.rewritten = rewritten;
        this.old = old.map(MachineText::withoutExpressions);
        this.frame = frame;
        this.style = new MachineStyle(machine, this.old, habits, empties);
        this.printer = new MovePrinter(machine.kind(), style);
        this.oldMoves = this.old.map(MachineText::moves).orElse(List.of());
        this.oldTables = old.map(MachineText::tables).orElse(List.of());
    }

    /** @param wanted the form of the moves; the user's own if empty */
    public List<Printed> print(Optional<Form> wanted) {
        Form form = wanted.or(() -> old.map(MachineText::form)).orElse(Form.EDGES);
        if (form.isEquations() || (form == Form.TABLE && !machine.fitsTable())) {
            form = Form.EDGES;
        }
        List<Declaration> kept = old.map(MachineText::declarations).orElse(List.of()).stream()
                .filter(each -> !(wanted.equals(Optional.of(Form.TABLE)) && isMarkedInTable(each.role())))
                .toList();
        boolean table = form == Form.TABLE;
        DeclarationPrinter declarations = new DeclarationPrinter(
                machine,
                kept.stream()
                        .filter(each -> !(table && each.role() == Role.OUTPUT))
                        .toList(),
                style,
                frame,
                form);
        printed.addAll(declarations.print());
        int place = placeOfMoves();
        rewritten.notes().forEach(note -> printed.add(Printed.added(frame.indent() + "// " + note, place)));
        if (table) {
            printTable(declarations, place);
        } else if (wanted.isEmpty()
                && old.isPresent()
                && oldTables.isEmpty()
                && rewritten.origins().isEmpty()) {
            printInPlace(form, place);
        } else {
            printAfresh(form, place);
        }
        return printed;
    }

    private static boolean isMarkedInTable(Role role) {
        return role == Role.START || role == Role.FINAL;
    }

    private int placeOfMoves() {
        Stream<Line> lines = Stream.concat(
                oldMoves.stream().map(WrittenMove::line),
                oldTables.stream().map(table -> table.lines().get(0)));
        int afterDeclarations = old.stream()
                .flatMap(text -> text.declarations().stream())
                .mapToInt(each -> each.line().index())
                .max()
                .orElse(frame.place());
        return lines.mapToInt(Line::index).min().orElse(afterDeclarations);
    }

    private void printTable(DeclarationPrinter declarations, int place) {
        Set<String> starts = declarations.leavesOut(Role.START) ? Set.copyOf(machine.starts()) : Set.of();
        Set<String> finals = declarations.leavesOut(Role.FINAL) ? Set.copyOf(machine.finals()) : Set.of();
        TablePrinter.Lines lines =
                new TablePrinter(machine, oldTables.stream().findFirst(), style).print(starts, finals);
        Map<String, List<Integer>> linesOf = linesByState();
        Set<Integer> rowLines = linesOf.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        List<Integer> headLines = oldTables.stream()
                .flatMap(table -> table.lines().stream())
                .map(Line::index)
                .filter(line -> !rowLines.contains(line))
                .toList();
        lines.head().forEach(line -> printed.add(new Printed(frame.indent() + line, place, headLines)));
        for (int i = 0; i < lines.rows().size(); i++) {
            List<Integer> heirOf = inherited(machine.states().get(i), linesOf);
            printed.add(new Printed(frame.indent() + lines.rows().get(i), place, heirOf));
        }
    }

    private void printAfresh(Form form, int place) {
        Map<String, List<Integer>> linesOf = linesByState();
        Map<List<String>, List<Integer>> linesOfMove = new HashMap<>();
        for (WrittenMove move : oldMoves) {
            if (move.form() != Form.TABLE) {
                linesOfMove
                        .computeIfAbsent(List.of(move.from().name(), move.read().name()), key -> new ArrayList<>())
                        .add(move.line().index());
            }
        }
        Set<Integer> ownLines =
                linesOfMove.values().stream().flatMap(List::stream).collect(Collectors.toSet());
        Set<String> begun = new HashSet<>();
        for (List<Move> moves : printer.group(inPrintingOrder(machine.moves()), form)) {
            String from = moves.get(0).from();
            List<Integer> heirOf = new ArrayList<>();
            if (begun.add(from)) {
                inherited(from, linesOf).stream()
                        .filter(line -> !ownLines.contains(line))
                        .forEach(heirOf::add);
            }
            for (String origin : originsOf(from)) {
                moves.forEach(move -> heirOf.addAll(linesOfMove.getOrDefault(List.of(origin, move.read()), List.of())));
            }
            printed.add(new Printed(frame.indent() + printer.line(moves, form), place, heirOf));
        }
    }

    private void printInPlace(Form form, int place) {
        Set<Move> unprinted = new LinkedHashSet<>(inPrintingOrder(machine.moves()));
        Map<Integer, List<WrittenMove>> byLine = oldMoves.stream()
                .collect(Collectors.groupingBy(move -> move.line().index(), LinkedHashMap::new, Collectors.toList()));
        Map<Integer, List<Move>> staying = new HashMap<>();
        Map<String, Integer> lastLineOf = new HashMap<>();
        Map<List<String>, List<Move>> joinable = new HashMap<>();
        int end = place;
        for (List<WrittenMove> written : byLine.values()) {
            WrittenMove first = written.get(0);
            List<Move> moves = new ArrayList<>();
            written.stream().map(WrittenMove::move).filter(unprinted::remove).forEach(moves::add);
            end = first.line().index();
            staying.put(end, moves);
            lastLineOf.put(first.from().name(), end);
            if (!moves.isEmpty() && first.form() == form) {
                joinable.putIfAbsent(printer.lineKey(moves.get(0), form), moves);
            }
        }
        List<Move> alone = new ArrayList<>();
        for (Move move : unprinted) {
            boolean joins = form == Form.DELTA || !style.putsOneLabelOnAnEdge();
            (joins ? joinable.getOrDefault(printer.lineKey(move, form), alone) : alone).add(move);
        }
        byLine.forEach((line, written) -> reprint(written, staying.getOrDefault(line, List.of())));
        for (List<Move> moves : printer.group(alone, form)) {
            int below = lastLineOf.getOrDefault(moves.get(0).from(), end);
            printed.add(Printed.added(frame.indent() + printer.line(moves, form), below));
        }
    }

    private void reprint(List<WrittenMove> written, List<Move> moves) {
        Line line = written.get(0).line();
        Form form = written.get(0).form();
        boolean sameKind = old.orElseThrow().model().kind() == machine.kind();
        if (moves.equals(written.stream().map(WrittenMove::move).toList()) && (sameKind || form == Form.EDGES)) {
            printed.add(Printed.unchanged(line));
        } else {
            printer.group(moves, form)
                    .forEach(group -> printed.add(Printed.inPlaceOf(line, line.indent() + printer.line(group, form))));
        }
    }

    private List<Move> inPrintingOrder(List<Move> moves) {
        Map<String, Integer> states = positions(machine.states());
        Map<String, Integer> symbols = positions(machine.alphabet());
        return moves.stream()
                .sorted(Comparator.<Move>comparingInt(move -> states.getOrDefault(move.from(), 0))
                        .thenComparingInt(move -> symbols.getOrDefault(move.read(), symbols.size())))
                .toList();
    }

    private static Map<String, Integer> positions(List<String> names) {
        Map<String, Integer> positions = new HashMap<>();
        names.forEach(name -> positions.put(name, positions.size()));
        return positions;
    }

    /** The old lines that give each state's moves. */
    private Map<String, List<Integer>> linesByState() {
        Map<String, List<Integer>> lines = new HashMap<>();
        oldTables.stream()
                .flatMap(table -> table.rows().stream())
                .forEach(row -> lines.computeIfAbsent(row.state().name(), state -> new ArrayList<>())
                        .add(row.line().index()));
        oldMoves.stream()
                .filter(move -> move.form() != Form.TABLE)
                .forEach(move -> lines.computeIfAbsent(move.from().name(), state -> new ArrayList<>())
                        .add(move.line().index()));
        return lines;
    }

    private List<Integer> inherited(String state, Map<String, List<Integer>> linesOf) {
        return originsOf(state).stream()
                .flatMap(origin -> linesOf.getOrDefault(origin, List.of()).stream())
                .toList();
    }

    private List<String> originsOf(String state) {
        return rewritten.origins().getOrDefault(state, List.of(state));
    }
}
