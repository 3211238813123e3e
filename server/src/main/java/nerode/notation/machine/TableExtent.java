package nerode.notation.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;

/**
 * Which lines make up a table.
 *
 * @param content the header row and the rows below it
 * @param trimmings the word {@code table} and the lines of dashes
 * @param end the position in the block's lines after the table
 */
record TableExtent(List<Line> content, List<Line> trimmings, int end) {
    static boolean startsAt(Line line) {
        List<Token> tokens = line.tokens();
        return tokens.get(0).is(Sort.BAR)
                || (line.keyword().equals("table")
                        && (tokens.size() == 1
                                || (tokens.size() == 2 && tokens.get(1).is(":"))));
    }

    static TableExtent from(List<Line> lines, int first, Kind kind) {
        TableExtent longest = upTo(lines, first, Integer.MAX_VALUE, kind);
        List<Line> rows = longest.content.stream().skip(1).toList();
        if (rows.stream().noneMatch(row -> beginsLikeStatement(row, kind))) {
            return longest;
        }
        Map<String, Integer> rowsOf = new HashMap<>();
        Set<String> named = new HashSet<>();
        for (Line row : rows) {
            List<List<Token>> cells = Cells.ofRow(row).filled();
            if (!cells.isEmpty()) {
                rowsOf.merge(Token.textOf(cells.get(0)), 1, Integer::sum);
                cells.stream()
                        .skip(1)
                        .flatMap(TableExtent::statesIn)
                        .filter(name -> !row.tokens().get(0).is(name))
                        .forEach(named::add);
            }
        }
        for (Line row : rows) {
            String head = row.tokens().get(0).text();
            if (beginsLikeStatement(row, kind) && !(named.contains(head) && rowsOf.getOrDefault(head, 0) == 1)) {
                return upTo(lines, first, row.index(), kind);
            }
        }
        return longest;
    }

    /** The words in a cell, but for an output after a slash and whatever follows the state in brackets. */
    private static Stream<String> statesIn(List<Token> cell) {
        boolean tuples = cell.stream().anyMatch(token -> token.is("("));
        return IntStream.range(0, cell.size())
                .filter(i -> cell.get(i).is(Sort.WORD)
                        && (i == 0
                                || (tuples
                                        ? cell.get(i - 1).is("(")
                                        : !cell.get(i - 1).is("/"))))
                .mapToObj(i -> cell.get(i).text());
    }

    /** Takes every line that could be a row, but none from line {@code stop} on. */
    private static TableExtent upTo(List<Line> lines, int first, int stop, Kind kind) {
        List<Line> content = new ArrayList<>();
        List<Line> trimmings = new ArrayList<>();
        int at = first;
        if (!lines.get(at).tokens().get(0).is(Sort.BAR)) {
            trimmings.add(lines.get(at++));
        }
        for (; at < lines.size() && !lines.get(at).isBlank() && lines.get(at).index() < stop; at++) {
            Line line = lines.get(at);
            if (line.tokens().isEmpty() || (line.isHashed() && !content.isEmpty())) {
                continue;
            }
            if (Cells.isRule(line) && (!content.isEmpty() || line.code().contains("--"))) {
                trimmings.add(line);
            } else if (content.isEmpty() || canBeRow(line, content.get(0), kind)) {
                content.add(line);
            } else {
                break;
            }
        }
        return new TableExtent(content, trimmings, at);
    }

    private static boolean canBeRow(Line line, Line header, Kind kind) {
        List<Token> tokens = line.tokens();
        if (tokens.get(0).is(Sort.BAR)) {
            return true;
        }
        if (beginsLikeStatement(line, kind)) {
            int missing = Cells.ofHeader(header).filled().size()
                    + 1
                    - Cells.ofRow(line).cells().size();
            return (missing == 0 || missing == 1)
                    && !tokens.get(tokens.size() > 1 ? 1 : 0).is("=");
        }
        boolean edge = tokens.stream()
                .dropWhile(token -> token.is(Sort.ARROW) || token.is("*") || token.is("∗"))
                .anyMatch(Token::isAnyArrow);
        return !edge && !MoveLines.isDelta(line);
    }

    static boolean beginsLikeStatement(Line line, Kind kind) {
        return Reading.isCommon(line)
                || Declaration.roleOf(line, kind).isPresent()
                || line.keyword().equals("table");
    }
}
