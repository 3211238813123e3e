package nerode.notation.format;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.line.Characters;
import nerode.notation.line.Line;
import nerode.notation.line.Token;

/** Text as it is laid out in columns. */
final class Spacing {
    /** A wider cell is not padded to, or one long name would widen every line. */
    private static final int WIDEST_COLUMN = 60;

    private Spacing() {}

    /** The tokens as they are written, with one space wherever there was any, since a space may part two symbols. */
    static String tidy(Line line, List<Token> tokens) {
        return tidy(line, tokens, token -> false);
    }

    /** @param standsApart the tokens that get a space on both sides */
    static String tidy(Line line, List<Token> tokens, Predicate<Token> standsApart) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (i > 0 && (token.spaced() || standsApart.test(token) || standsApart.test(tokens.get(i - 1)))) {
                text.append(' ');
            }
            text.append(line.source().text(token.span()));
        }
        return text.toString();
    }

    static int widest(Stream<String> cells) {
        return cells.mapToInt(Characters::width)
                .filter(width -> width <= WIDEST_COLUMN)
                .max()
                .orElse(0);
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - Characters.width(text)));
    }

    /** The rows, which have as many cells each, with every column of one width. */
    static List<List<String>> inColumns(List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> widest(rows.stream().map(row -> row.get(column))))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> padded(row.get(column), widths[column]))
                        .toList())
                .toList();
    }
}
