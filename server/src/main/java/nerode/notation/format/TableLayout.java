package nerode.notation.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.line.Characters;
import nerode.notation.line.Line;
import nerode.notation.line.Token;
import nerode.notation.machine.Cells;
import nerode.notation.machine.Table;

/** Aligns a table, drawn as the conversions print one. */
final class TableLayout {
    private final Table table;
    private final Line header;
    private final List<Cells> rows;
    private final boolean barred;
    private final boolean framed;

    private TableLayout(Table table, Line header) {
        this.table = table;
        this.header = header;
        this.rows = table.rows().stream().map(row -> Cells.ofRow(row.line())).toList();
        this.barred = Stream.concat(Stream.of(Cells.ofHeader(header)), rows.stream())
                .anyMatch(cells -> cells.separator() == Table.Separator.BARS);
        // With no corner, a header begins with a bar whether or not the table has a frame.
        this.framed = rows.stream().anyMatch(row -> beginsWithBar(row.line()))
                || (beginsWithBar(header) && !table.corner().isEmpty())
                || (barred && rows.isEmpty());
    }

    /** The text of its lines by their numbers, for a table that was read whole; none if only tabs can show its cells. */
    static Map<Integer, String> of(Table table) {
        boolean announced = !beginsWithBar(table.lines().get(0));
        return table.lines().stream()
                .skip(announced ? 1 : 0)
                .filter(line -> !Cells.isRule(line))
                .findFirst()
                .map(header -> new TableLayout(table, header).draw())
                .orElse(Map.of());
    }

    private static boolean beginsWithBar(Line line) {
        return line.tokens().get(0).is(Token.Sort.BAR);
    }

    private Map<Integer, String> draw() {
        List<String> headings = new ArrayList<>(table.corner().isEmpty() ? List.of("") : List.of());
        Cells.ofHeader(header).filled().forEach(cell -> headings.add(Spacing.tidy(header, cell)));
        List<List<String>> grid = new ArrayList<>(List.of(headings));
        int marksWidth = Spacing.widest(rows.stream().map(TableLayout::marks));
        for (Cells row : rows) {
            List<String> cells = new ArrayList<>();
            row.fitted(headings.size()).forEach(cell -> cells.add(Spacing.tidy(row.line(), cell)));
            if (cells.size() != headings.size() || (!barred && cells.contains(""))) {
                return Map.of();
            }
            cells.set(
                    0, " ".repeat(Math.max(0, marksWidth - Characters.width(marks(row)))) + marks(row) + cells.get(0));
            grid.add(cells);
        }
        List<List<String>> padded = Spacing.inColumns(grid);
        Map<Integer, String> drawn = new HashMap<>(Map.of(header.index(), join(padded.get(0))));
        for (int i = 0; i < rows.size(); i++) {
            drawn.put(rows.get(i).line().index(), join(padded.get(i + 1)));
        }
        table.lines().forEach(line -> drawn.computeIfAbsent(line.index(), index -> trimming(line, padded.get(0))));
        return drawn;
    }

    private static String marks(Cells row) {
        return row.marks().stream().map(mark -> mark.text() + " ").collect(Collectors.joining());
    }

    private String join(List<String> cells) {
        if (barred) {
            String row = String.join(" | ", cells);
            return framed ? "| " + row + " |" : row.stripTrailing();
        }
        return (cells.get(0) + "   " + String.join("  ", cells.subList(1, cells.size()))).stripTrailing();
    }

    /** The word {@code table}, or a line of dashes, which is drawn again with any of Markdown's colons. */
    private String trimming(Line line, List<String> headings) {
        String written = Spacing.tidy(line, line.tokens());
        List<String> parts = Stream.of(written.split("\\|", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
        if (!barred || parts.size() != headings.size() || !parts.stream().allMatch(part -> part.matches(":?-+:?"))) {
            return written;
        }
        List<String> dashes = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            String part = parts.get(i);
            int inner = Characters.width(headings.get(i)) - (framed || (i > 0 && i + 1 < parts.size()) ? 0 : 1);
            dashes.add(part.charAt(0) + "-".repeat(Math.max(1, inner)) + part.charAt(part.length() - 1));
        }
        return framed ? "|" + String.join("|", dashes) + "|" : String.join("|", dashes);
    }
}
