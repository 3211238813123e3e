package nerode.notation.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.text.Span;

/** The base of each format's lexer: a place in the text, and the ways to pass what several formats have. */
public abstract class TextScanner {
    protected final String text;
    protected final Findings findings;
    protected final List<Lexeme> lexemes = new ArrayList<>();
    protected int at;

    protected TextScanner(String text, Findings findings) {
        this.text = text;
        this.findings = findings;
    }

    /** Passes at least one character, which is no space. */
    protected abstract void scan(char first);

    public final List<Lexeme> lexemes() {
        while (at < text.length() && !findings.isHopeless()) {
            char first = text.charAt(at);
            if (isSpace(first)) {
                at++;
            } else {
                scan(first);
            }
        }
        return lexemes;
    }

    protected static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\uFEFF';
    }

    /** A space outside the text. */
    protected final char charAt(int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : ' ';
    }

    protected final boolean isAt(String mark) {
        return text.startsWith(mark, at);
    }

    /** Where the pattern ends if it matches here; otherwise -1. */
    protected final int endOf(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
        return matcher.lookingAt() ? matcher.end() : -1;
    }

    protected final boolean take(Lexeme.Type type, Pattern pattern) {
        int end = endOf(pattern);
        if (end > at) {
            take(type, end);
        }
        return end >= 0;
    }

    protected final void take(Lexeme.Type type, int end) {
        lexemes.add(new Lexeme(type, text.substring(at, end), new Span(at, end)));
        at = end;
    }

    protected final void takeMark() {
        take(Lexeme.Type.MARK, text.offsetByCodePoints(at, 1));
    }

    /** Reports the character here, and goes on from a later place. */
    protected final void giveUp(int end, String message) {
        findings.syntax(new Span(at, at + 1), message);
        take(Lexeme.Type.BROKEN, end);
    }

    protected final int endOfLine(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    protected final void skipComment(int end) {
        findings.landmarks().comments().add(new Span(at, end));
        at = end;
    }

    /** One that is not closed costs its line. */
    protected final void skipComment(String closer) {
        int end = text.indexOf(closer, at + 2);
        if (end < 0) {
            findings.syntax(new Span(at, at + 2), "Expected " + closer + " to close this comment.");
        }
        skipComment(end < 0 ? endOfLine(at) : end + closer.length());
    }

    /** Passes a comment of either of C's kinds, if one begins here. */
    protected final boolean skipSlashedComment() {
        if (isAt("//")) {
            skipComment(endOfLine(at));
        } else if (isAt("/*")) {
            skipComment("*/");
        } else {
            return false;
        }
        return true;
    }

    /** The offset after the closer of what opens at {@code from}, on the same line; -1 if there is none. */
    protected final int endOfQuoted(int from, char closer, boolean escapes) {
        for (int i = from + 1; i < text.length() && text.charAt(i) != '\n' && text.charAt(i) != '\r'; i++) {
            if (text.charAt(i) == closer) {
                return i + 1;
            }
            if (escapes && text.charAt(i) == '\\') {
                i += text.startsWith("\r\n", i + 1) ? 2 : 1;
            }
        }
        return -1;
    }

    protected final void takeQuoted(Lexeme.Type type, char closer, boolean escapes) {
        int end = endOfQuoted(at, closer, escapes);
        if (end < 0) {
            giveUp(endOfLine(at), "Expected a closing " + closer + " on this line.");
        } else {
            take(type, end);
        }
    }

    /** The offset after the string, character or comment of the target language at an offset, or else the next one. */
    protected final int afterOpaque(int offset) {
        char first = text.charAt(offset);
        int end = -1;
        if (first == '"' || first == '\'') {
            // The mark in 1'000 opens nothing.
            boolean separates = first == '\'' && isInNumber(offset);
            end = separates ? -1 : endOfQuoted(offset, first, true);
        } else if (first == '/' && charAt(offset + 1) == '/') {
            end = endOfLine(offset);
        } else if (first == '/' && charAt(offset + 1) == '*') {
            int closer = text.indexOf("*/", offset + 2);
            end = closer < 0 ? text.length() : closer + 2;
        }
        return end < 0 ? offset + 1 : end;
    }

    private boolean isInNumber(int offset) {
        int first = offset;
        while (Character.isLetterOrDigit(charAt(first - 1))) {
            first--;
        }
        return Character.isDigit(charAt(first));
    }

    /**
     * Takes the code in the braces that open here.
     *
     * @param end the offset after its closing brace; -1 if it has none
     * @param resumption matches where the grammar evidently goes on after code that is not closed
     */
    protected final void takeCode(int end, Pattern resumption) {
        if (end >= 0) {
            findings.landmarks().code().add(new Span(at, end));
            take(Lexeme.Type.CODE, end);
        } else {
            Matcher next = resumption.matcher(text);
            giveUp(next.find(at + 1) ? next.start() : text.length(), "Expected a } to close this code.");
        }
    }
}
