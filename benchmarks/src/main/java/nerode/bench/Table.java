package nerode.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A Markdown table of figures. */
final class Table {
    private final List<String> headings;
    private final List<String> rows = new ArrayList<>();

    Table(String... headings) {
        this.headings = List.of(headings);
    }

    void add(String... cells) {
        rows.add(row(List.of(cells)));
    }

    /** Nothing if it has no rows. */
    String markdown() {
        return rows.isEmpty()
                ? ""
                : "\n" + row(headings) + "|---".repeat(headings.size()) + "|\n" + String.join("", rows);
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    /** With about two significant digits, or all those before the point. */
    static String figure(double value) {
        return String.format(Locale.ROOT, value >= 10 ? "%,.0f" : value >= 1 ? "%.1f" : "%.2f", value);
    }

    static String verdict(boolean met) {
        return met ? "met" : "**missed**";
    }
}
