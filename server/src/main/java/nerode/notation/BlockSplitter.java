package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.notation.line.Characters;
import nerode.notation.line.Kind;
import nerode.notation.line.Lexer;
import nerode.notation.line.Line;
import nerode.notation.line.Token;
import nerode.problem.Severity;
import nerode.text.Source;
import nerode.text.Span;

/** Cuts a file at its headers. It reads only the lines that begin with a kind, so that an edit costs little. */
public final class BlockSplitter {
    private BlockSplitter() {}

    /** Pieces that cover the text. Only the first may have no header. */
    public static List<Span> split(Source source) {
        List<Span> pieces = new ArrayList<>();
        int start = 0;
        for (int index = 1; index < source.lineCount(); index++) {
            if (beginsWithKind(source, index) && isHeader(source, index) && !continuesBlock(source, start, index)) {
                int next = source.line(index).start();
                pieces.add(new Span(start, next));
                start = next;
            }
        }
        pieces.add(new Span(start, source.text().length()));
        return pieces;
    }

    /**
     * Whether a header with a keyword that is not reserved is also a sound line of the block above, as the row of a
     * state called gnfa is. It then stays that line.
     */
    private static boolean continuesBlock(Source source, int start, int index) {
        if (isRuleOfEbnf(source, start, index)) {
            return true;
        }
        if (Header.in(Lexer.line(source, index)).orElseThrow().isReserved() || !mayGoOn(source, index)) {
            return false;
        }
        int end = index + 1;
        while (end < source.lineCount() && !Lexer.line(source, end).isBlank() && !beginsWithKind(source, end)) {
            end++;
        }
        Span piece = new Span(start, source.line(end - 1).end());
        Block above = BlockReader.read(new Source(source.text(piece), source.lineEnding()), "");
        Span line = source.line(index).shifted(-start);
        BlockLines lines = above.lines().orElseThrow();
        return lines.definition().get(lines.at(line).index())
                && above.problems().stream()
                        .noneMatch(problem -> problem.severity() == Severity.ERROR && line.touches(problem.span()));
    }

    /** In an {@code ebnf} block a rule may have any keyword for its name, as in {@code grammar = rule+}. */
    private static boolean isRuleOfEbnf(Source source, int start, int index) {
        List<Token> tokens = Lexer.line(source, index).tokens();
        return tokens.size() > 2
                && tokens.get(1).isAnyOf("=:")
                && Header.in(Lexer.line(source, source.position(start).line()))
                        .filter(header -> header.line().keyword().equals(Kind.EBNF.keyword()))
                        .isPresent();
    }

    /** A blank line ends a table, so past one only a bar, a comma or an open brace awaits more. */
    private static boolean mayGoOn(Source source, int index) {
        boolean parted = false;
        for (int at = index - 1; at >= 0; at--) {
            Line line = Lexer.line(source, at);
            if (line.hasStatement()) {
                Token last = line.tokens().get(line.tokens().size() - 1);
                return !parted || last.is(Token.Sort.BAR) || last.isAnyOf(",{");
            }
            parted |= line.isBlank();
        }
        return false;
    }

    private static boolean beginsWithKind(Source source, int index) {
        Span line = source.line(index);
        String text = source.text();
        int from = line.start();
        while (from < line.end() && Characters.isSpace(text.charAt(from))) {
            from++;
        }
        int to = from;
        while (to < line.end() && Character.isLetter(text.charAt(to))) {
            to++;
        }
        return Kind.withKeyword(Characters.lowered(text.substring(from, to))).isPresent();
    }

    /** A faulty header still starts a block, unless it can be the alternative that a final bar awaits. */
    private static boolean isHeader(Source source, int index) {
        Optional<Header> header = Header.in(Lexer.line(source, index));
        if (header.isEmpty() || header.get().isWellFormed()) {
            return header.isPresent();
        }
        Line above = Lexer.line(source, index - 1);
        List<Token> tokens = above.tokens();
        boolean tableRow = !tokens.isEmpty() && tokens.get(0).is(Token.Sort.BAR) && tokens.size() > 2;
        return !above.hasStatement()
                || tableRow
                || !tokens.get(tokens.size() - 1).is(Token.Sort.BAR);
    }
}
