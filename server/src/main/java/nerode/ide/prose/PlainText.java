package nerode.ide.prose;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renders prose for a terminal, or an editor that shows no Markdown. */
final class PlainText {
    private PlainText() {}

    static Stream<String> lines(Prose.Part part) {
        if (part instanceof Prose.Paragraph paragraph) {
            return Stream.of(paragraph.runs().stream().map(run -> run.text).collect(Collectors.joining()));
        }
        if (part instanceof Prose.Heading heading) {
            return Stream.of(heading.text());
        }
        if (part instanceof Prose.Listing listing) {
            return listing.lines().get().map(line -> ("  " + line).stripTrailing());
        }
        if (part instanceof Prose.Diagram) {
            return Stream.empty();
        }
        Prose.Grid grid = (Prose.Grid) part;
        List<List<String>> rows =
                Stream.concat(Stream.of(grid.header()), grid.rows().stream()).toList();
        int[] widths = new int[grid.header().size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        return rows.stream().map(row -> aligned(row, widths));
    }

    private static String aligned(List<String> row, int[] widths) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            line.append("  ")
                    .append(row.get(i))
                    .append(" ".repeat(widths[i] - row.get(i).length()));
        }
        return line.toString().stripTrailing();
    }
}
