package nerode.ide.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.exchange.Latex;
import nerode.exchange.Refusal;
import nerode.exchange.Tikz;

/** Renders prose as a document for pdflatex, in which no text of the user's is a command and no line runs off the page. */
final class LatexPages {
    /** In characters of the typewriter font, as it is set in a table. */
    private static final int PAGE_WIDTH = 100;

    private static final double CHARACTER = 0.53;

    private static final int WIDEST_COLUMN = 44;
    private static final int COLUMN_GAP = 4;

    /** In centimetres. A larger one could not be read once it was shrunk to the page. */
    private static final double LARGEST_DIAGRAM = 60;

    private LatexPages() {}

    static String of(List<Prose> all) {
        return Tikz.document(
                "\\usepackage{array, longtable}\n\\setlength{\\parskip}{.6em}\n",
                all.stream()
                        .flatMap(prose -> prose.parts.stream())
                        .map(LatexPages::part)
                        .toList());
    }

    private static String part(Prose.Part part) {
        if (part instanceof Prose.Paragraph paragraph) {
            return paragraph.runs().stream()
                    .map(LatexPages::run)
                    .collect(Collectors.joining("", "{\\raggedright ", "\\par}\n"));
        }
        if (part instanceof Prose.Heading heading) {
            return "\\" + "sub".repeat(Math.min(heading.level(), 3) - 1) + "section*{" + Latex.text(heading.text())
                    + "}\n";
        }
        if (part instanceof Prose.Listing listing) {
            return listing.lines()
                    .get()
                    .map(line -> "\\hangindent=4em\\hspace*{1em}" + Latex.code(line) + "\\par\n")
                    .collect(
                            Collectors.joining("", "\\smallskip{\\small\\ttfamily\\raggedright\\parskip=0pt\n", "}\n"));
        }
        if (part instanceof Prose.Diagram diagram) {
            try {
                return "\\medskip\n" + Tikz.picture(diagram.machine(), diagram.epsilon(), LARGEST_DIAGRAM);
            } catch (Refusal tooLarge) {
                return "The diagram is left out, since it would not fit on a page.\n";
            }
        }
        return tables((Prose.Grid) part);
    }

    private static String run(Prose.Run run) {
        return switch (run.style) {
            case PLAIN -> Latex.text(run.text);
            case CODE -> "\\texttt{" + Latex.code(run.text) + "}";
            case STRONG -> "\\textbf{" + Latex.text(run.text) + "}";
        };
    }

    /** A table that is too wide goes on in another, which repeats its first column. */
    private static String tables(Prose.Grid grid) {
        int[] widths = IntStream.range(0, grid.header().size())
                .map(column -> Stream.concat(Stream.of(grid.header()), grid.rows().stream())
                        .mapToInt(row -> Math.min(WIDEST_COLUMN, row.get(column).length()))
                        .max()
                        .orElseThrow())
                .toArray();
        StringBuilder text = new StringBuilder();
        int next = 1;
        do {
            List<Integer> columns = new ArrayList<>(List.of(0));
            int used = widths[0] + COLUMN_GAP;
            while (next < widths.length && (columns.size() == 1 || used + widths[next] + COLUMN_GAP <= PAGE_WIDTH)) {
                used += widths[next] + COLUMN_GAP;
                columns.add(next++);
            }
            text.append(table(grid, columns, widths));
        } while (next < widths.length);
        return text.toString();
    }

    /** The widths are given, since longtable would need a second run of pdflatex to find them. */
    private static String table(Prose.Grid grid, List<Integer> columns, int[] widths) {
        String layout = columns.stream()
                .map(column -> String.format(
                        Locale.ROOT, ">{\\raggedright\\arraybackslash}p{%.1fem}", CHARACTER * (widths[column] + 1)))
                .collect(Collectors.joining("|"));
        Function<List<String>, String> row = cells -> columns.stream()
                .map(column -> "{}" + Latex.code(cells.get(column)))
                .collect(Collectors.joining(" & ", "", " \\\\\n"));
        return "{\\footnotesize\\ttfamily\\begin{longtable}[l]{" + layout + "}\n" + row.apply(grid.header())
                + "\\hline\\endhead\n" + grid.rows().stream().map(row).collect(Collectors.joining())
                + "\\end{longtable}}\n";
    }
}
