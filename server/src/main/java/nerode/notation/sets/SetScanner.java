package nerode.notation.sets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.notation.line.Characters;
import nerode.notation.line.Cursor;
import nerode.notation.line.FoldedText;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.problem.Fix;
import nerode.text.English;
import nerode.text.Span;

/** Reads a set's tokens character by character, since {@code a^nb^n} and {@code 2n} are one token each to the lexer. */
final class SetScanner {
    /** @param token the number of the token that it is part of */
    record Glyph(String text, Span span, boolean spaced, boolean quoted, int token) {
        boolean is(String wanted) {
            return !quoted && text.equals(wanted);
        }

        boolean isLetter() {
            return !quoted && !text.isEmpty() && Character.isLetter(text.codePointAt(0));
        }

        boolean isDigit() {
            return !quoted && text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9';
        }
    }

    private static final Map<String, String> PLAIN = Map.ofEntries(
            Map.entry("∣", "|"),
            Map.entry("−", "-"),
            Map.entry("–", "-"),
            Map.entry("∗", "*"),
            Map.entry("×", "*"),
            Map.entry("·", "*"),
            Map.entry("⋅", "*"),
            Map.entry("⩽", "≤"),
            Map.entry("⩾", "≥"),
            Map.entry("≦", "≤"),
            Map.entry("≧", "≥"),
            Map.entry("’", "'"),
            Map.entry("′", "'"),
            Map.entry("∊", "∈"),
            Map.entry("ℕ", "N"));
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʲᵏˡᵐᵖʳˢᵗˣʸᴿ";

    private final Cursor cursor;
    private final List<Token> tokens;
    private final List<Glyph> glyphs = new ArrayList<>();
    private final Glyph end;
    private int at;

    SetScanner(Cursor cursor, List<Token> tokens) {
        this.cursor = cursor;
        this.tokens = tokens;
        for (int number = 0; number < tokens.size(); number++) {
            Token token = tokens.get(number);
            if (token.is(Token.Sort.QUOTED)) {
                glyphs.add(new Glyph(token.text(), token.span(), token.spaced(), true, number));
            } else if (!(token.is("\\")
                    && token.span().length() == 1
                    && number + 1 < tokens.size()
                    && !tokens.get(number + 1).spaced()
                    && tokens.get(number + 1).isAnyOf("{}#,;"))) {
                split(token, number);
            }
        }
        this.end = new Glyph("", tokens.get(tokens.size() - 1).span(), true, false, tokens.size());
    }

    /** Raised characters become {@code ^{…}}, and lowered ones follow a {@code _}. */
    private void split(Token token, int number) {
        FoldedText characters = token.characters(cursor.written(token.span()));
        boolean escaped = number > 0 && tokens.get(number - 1).is("\\");
        int from = 0;
        for (String character : Characters.split(characters.text())) {
            Span span = characters.span(from, from + character.length());
            boolean spaced = from == 0
                    && (token.spaced() || (escaped && tokens.get(number - 1).spaced()));
            String before = glyphs.isEmpty() || spaced ? "" : cursor.written(glyphs.get(glyphs.size() - 1).span);
            String plain = Normalizer.normalize(character, Normalizer.Form.NFKC);
            List<String> texts = List.of(PLAIN.getOrDefault(character, Characters.composed(character)));
            if (RAISED.contains(character)) {
                boolean continues = !before.isEmpty() && RAISED.contains(before);
                if (continues) {
                    glyphs.remove(glyphs.size() - 1);
                }
                texts = continues ? List.of(PLAIN.getOrDefault(plain, plain), "}") : List.of("^", "{", plain, "}");
            } else if (Characters.isSubscript(character.codePointAt(0))) {
                texts = from > 0 && Characters.isSubscript(characters.text().codePointBefore(from))
                        ? List.of(plain)
                        : List.of("_", plain);
            }
            texts.forEach(
                    text -> glyphs.add(new Glyph(text, span, spaced && !RAISED.contains(character), false, number)));
            from += character.length();
        }
    }

    Glyph peek(int ahead) {
        return at + ahead >= 0 && at + ahead < glyphs.size() ? glyphs.get(at + ahead) : end;
    }

    Glyph peek() {
        return peek(0);
    }

    Glyph next() {
        return glyphs.get(Math.min(at++, glyphs.size() - 1));
    }

    boolean atEnd() {
        return at >= glyphs.size();
    }

    int position() {
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    /** From an earlier position to here. */
    Span since(int position) {
        return glyphs.get(Math.min(position, glyphs.size() - 1)).span.to(peek(at > position ? -1 : 0).span);
    }

    /** The plain text from an earlier position to here. */
    String textSince(int position) {
        StringBuilder text = new StringBuilder();
        for (Glyph glyph : glyphs.subList(position, Math.min(at, glyphs.size()))) {
            text.append(glyph.spaced && !text.isEmpty() ? " " : "")
                    .append(glyph.quoted ? Quoting.quoted(glyph.text) : glyph.text);
        }
        return text.toString();
    }

    /** Passes the first of these signs that comes next, each of one or more characters. */
    boolean accept(String... signs) {
        for (String sign : signs) {
            if (IntStream.range(0, sign.length())
                    .allMatch(i -> peek(i).is(sign.substring(i, i + 1)) && (i == 0 || !peek(i).spaced))) {
                at += sign.length();
                return true;
            }
        }
        return false;
    }

    /** The whole run of letters that begins so far ahead; empty inside a run. */
    String wordAt(int ahead) {
        StringBuilder word = new StringBuilder();
        boolean inside = !peek(ahead).spaced && peek(ahead - 1).isLetter();
        for (int i = ahead;
                !inside && peek(i).isLetter() && (i == ahead || !peek(i).spaced) && word.length() < 64;
                i++) {
            word.append(peek(i).text);
        }
        return word.toString();
    }

    /** Passes the first of these phrases that comes next. */
    boolean acceptWords(String... phrases) {
        int start = at;
        for (String phrase : phrases) {
            at = start;
            boolean found = true;
            for (String word : Characters.splitAtSpaces(phrase)) {
                found = found
                        && (word.length() == 1
                                ? wordAt(0).equals(word)
                                : wordAt(0).equalsIgnoreCase(word));
                at += word.length();
            }
            if (found) {
                return true;
            }
        }
        at = start;
        return false;
    }

    boolean seesWords(String... phrases) {
        int start = at;
        boolean found = acceptWords(phrases);
        at = start;
        return found;
    }

    /** A cursor over the tokens from here on, for what the other readers read. */
    Cursor tokensFromHere() {
        if (peek(-1).token == peek().token) {
            throw expected("a space before the language");
        }
        return cursor.over(tokens.subList(peek().token, tokens.size()));
    }

    void skipTo(int offset) {
        while (!atEnd() && peek().span.start() < offset) {
            at++;
        }
    }

    void expect(String sign, String expected) {
        if (!accept(sign)) {
            throw expected(expected);
        }
    }

    Unreadable expected(String expected, Fix... fixes) {
        return expectedLike(expected, "", fixes);
    }

    /** @param more a further sentence, after a space */
    Unreadable expectedLike(String expected, String more, Fix... fixes) {
        String found = atEnd() ? "nothing follows" : "found " + English.clipped(cursor.written(nextSpan()));
        return Unreadable.at(nextSpan(), "Expected " + expected + ", but " + found + "." + more, fixes);
    }

    /** That of the next word, or character. */
    Span nextSpan() {
        return peek().span.to(peek(Math.max(0, wordAt(0).length() - 1)).span);
    }
}
