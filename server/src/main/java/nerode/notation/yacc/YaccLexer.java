package nerode.notation.yacc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.TextScanner;
import nerode.text.Span;

/** Cuts a yacc file into lexemes, up to its second {@code %%}. */
final class YaccLexer extends TextScanner {
    private static final Pattern NAME = Pattern.compile("[.A-Za-z_][-.\\w]*+");
    private static final Pattern NUMBER = Pattern.compile("0[xX]\\p{XDigit}++|[0-9]++");
    private static final Pattern DIRECTIVE = Pattern.compile("%[A-Za-z][-\\w]*+");
    private static final Pattern REFERENCE = Pattern.compile("\\[\\s*+[.A-Za-z_][-.\\w]*+\\s*+]");
    private static final Pattern LINE_MARKER = Pattern.compile("#\\s*+line\\b.*+");
    private static final Pattern RESUMPTION = Pattern.compile(
            "(?m)^(?:[ \\t]*+(?:\\|(?![|=])|;[ \\t]*+$|%[%a-z])|(?!default\\b)[A-Za-z_][-.\\w]*+\\s*+:(?!:))");
    private static final Pattern DECLARATION = Pattern.compile("(?m)^%[%a-z]");

    private int separators;

    YaccLexer(String text, Findings findings) {
        super(text, findings);
    }

    @Override
    protected void scan(char first) {
        if (first == '{') {
            takeCode(endOfBraces(), RESUMPTION);
        } else if (first == '\'' || first == '"') {
            takeQuoted(Lexeme.Type.STRING, first, true);
        } else if (first == '%') {
            percent();
        } else if (first == '<') {
            tag();
        } else if (first == '#' && endOf(LINE_MARKER) > 0) {
            skipComment(endOfLine(at));
        } else if (isAt("_(\"") && charAt(endOfQuoted(at + 2, '"', true)) == ')') {
            at += 2;
            takeQuoted(Lexeme.Type.STRING, '"', true);
            at++;
        } else if (!skipSlashedComment()
                && !take(Lexeme.Type.NAME, NAME)
                && !take(Lexeme.Type.NUMBER, NUMBER)
                && !take(Lexeme.Type.TAG, REFERENCE)) {
            takeMark();
        }
    }

    private void percent() {
        int start = at;
        if (isAt("%%")) {
            take(Lexeme.Type.MARK, at + 2);
            findings.landmarks().keywords().add(new Span(start, at));
            at = ++separators == 2 ? text.length() : at;
        } else if (isAt("%{")) {
            prologue();
        } else if (isAt("%?")) {
            // A predicate stands where an action can, and the parser's tables do not tell them apart.
            at += 2;
        } else if (take(Lexeme.Type.DIRECTIVE, DIRECTIVE)) {
            findings.landmarks().keywords().add(new Span(start, at));
        } else {
            takeMark();
        }
    }

    private void prologue() {
        int end = at + 2;
        while (end < text.length() && !text.startsWith("%}", end) && !isSeparatorAt(end)) {
            end = afterOpaque(end);
        }
        if (text.startsWith("%}", end)) {
            findings.landmarks().code().add(new Span(at, end + 2));
            at = end + 2;
        } else {
            findings.syntax(new Span(at, at + 2), "Expected a %} to close this code.");
            Matcher next = DECLARATION.matcher(text);
            at = next.find(at + 2) ? next.start() : text.length();
        }
    }

    private boolean isSeparatorAt(int offset) {
        return text.startsWith("%%", offset) && (charAt(offset - 1) == '\n' || charAt(offset - 1) == '\r');
    }

    private int endOfBraces() {
        int depth = 0;
        for (int i = at; i < text.length() && !isSeparatorAt(i); i = afterOpaque(i)) {
            char next = text.charAt(i);
            if (next == '{' || (next == '<' && charAt(i + 1) == '%' && charAt(i - 1) != '<')) {
                depth++;
            } else if (next == '%' && charAt(i + 1) == '>') {
                depth--;
            } else if (next == '}' && --depth <= 0) {
                return i + 1;
            }
        }
        return -1;
    }

    /** A type of C++ may have brackets and arrows of its own. */
    private void tag() {
        int depth = 0;
        int end = endOfLine(at);
        for (int i = at; i < end; i++) {
            if (text.charAt(i) == '<') {
                depth++;
            } else if (text.charAt(i) == '>' && charAt(i - 1) != '-' && --depth == 0) {
                take(Lexeme.Type.TAG, i + 1);
                return;
            }
        }
        giveUp(end, "Expected a > to close this type.");
    }
}
