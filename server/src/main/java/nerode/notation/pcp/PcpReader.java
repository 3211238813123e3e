package nerode.notation.pcp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.notation.line.Cursor;
import nerode.notation.line.Empties;
import nerode.notation.line.FreeWord;
import nerode.notation.line.Line;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.text.Span;

/** Reads the pairs {@code top / bottom}. Each letter is a symbol, and a line that starts with # is a pair too. */
public final class PcpReader {
    private PcpReader() {}

    /** Empty if no pair could be read. */
    public static Optional<Dominoes> read(Reading reading) {
        List<Dominoes.Pair> pairs = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        for (Line line : reading.lines()) {
            if (Reading.isCommon(line)
                    && !(line.tokens().size() > 1 && line.tokens().get(1).is("/"))) {
                reading.readCommon(line);
            } else if (!line.tokens().isEmpty()
                    && reading.attempt(line, cursor -> pairs.add(pair(line, cursor, reading.empties())))) {
                spans.add(Token.spanOf(line.tokens()));
            }
        }
        return pairs.isEmpty() ? Optional.empty() : Optional.of(new Dominoes(pairs, spans));
    }

    private static Dominoes.Pair pair(Line line, Cursor cursor, Empties empties) {
        line.refuseNumbering();
        List<String> top = word(cursor, empties);
        cursor.expect("/", "/ and the bottom word, as in ab / a");
        List<String> bottom = word(cursor, empties);
        cursor.expectEnd("one pair on a line");
        if (top.isEmpty() && bottom.isEmpty()) {
            throw Unreadable.at(Token.spanOf(line.tokens()), "Expected a symbol on at least one side of this pair.");
        }
        return new Dominoes.Pair(top, bottom);
    }

    private static List<String> word(Cursor cursor, Empties empties) {
        List<Token> tokens = cursor.takeUntil(token -> token.is("/"));
        if (tokens.isEmpty()) {
            throw cursor.expected("a word or ε, as in ab / a");
        }
        return FreeWord.letterByLetter(tokens, cursor, empties);
    }
}
