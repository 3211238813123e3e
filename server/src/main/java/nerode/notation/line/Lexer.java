package nerode.notation.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.notation.line.Token.Sort;
import nerode.text.Source;
import nerode.text.Span;

/** Splits one line into tokens. It never fails: what cannot be read becomes a token that says so. */
public final class Lexer {
    /** With the dashes that a word processor puts in place of a hyphen. */
    private static final List<String> ARROWS = List.of("-->", "->", "→", "⟶", "–>", "—>", "−>");

    private static final List<String> RULE_ARROWS = List.of("::=", "=>", "⇒");

    private final String text;
    private final int end;
    private final List<Token> tokens = new ArrayList<>();
    /** Equal texts are one string, which keeps a large block small and its names quick to look up. */
    private final Map<String, String> texts;

    private int at;
    private boolean spaced = true;

    private Lexer(String text, Span span, Map<String, String> texts) {
        this.text = text;
        this.texts = texts;
        this.at = span.start();
        this.end = span.end();
    }

    public static List<Line> lines(Source source) {
        List<Line> lines = new ArrayList<>(source.lineCount());
        Map<String, String> texts = new HashMap<>();
        for (int index = 0; index < source.lineCount(); index++) {
            lines.add(line(source, index, texts));
        }
        return lines;
    }

    public static Line line(Source source, int index) {
        return line(source, index, new HashMap<>());
    }

    private static Line line(Source source, int index, Map<String, String> texts) {
        Span span = source.line(index);
        Lexer lexer = new Lexer(source.text(), span, texts);
        lexer.run();
        return new Line(source, index, List.copyOf(lexer.tokens), new Span(lexer.at, span.end()));
    }

    /** The tokens of a piece of text, to see how it would be read. */
    public static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text, new Span(0, text.length()), new HashMap<>());
        lexer.run();
        return lexer.tokens;
    }

    private void run() {
        while (at < end && !text.startsWith("//", at)) {
            int c = text.codePointAt(at);
            if (Characters.isSpace(c)) {
                at++;
                spaced = true;
            } else if (Characters.beginsName(c)) {
                word();
            } else if (!closingQuotes(c).isEmpty()) {
                quotation(closingQuotes(c));
            } else if (!arrow(ARROWS, Sort.ARROW) && !arrow(RULE_ARROWS, Sort.RULE_ARROW)) {
                int to = Characters.endOfCharacter(text, at, end);
                Sort sort = c == '|' || c == '∣' ? Sort.BAR : Characters.isInvisible(c) ? Sort.INVISIBLE : Sort.MARK;
                add(sort, Characters.composed(text.substring(at, to)), to);
            }
        }
    }

    private void word() {
        int to = at;
        while (to < end && Characters.continuesName(text.codePointAt(to))) {
            to += Character.charCount(text.codePointAt(to));
        }
        add(Sort.WORD, Characters.canonical(text.substring(at, to)), to);
    }

    /** A single quote after a name is a prime, and has gone with the name before this is asked. */
    private static String closingQuotes(int opening) {
        return switch (opening) {
            case '"' -> "\"";
            case '“', '”', '„' -> "”“\"";
            case '\'' -> "'";
            case '‘', '’' -> "’'";
            default -> "";
        };
    }

    private void quotation(String closers) {
        StringBuilder content = new StringBuilder();
        for (int to = at + 1; to < end; to++) {
            char c = text.charAt(to);
            if (closers.indexOf(c) >= 0) {
                add(Sort.QUOTED, Characters.composed(content.toString()), to + 1);
                return;
            }
            boolean escape = c == '\\' && to + 1 < end && (closers + "\\").indexOf(text.charAt(to + 1)) >= 0;
            to += escape ? 1 : 0;
            content.append(text.charAt(to));
        }
        add(Sort.UNCLOSED_QUOTE, text.substring(at, at + 1), at + 1);
    }

    private boolean arrow(List<String> spellings, Sort sort) {
        for (String spelling : spellings) {
            if (text.startsWith(spelling, at)) {
                add(sort, spelling, at + spelling.length());
                return true;
            }
        }
        return false;
    }

    private void add(Sort sort, String tokenText, int to) {
        tokens.add(new Token(sort, texts.computeIfAbsent(tokenText, first -> first), new Span(at, to), spaced));
        at = to;
        spaced = false;
    }
}
