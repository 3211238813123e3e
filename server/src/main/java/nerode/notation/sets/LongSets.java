package nerode.notation.sets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.notation.line.Line;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;

/** Joins the lines of a set that runs on until its brace closes. */
public final class LongSets {
    private static final Set<String> WORDS_FOLLOW = Set.of("accepts", "rejects", "maps");

    private LongSets() {}

    /**
     * Makes each line of a {@code let} or a check that leaves a set open hold the whole statement.
     *
     * @return for each line that only continues another, the number of that other
     */
    public static Map<Integer, Integer> join(List<Line> lines) {
        Map<Integer, Integer> continued = new HashMap<>();
        for (int first = 0; first < lines.size(); first++) {
            Line line = lines.get(first);
            int open = line.keyword().equals("check")
                            || (first == 0 && line.keyword().equals("let"))
                    ? openAfter(line.tokens(), 0)
                    : 0;
            int last = first;
            while (open > 0
                    && last + 1 < lines.size()
                    && !Reading.isCommon(lines.get(last + 1))
                    && lines.get(last + 1).tokens().stream().noneMatch(Token::isAnyArrow)) {
                open = openAfter(lines.get(++last).tokens(), open);
            }
            if (open == 0 && last > first) {
                lines.set(
                        first,
                        line.restated(lines.subList(first, last + 1).stream()
                                .flatMap(each -> each.tokens().stream())
                                .toList()));
                for (int next = first + 1; next <= last; next++) {
                    continued.put(next, first);
                }
            }
            first = last;
        }
        return continued;
    }

    /** The line that holds a line's statement: an earlier one, if this only continues a set. */
    public static Line statementOf(List<Line> lines, Line line) {
        return lines.subList(0, line.index()).stream()
                .filter(earlier -> !earlier.verbatim()
                        && !earlier.tokens().isEmpty()
                        && Token.spanOf(earlier.tokens()).end() > line.span().start())
                .findFirst()
                .orElse(line);
    }

    /** Whether these tokens of a statement leave a set open. */
    public static boolean isOpenAfter(List<Token> tokens) {
        return openAfter(tokens, 0) > 0;
    }

    /** A brace in a word, in an expression or in a symbol's replacement opens no set. */
    private static int openAfter(List<Token> tokens, int before) {
        int open = before;
        boolean inExpression = false;
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if (open == 0 && (WORDS_FOLLOW.contains(token.keyword()) || token.isAnyArrow())) {
                return 0;
            }
            inExpression ^= open == 0 && token.is("/");
            open = Math.max(0, open + (inExpression ? 0 : token.is("{") ? 1 : token.is("}") ? -1 : 0));
        }
        return open;
    }
}
