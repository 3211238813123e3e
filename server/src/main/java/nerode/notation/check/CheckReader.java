package nerode.notation.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.notation.line.Characters;
import nerode.notation.line.Cursor;
import nerode.notation.line.Empties;
import nerode.notation.line.Fix;
import nerode.notation.line.Mention;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.Typos;
import nerode.notation.line.Unreadable;
import nerode.text.Span;

/** Reads a {@code check} line. */
public final class CheckReader {
    private static final List<String> VERBS = List.of("accepts", "rejects");

    private final Cursor cursor;
    private final Empties empties;

    private CheckReader(Cursor cursor, Empties empties) {
        this.cursor = cursor;
        this.empties = empties;
    }

    public static Check read(Cursor cursor, Empties empties) {
        return new CheckReader(cursor, empties).read();
    }

    private Check read() {
        Span span = Token.spanOf(cursor.rest());
        cursor.next();
        Optional<Mention> subject = Optional.empty();
        if (!isVerb(cursor.peek()) && (cursor.peek().is("[") || isVerb(cursor.peek(1)))) {
            subject = Optional.of(cursor.name("a block's name"));
        }
        if (!isVerb(cursor.peek())) {
            throw noVerb();
        }
        boolean wanted = cursor.next().keyword().equals("accepts");
        List<WrittenWord> words = new ArrayList<>();
        do {
            words.add(word());
        } while (cursor.accept(","));
        return new Check.Membership(subject, wanted, words, span);
    }

    private static boolean isVerb(Token token) {
        return VERBS.contains(token.keyword());
    }

    private Unreadable noVerb() {
        Typos verbs = new Typos(VERBS);
        if (verbs.nearest(cursor.peek().keyword()).isEmpty()
                && verbs.nearest(cursor.peek(1).keyword()).isPresent()) {
            cursor.next();
        }
        Token found = cursor.peek();
        return cursor.expected(
                "accepts or rejects",
                verbs.nearest(found.keyword()).stream()
                        .map(verb -> Fix.replace(found.span(), verb))
                        .toArray(Fix[]::new));
    }

    private WrittenWord word() {
        List<Token> tokens = new ArrayList<>();
        while (!cursor.atEnd() && !cursor.peek().is(",")) {
            tokens.add(cursor.next());
        }
        if (tokens.isEmpty()) {
            throw cursor.expected("a word (ε for the empty one, and in quotes if it has a comma)");
        }
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            text.append(token.spaced() && !text.isEmpty() ? " " : "");
            text.append(token.is(Sort.QUOTED) ? token.text() : Characters.composed(cursor.written(token.span())));
        }
        boolean quoted = tokens.stream().anyMatch(token -> token.is(Sort.QUOTED));
        return new WrittenWord(text.toString(), quoted, Token.spanOf(tokens), empties);
    }
}
