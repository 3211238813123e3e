package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nerode.notation.line.Characters;
import nerode.notation.line.Kind;
import nerode.notation.line.Lexer;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token.Sort;
import nerode.notation.machine.Table.Separator;
import nerode.text.Source;

/** Prints all of a machine's moves as one aligned table, drawn as the user's own table is. */
final class TablePrinter {
    /** The lines above the rows, and a row for each state in order. */
    record Lines(List<String> head, List<String> rows) {}

    private record Column(String heading, String symbol) {}

    /** Past this a cell is not padded to, or one long name would widen every row. */
    private static final int WIDEST_COLUMN = 60;

    private final Machine machine;
    private final Optional<Table> old;
    private final MachineStyle style;
    private final MovePrinter printer;
    private final Map<List<String>, List<Move>> cells;
    private final Separator separator;

    TablePrinter(Machine machine, Optional<Table> old, MachineStyle style) {
        this.machine = machine;
        this.old = old;
        this.style = style;
        this.printer = new MovePrinter(machine.kind(), style);
        this.cells = MovePrinter.grouped(machine.moves(), move -> List.of(move.from(), move.read()));
        this.separator = old.map(Table::separator).orElse(Separator.SPACES);
    }

    /** @param starts the states to mark with an arrow, as {@code finals} are with a star */
    Lines print(Set<String> starts, Set<String> finals) {
        List<Column> columns = columns();
        boolean outputs = machine.kind() == Kind.MOORE;
        List<List<String>> grid = new ArrayList<>();
        List<String> header = new ArrayList<>(List.of(old.map(Table::corner)
                .filter(corner -> !machine.names().contains(corner))
                .orElse("")));
        columns.forEach(column -> header.add(column.heading()));
        if (outputs) {
            header.add("output");
        }
        grid.add(header);
        List<String> marks = marks(starts, finals);
        for (String state : machine.states()) {
            List<String> row = new ArrayList<>(List.of(marks.get(grid.size() - 1) + notKeyword(style.state(state))));
            columns.forEach(column -> row.add(cell(state, column.symbol())));
            if (outputs) {
                row.add(
                        machine.outputs().containsKey(state)
                                ? heading(machine.outputs().getOrDefault(state, ""))
                                : "-");
            }
            grid.add(row);
        }
        return draw(grid);
    }

    private List<String> marks(Set<String> starts, Set<String> finals) {
        String arrow = old.stream()
                .flatMap(table -> table.rows().stream())
                .map(Table.Row::startMark)
                .filter(mark -> !mark.isEmpty())
                .findFirst()
                .orElse(style.arrow().strip());
        List<String> marks = machine.states().stream()
                .map(state -> (starts.contains(state) ? arrow + " " : "") + (finals.contains(state) ? "* " : ""))
                .toList();
        int widest = separator == Separator.TABS
                ? 0
                : marks.stream().mapToInt(String::length).max().orElse(0);
        return marks.stream()
                .map(mark -> " ".repeat(Math.max(0, widest - mark.length())) + mark)
                .toList();
    }

    /** The user's own columns, where each still holds one thing, and then the other symbols. */
    private List<Column> columns() {
        Set<String> wanted =
                new LinkedHashSet<>(machine.kind().hasTape() ? machine.store().symbols() : machine.alphabet());
        if (machine.moves().stream().anyMatch(Move::readsNothing)) {
            wanted.add(Mention.EPSILON);
        }
        List<Column> columns = new ArrayList<>();
        for (Table.Column column : old.map(Table::columns).orElse(List.of())) {
            List<String> symbols = column.symbols().stream().map(Mention::name).toList();
            if (!symbols.isEmpty() && wanted.containsAll(symbols) && areAlike(symbols)) {
                columns.add(new Column(column.heading(), symbols.get(0)));
                wanted.removeAll(new HashSet<>(symbols));
            }
        }
        wanted.forEach(symbol -> columns.add(new Column(heading(symbol), symbol)));
        return columns;
    }

    private String heading(String symbol) {
        return symbol.equals("-") ? Quoting.quoted(symbol) : notKeyword(style.symbol(symbol));
    }

    private boolean areAlike(List<String> symbols) {
        return machine.states().stream()
                .allMatch(state -> symbols.stream()
                        .skip(1)
                        .allMatch(symbol -> cell(state, symbol).equals(cell(state, symbols.get(0)))));
    }

    private String cell(String state, String symbol) {
        List<Move> moves = cells.get(List.of(state, symbol));
        String none = old.map(Table::emptyCell).orElse("-");
        return moves != null
                ? printer.targets(moves, Form.TABLE)
                : none.isEmpty() && separator != Separator.BARS ? "-" : none;
    }

    /** A line that began with a keyword could be taken for a statement or a header. */
    private String notKeyword(String text) {
        Line line = Lexer.line(new Source(text), 0);
        boolean reserved =
                Kind.withKeyword(line.keyword()).isPresent() || TableExtent.beginsLikeStatement(line, machine.kind());
        return reserved ? Quoting.quoted(text) : text;
    }

    private Lines draw(List<List<String>> grid) {
        int[] widths = new int[grid.get(0).size()];
        for (List<String> row : grid) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.min(WIDEST_COLUMN, Math.max(widths[i], Characters.width(row.get(i))));
            }
        }
        List<Line> oldLines = old.map(Table::lines).orElse(List.of());
        boolean framed = oldLines.stream()
                .skip(oldLines.size() - Math.min(1, oldLines.size()))
                .anyMatch(line -> line.tokens().get(0).is(Sort.BAR));
        List<String> head = new ArrayList<>();
        if (oldLines.isEmpty() || !oldLines.get(0).tokens().get(0).is(Sort.BAR)) {
            head.add(oldLines.isEmpty() ? "table" : oldLines.get(0).code().strip());
        } else {
            framed = true;
        }
        head.add(join(grid.get(0), widths, framed));
        if (oldLines.stream().anyMatch(Cells::isRule)) {
            List<String> dashes = Arrays.stream(widths).mapToObj("-"::repeat).toList();
            head.add(join(dashes, widths, framed).replace(' ', '-').replace('\t', '-'));
        }
        List<String> rows = new ArrayList<>();
        for (List<String> row : grid.subList(1, grid.size())) {
            rows.add(join(row, widths, framed));
        }
        return new Lines(head, rows);
    }

    private String join(List<String> row, int[] widths, boolean framed) {
        if (separator == Separator.TABS && !framed) {
            return String.join("\t", row);
        }
        List<String> padded = new ArrayList<>();
        for (int i = 0; i < widths.length; i++) {
            padded.add(row.get(i) + " ".repeat(Math.max(0, widths[i] - Characters.width(row.get(i)))));
        }
        if (framed) {
            return "| " + String.join(" | ", padded) + " |";
        }
        if (separator == Separator.BARS) {
            return String.join(" | ", padded).stripTrailing();
        }
        return (padded.get(0) + "   " + String.join("  ", padded.subList(1, padded.size()))).stripTrailing();
    }
}
