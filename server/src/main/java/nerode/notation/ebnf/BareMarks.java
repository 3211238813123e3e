package nerode.notation.ebnf;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.notation.foreign.Lexeme;

/** Where terminals have no quotes, tells the marks of EBNF from the terminals that look like them. */
final class BareMarks {
    private BareMarks() {}

    /**
     * The lexemes, in which each mark that is a terminal has become a string.
     *
     * @param isPlain whether square brackets and braces, like round ones, are terminals unless something shows otherwise
     */
    static List<Lexeme> quoted(List<Lexeme> body, boolean isPlain) {
        BitSet meta = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        BitSet hasBar = new BitSet();
        for (int at = 0; at < body.size(); at++) {
            Lexeme mark = body.get(at);
            boolean isAlone = isBar(body, at - 1) && isBar(body, at + 1);
            if (mark.is("|")) {
                meta.set(at);
                Optional.ofNullable(open.peek()).ifPresent(hasBar::set);
            } else if (mark.is("...") || mark.is("…") || mark.is("..")) {
                meta.set(at, !mark.is("..") || isAlone);
            } else if (isOneOf(mark, "([{") && !isAlone) {
                open.push(at);
            } else if (isOneOf(mark, ")]}")
                    && !open.isEmpty()
                    && "([{".indexOf(body.get(open.peek()).text()) == ")]}".indexOf(mark.text())) {
                int opener = open.pop();
                boolean beginsWithMark =
                        body.get(opener + 1).is(Lexeme.Type.MARK) && !isOneOf(body.get(opener + 1), "([{");
                boolean groups = opener + 1 < at
                        && (hasBar.get(opener)
                                || isPostfix(body, at + 1)
                                || (!mark.is(")") && (!isPlain || beginsWithMark)));
                meta.set(opener, groups);
                meta.set(at, groups);
            } else {
                meta.set(at, isPostfix(body, at));
            }
        }
        return IntStream.range(0, body.size())
                .mapToObj(at -> body.get(at).is(Lexeme.Type.MARK) && !meta.get(at)
                        ? new Lexeme(
                                Lexeme.Type.STRING,
                                body.get(at).text(),
                                body.get(at).span())
                        : body.get(at))
                .toList();
    }

    private static boolean isBar(List<Lexeme> body, int at) {
        return at < 0 || at >= body.size() || body.get(at).is("|");
    }

    private static boolean isOneOf(Lexeme lexeme, String marks) {
        return lexeme.is(Lexeme.Type.MARK) && lexeme.text().length() == 1 && marks.contains(lexeme.text());
    }

    /** It clings to what stands before it, and not to an operand after it, as the plus of {@code E+T} does. */
    private static boolean isPostfix(List<Lexeme> body, int at) {
        if (at == 0 || at >= body.size() || !isOneOf(body.get(at), "*+?")) {
            return false;
        }
        Lexeme before = body.get(at - 1);
        boolean isFree = at + 1 == body.size()
                || body.get(at).span().end() < body.get(at + 1).span().start()
                || isOneOf(body.get(at + 1), ")]}|");
        return isFree
                && before.span().end() == body.get(at).span().start()
                && (!before.is(Lexeme.Type.MARK) || isOneOf(before, ")]}"));
    }
}
