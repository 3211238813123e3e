package nerode.ide.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A named line of symbols beside the drawing: the input, a stack, a tape, a sentential form.
 *
 * @param focus the cell to keep in view
 */
public record Row(String name, List<Cell> cells, int focus) {
    /** How many cells are shown on either side of the one that matters. */
    static final int REACH = 40;

    static final Cell MORE = new Cell("…", Look.NOTE);

    public record Cell(String text, Look look) {}

    public enum Look {
        PLAIN,
        /** Read already, or blank. */
        FAINT,
        /** Under the head, or next to be read. */
        HEAD,
        /** Made by this step. */
        FRESH,
        /** No symbol, but a word about the row. */
        NOTE
    }

    /** The cells within reach of one, with a sign where there are more. */
    static Row around(String name, int centre, int size, IntFunction<Cell> cell) {
        int from = Math.max(0, centre - REACH);
        int to = Math.min(size, centre + REACH + 1);
        List<Cell> cells = new ArrayList<>(from > 0 ? List.of(MORE) : List.of());
        int focus = cells.size() + Math.max(0, Math.min(centre, size - 1) - from);
        for (int at = from; at < to; at++) {
            cells.add(cell.apply(at));
        }
        if (to < size) {
            cells.add(MORE);
        }
        return new Row(name, size == 0 ? List.of(new Cell("empty", Look.NOTE)) : cells, focus);
    }

    /** Those from {@code from} up to {@code to} are new. */
    static Row changed(String name, List<String> symbols, int from, int to) {
        return around(
                name,
                from,
                symbols.size(),
                at -> new Cell(symbols.get(at), from <= at && at < to ? Look.FRESH : Look.PLAIN));
    }

    static Row input(List<String> word, int read) {
        return around(
                "Input",
                read,
                word.size(),
                at -> new Cell(word.get(at), at < read ? Look.FAINT : at == read ? Look.HEAD : Look.PLAIN));
    }
}
