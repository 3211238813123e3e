package nerode.notation.line;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import nerode.notation.line.Token.Sort;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.text.Span;

/** @param comment from {@code //} to the end of the line; empty if there is none */
public record Line(Source source, int index, List<Token> tokens, Span comment) {
    public Span span() {
        return source.line(index);
    }

    public boolean isBlank() {
        return tokens.isEmpty() && comment.length() == 0;
    }

    /** Whether it begins with "# ", which is a comment everywhere but in a pcp and on a table's header row. */
    public boolean isHashed() {
        return !tokens.isEmpty()
                && tokens.get(0).is("#")
                && (tokens.size() == 1 || tokens.get(1).spaced());
    }

    public boolean hasStatement() {
        return !tokens.isEmpty() && !isHashed();
    }

    /** The keyword that the line begins with, in small letters; empty if its first word is a name, or part of one. */
    public String keyword() {
        if (tokens.isEmpty()) {
            return "";
        }
        if (tokens.size() > 1) {
            Token next = tokens.get(1);
            if (next.isAnyArrow() || (!next.spaced() && (next.is("-") || next.is(".")))) {
                return "";
            }
        }
        return tokens.get(0).keyword();
    }

    public String indent() {
        int first = tokens.isEmpty() ? comment.start() : tokens.get(0).span().start();
        return source.text(new Span(span().start(), first));
    }

    /** The line up to the end of its last token. */
    public String code() {
        return source.text(new Span(span().start(), codeEnd()));
    }

    /** The comment with the spaces before it; empty if there is none. */
    public String trailer() {
        return comment.length() == 0 ? "" : source.text(new Span(codeEnd(), comment.end()));
    }

    private int codeEnd() {
        return tokens.isEmpty() ? span().start() : Token.spanOf(tokens).end();
    }

    /** Adds a line above this one, indented alike. */
    public Edit insertAbove(String statement) {
        return Edit.insert(span().start(), indent() + statement + source.lineEnding());
    }

    /** Refuses the "1." with which books number their lines, which would otherwise be taken for symbols. */
    public void refuseNumbering() {
        int first = !tokens.isEmpty() && tokens.get(0).is("(") ? 1 : 0;
        if (tokens.size() > first + 2
                && !tokens.get(first + 1).spaced()
                && tokens.get(first + 2).spaced()
                && Stream.of(".", ")", ":").anyMatch(tokens.get(first + 1)::is)
                && tokens.get(first).text().matches("[0-9]+")) {
            Span number = new Span(
                    tokens.get(0).span().start(), tokens.get(first + 2).span().start());
            throw Unreadable.at(
                    number, "Expected no number before this line.", Fix.of("Remove the number", Edit.delete(number)));
        }
    }

    /** A cursor at the first token. Throws {@link Unreadable} if some token could not be read. */
    public Cursor cursor() {
        for (Token token : tokens) {
            if (token.is(Sort.UNCLOSED_QUOTE)) {
                String itself = Quoting.quoted(token.text());
                throw Unreadable.at(
                        token.span(),
                        "Expected a closing quote on this line. For the character itself, write " + itself + ".",
                        Fix.replace(token.span(), itself));
            }
            if (token.is(Sort.INVISIBLE)) {
                String code = String.format(Locale.ROOT, "U+%04X", token.text().codePointAt(0));
                throw Unreadable.at(
                        token.span(),
                        "Expected a visible character, but found " + code + ".",
                        Fix.of("Remove " + code, Edit.delete(token.span())));
            }
        }
        return new Cursor(source, tokens, Span.at(codeEnd()));
    }
}
