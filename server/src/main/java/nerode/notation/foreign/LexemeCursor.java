package nerode.notation.foreign;

import java.util.List;
import nerode.notation.extended.Part;
import nerode.notation.line.Unreadable;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.English;
import nerode.text.Span;

/** A place in a run of lexemes. */
public final class LexemeCursor {
    /** Gives up a rule whose fault the lexer has reported. */
    private static final Problem REPORTED = Problem.of(Code.SYNTAX, Span.at(0), "");

    private final List<Lexeme> lexemes;
    private final Lexeme end;
    private int at;
    private Span last;

    /** @param before what comes just before the run */
    public LexemeCursor(List<Lexeme> lexemes, Span before) {
        this.lexemes = lexemes;
        this.last = before;
        this.end = new Lexeme(
                Lexeme.Type.END,
                "",
                lexemes.isEmpty() ? before : lexemes.get(lexemes.size() - 1).span());
    }

    public Lexeme peek() {
        return peek(0);
    }

    public Lexeme peek(int ahead) {
        return at + ahead < lexemes.size() ? lexemes.get(at + ahead) : end;
    }

    public Lexeme next() {
        Lexeme next = peek();
        at++;
        last = next.span();
        return next;
    }

    public boolean atEnd() {
        return at >= lexemes.size();
    }

    /** The span of what was passed last. */
    public Span last() {
        return last;
    }

    public boolean follows(String mark) {
        return at > 0 && at <= lexemes.size() && lexemes.get(at - 1).is(mark);
    }

    /** Whether no space parts what comes next from that. */
    public boolean isAttached() {
        return peek().span().start() == last.end();
    }

    public boolean accept(String mark) {
        boolean found = peek().is(mark);
        if (found) {
            next();
        }
        return found;
    }

    public boolean accept(Lexeme.Type type) {
        boolean found = peek().is(type);
        if (found) {
            next();
        }
        return found;
    }

    /** Passes the partner of a bracket, or reports that bracket. */
    public void close(Lexeme opener, String closer) {
        if (!accept(closer)) {
            throw atEnd() || peek().is(";")
                    ? Unreadable.at(opener.span(), "Expected a " + closer + " to close this " + opener.text() + ".")
                    : expected(closer);
        }
    }

    public Unreadable expected(String what) {
        if (peek().is(Lexeme.Type.BROKEN)) {
            return new Unreadable(REPORTED);
        }
        String found = atEnd()
                ? " after this"
                : ", but found "
                        + English.clipped(peek().text().lines().findFirst().orElse(""));
        return Unreadable.at(peek().span(), "Expected " + what + found + ".");
    }

    /** Reports a fault, unless the lexer has found one in this run, from which it may only follow. */
    public void report(Unreadable fault, Findings findings) {
        if (lexemes.stream().noneMatch(lexeme -> lexeme.is(Lexeme.Type.BROKEN))) {
            findings.report(fault.problem());
        }
    }

    /** What stands in for a rule's right side that cannot be read: a terminal that no witness may use. */
    public Part.Choice unreadableBody() {
        Span span = lexemes.isEmpty() ? last : lexemes.get(0).span().to(end.span());
        return new Part.Choice(List.of(new Part.Atom(Part.Atom.Sort.PROSE, "…", "…", span)), span);
    }

    /** The parts in a row; if there are none, the empty word at the mark before it. */
    public static Part.Sequence sequence(List<Part> parts, Span before) {
        return new Part.Sequence(List.copyOf(parts), parts.isEmpty() ? before : spanOf(parts));
    }

    public static Span spanOf(List<? extends Part> parts) {
        return parts.get(0).span().to(parts.get(parts.size() - 1).span());
    }
}
