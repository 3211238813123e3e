package nerode.notation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import nerode.notation.line.Cursor;
import nerode.notation.line.Equation;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.Unreadable;
import nerode.problem.Fix;
import nerode.text.Span;

/** The line that starts a block: {@code KIND [Name]}. */
public record Header(Line line, Kind kind, Optional<Mention> name) {
    /**
     * The header that a line is or is meant to be, with as much of its name as can be read. A keyword that is not
     * reserved makes only a faultless header, since the line may be a rule or a move that begins with that name.
     */
    static Optional<Header> in(Line line) {
        return meantBy(line).filter(header -> header.isReserved() || header.isWellFormed());
    }

    private static Optional<Header> meantBy(Line line) {
        return Kind.withKeyword(line.keyword()).map(Kind::ofBlock).map(kind -> {
            Cursor cursor = afterKeyword(line);
            try {
                return new Header(line, kind, Optional.of(cursor.name("a name")));
            } catch (Unreadable nameless) {
                return new Header(line, kind, Optional.empty());
            }
        });
    }

    private static Cursor afterKeyword(Line line) {
        List<Token> tokens = line.tokens();
        return new Cursor(
                line.source(), tokens.subList(1, tokens.size()), tokens.get(0).span());
    }

    boolean isReserved() {
        return Kind.withKeyword(line.keyword()).orElseThrow().isReserved();
    }

    public Span keyword() {
        return line.tokens().get(0).span();
    }

    /** The keyword and the name. */
    public Span span() {
        return name.map(mention -> keyword().to(mention.span())).orElse(keyword());
    }

    /** Moves the cursor past the keyword and the name. Only a one-line block has anything after them. */
    void read(Cursor cursor) {
        cursor.next();
        List<Token> all = cursor.rest();
        if (name.isPresent()) {
            cursor.name("a name");
        }
        if (kind.isOneLine()) {
            cursor.expect("=", "= and a definition, as in " + kind.keyword() + " Name = …");
        } else if (tuple().isEmpty() && !(cursor.accept(":") && cursor.atEnd()) && !cursor.atEnd()) {
            boolean words = all.stream().allMatch(token -> token.is(Sort.WORD) || token.is("-") || token.is("."));
            Fix[] fixes =
                    words ? new Fix[] {Fix.replace(Token.spanOf(all), Quoting.quoted(Token.textOf(all)))} : new Fix[0];
            throw cursor.expected("only a name after " + kind.keyword() + ", with the rest on the lines below", fixes);
        }
    }

    /** The {@code M = (Q, Σ, δ, q0, F)} of a header that goes on so, as a line of the definition. */
    Optional<Line> tuple() {
        List<Token> rest = line.tokens().subList(1, line.tokens().size());
        return Equation.in(rest)
                .filter(equation -> (kind.isMachine() || kind == Kind.GRAMMAR)
                        && !equation.tuple().isEmpty())
                .map(equation -> line.restated(rest));
    }

    boolean isWellFormed() {
        try {
            read(line.cursor());
            return true;
        } catch (Unreadable fault) {
            return false;
        }
    }

    /** Another kind's keyword, in the letter case of this one. */
    public String keywordFor(Kind other) {
        String written = line.source().text(keyword());
        String word = other.keyword();
        if (written.equals(written.toUpperCase(Locale.ROOT))) {
            return word.toUpperCase(Locale.ROOT);
        }
        return Character.isUpperCase(written.charAt(0))
                ? Character.toUpperCase(word.charAt(0)) + word.substring(1)
                : word;
    }

    /** The line's code with another kind, and without a one-line block's definition. */
    String as(Kind other) {
        int end = kind.isOneLine() || other.isOneLine() || tuple().isPresent()
                ? span().end()
                : Token.spanOf(line.tokens()).end();
        return line.indent()
                + keywordFor(other)
                + line.source().text(new Span(keyword().end(), end));
    }
}
