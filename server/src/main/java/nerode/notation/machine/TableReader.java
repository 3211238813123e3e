package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.notation.line.Cursor;
import nerode.notation.line.Empties;
import nerode.notation.line.Fix;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Phrases;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.Unreadable;
import nerode.notation.machine.Dialect.Target;
import nerode.notation.machine.Table.Column;
import nerode.notation.machine.Table.Row;
import nerode.notation.machine.Table.Separator;

/** Reads the header and rows of one table. */
final class TableReader {
    private final Reading reading;
    private final Parts parts;
    private final Symbols symbols;
    private final Dialect dialect;
    private final List<Column> columns = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private String corner = "";
    private String emptyCell = "-";
    private boolean hasOutputs;

    TableReader(Reading reading, Parts parts, Symbols symbols) {
        this.reading = reading;
        this.parts = parts;
        this.symbols = symbols;
        this.dialect = Dialect.of(parts.kind);
    }

    void read(TableExtent extent) {
        extent.content().forEach(reading::claim);
        for (Line line : extent.trimmings()) {
            reading.attempt(line, cursor -> {
                if (extent.content().isEmpty()) {
                    throw Unreadable.at(
                            Token.spanOf(line.tokens()),
                            "Expected the table's symbols on the next line, then its rows.");
                }
            });
        }
        if (extent.content().isEmpty()) {
            return;
        }
        Cells header = Cells.ofHeader(extent.content().get(0));
        List<Cells> body = extent.content().stream().skip(1).map(Cells::ofRow).toList();
        if (!reading.attempt(header.line(), cursor -> readHeader(cursor, header, body))) {
            return;
        }
        body.forEach(row -> reading.attempt(row.line(), cursor -> readRow(cursor, row)));
        List<Line> lines = Stream.concat(extent.trimmings().stream(), extent.content().stream())
                .sorted(Comparator.comparingInt(Line::index))
                .toList();
        Separator separator = body.isEmpty() ? header.separator() : body.get(0).separator();
        parts.add(new Table(lines, separator, corner, columns, rows, emptyCell));
    }

    private void readHeader(Cursor line, Cells header, List<Cells> body) {
        if (parts.kind.isPushdown() || symbols.store().tapes > 1) {
            throw Unreadable.at(
                    Token.spanOf(header.line().tokens()),
                    "Expected edges or δ: a table has no room for a stack or for several tapes.");
        }
        List<List<Token>> cells = header.filled();
        if (hasCorner(header, body)) {
            corner = line.written(Token.spanOf(cells.get(0)));
            cells = cells.subList(1, cells.size());
        }
        if (parts.kind == Kind.MOORE && !cells.isEmpty()) {
            List<Token> last = cells.get(cells.size() - 1);
            hasOutputs = last.size() == 1 && last.get(0).keyword().equals("output");
            cells = cells.subList(0, cells.size() - (hasOutputs ? 1 : 0));
        }
        if (cells.isEmpty() && !hasOutputs) {
            throw line.expected("the table's symbols");
        }
        for (List<Token> cell : cells) {
            List<Mention> heading = new FiniteDialect()
                    .readLabels(line.over(cell), symbols).stream()
                            .map(Dialect.Label::read)
                            .toList();
            columns.add(new Column(line.written(Token.spanOf(cell)), heading));
        }
    }

    /** The first heading is a corner if the rows are too short for it, unless it is evidently a symbol. */
    private boolean hasCorner(Cells header, List<Cells> body) {
        List<List<Token>> cells = header.filled();
        if (cells.size() < 2 || header.cells().get(0).isEmpty()) {
            return false;
        }
        String first = Token.textOf(cells.get(0));
        if (isEvidentlySymbol(first) || symbols.alphabet().orElse(List.of()).contains(first)) {
            return false;
        }
        if (body.isEmpty()) {
            return first.equals("δ");
        }
        long full = body.stream().filter(row -> width(row) > cells.size()).count();
        boolean trimmed = body.stream().anyMatch(row -> row.separator() == Separator.TABS);
        return (trimmed && !first.equals("δ")) ? full == 0 : 2 * full < body.size();
    }

    /** A digit or a small letter, but for the q and s that may head a column of states. */
    private static boolean isEvidentlySymbol(String heading) {
        return heading.matches("[0-9a-prt-z]");
    }

    private static int width(Cells row) {
        boolean spare =
                row.separator() == Separator.TABS || !row.line().tokens().get(0).is(Sort.BAR);
        return spare ? row.filled().size() : row.cells().size();
    }

    private void readRow(Cursor line, Cells row) {
        int width = columns.size() + (hasOutputs ? 1 : 0);
        List<List<Token>> cells = row.fitted(1 + width);
        Mention state = readState(line.over(cells.isEmpty() ? List.of() : cells.get(0)));
        if (cells.size() != 1 + width) {
            throw Unreadable.at(
                    Token.spanOf(row.line().tokens()),
                    "Expected " + Phrases.count(width, "cell") + " after " + state.name()
                            + ", one for each column, but found " + (cells.size() - 1)
                            + ". Write - for no move, and {q, r} for several.");
        }
        List<WrittenMove> moves = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            for (Target target : readCell(line, cells.get(i + 1))) {
                for (Mention symbol : columns.get(i).symbols()) {
                    moves.add(new WrittenMove(
                            state,
                            symbol,
                            target.state(),
                            dialect.effect(Dialect.Label.of(symbol), target),
                            Form.TABLE,
                            row.line(),
                            target.state().span()));
                }
            }
        }
        Optional<Token> arrow =
                row.marks().stream().filter(mark -> mark.is(Sort.ARROW)).findFirst();
        Optional<Token> star =
                row.marks().stream().filter(mark -> !mark.is(Sort.ARROW)).findFirst();
        star.ifPresent(mark -> parts.refuseFinalInTransducer(mark.span()));
        if (hasOutputs
                && !cells.get(width).isEmpty()
                && !cells.get(width).get(0).is("-")) {
            Cursor cell = line.over(cells.get(width));
            Mention output = symbols.readOutput(cell);
            cell.expectEnd("one output symbol");
            parts.addOutput(state, output);
        }
        rows.add(new Row(row.line(), state, arrow.map(Token::text).orElse(""), star.isPresent()));
        parts.moves.addAll(moves);
    }

    private static Mention readState(Cursor cell) {
        List<Token> tokens = cell.rest();
        if (cell.peek().is("{") && tokens.get(tokens.size() - 1).is("}")) {
            String name =
                    "[" + Token.textOf(tokens.subList(1, tokens.size() - 1)).replace(" ", "") + "]";
            throw Unreadable.at(
                    Token.spanOf(tokens),
                    "Expected a state, but found a set. A state made of others is written " + Phrases.clipped(name)
                            + ".",
                    Fix.replace(Token.spanOf(tokens), name));
        }
        Mention state = cell.name("the row's state");
        cell.expectEnd("only the state in a row's first cell, with any -> and * before it");
        return state;
    }

    private List<Target> readCell(Cursor line, List<Token> cell) {
        boolean dash = cell.size() == 1
                && (cell.get(0).is("-") || cell.get(0).is("–") || cell.get(0).is("—"));
        if (cell.isEmpty() || dash || Empties.isSet(cell)) {
            emptyCell = cell.isEmpty() ? "" : line.written(Token.spanOf(cell));
            return List.of();
        }
        return Targets.read(line.over(cell), dialect, symbols);
    }
}
