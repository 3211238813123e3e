package nerode.notation.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.notation.check.Check.Relation;
import nerode.notation.expression.Operand;
import nerode.notation.expression.RegexReader.Setting;
import nerode.notation.line.Characters;
import nerode.notation.line.Cursor;
import nerode.notation.line.LookAlikes;
import nerode.notation.line.Mention;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.Typos;
import nerode.notation.line.Unreadable;
import nerode.notation.sets.OperandReader;
import nerode.notation.sets.SetReader;
import nerode.problem.Fix;
import nerode.text.Span;
import nerode.theory.sets.Piece;

/** Reads a {@code check} line. */
public record CheckReader(Cursor cursor, Setting setting) {
    private static final List<String> VERBS = List.of("accepts", "rejects", "maps", "is", "disjoint");
    private static final Map<String, Relation> SIGNS =
            Map.of("=", Relation.EQUAL, "!", Relation.UNEQUAL, "<", Relation.INCLUDED);
    private static final Map<String, String> OTHER_SIGNS =
            Map.of("=", "==", "≡", "==", "≠", "!=", "⊆", "<=", "≤", "<=");

    public Check read() {
        cursor.next();
        if (cursor.atEnd()) {
            throw noVerb();
        }
        Span span = Token.spanOf(cursor.rest());
        boolean misspelt = cursor.peek().is(Sort.WORD)
                && !cursor.peek(1).isAnyOf("(∪∩−*^·")
                && !isVerb(1)
                && nearestVerb().isPresent();
        Optional<Operand> subject =
                isVerb(0) || misspelt || OTHER_SIGNS.containsKey(cursor.peek().text())
                        ? Optional.empty()
                        : Optional.of(new OperandReader(
                                        cursor,
                                        setting,
                                        word -> !isVerb(0)
                                                && IntStream.range(
                                                                1, cursor.rest().size())
                                                        .anyMatch(this::isVerb))
                                .read());
        if (!isVerb(0)) {
            throw noVerb();
        }
        Token verb = cursor.next();
        return switch (verb.keyword()) {
            case "accepts", "rejects" ->
                new Check.Membership(subject, verb.keyword().equals("accepts"), words(), span);
            case "maps" -> new Check.Maps(subject, pairs(), span);
            case "is" -> new Check.Claim(subject, !cursor.acceptKeyword("not"), property(), span);
            case "cannot" -> pumping(subject, span);
            case "isomorphic" -> {
                if (cursor.rest().size() > 1) {
                    cursor.acceptKeyword("to");
                }
                yield new Check.Isomorphic(subject, lastOperand(), span);
            }
            case "disjoint" -> new Check.Comparison(subject, Relation.DISJOINT, lastOperand(), span);
            default -> {
                cursor.next();
                yield new Check.Comparison(
                        subject, SIGNS.getOrDefault(verb.text(), Relation.EQUAL), lastOperand(), span);
            }
        };
    }

    private boolean isVerb(int ahead) {
        Token token = cursor.peek(ahead);
        return VERBS.contains(token.keyword())
                // A block may have this name, and then a verb or an operator follows it.
                || (token.keyword().equals("isomorphic")
                        && ahead + 1 < cursor.rest().size()
                        && !cursor.peek(ahead + 1).is(Sort.MARK)
                        && !isVerb(ahead + 1))
                || (token.keyword().equals("cannot")
                        && cursor.peek(ahead + 1).keyword().equals("pump"))
                || (token.is(Sort.MARK)
                        && SIGNS.containsKey(token.text())
                        && cursor.peek(ahead + 1).is("="));
    }

    private Optional<String> nearestVerb() {
        String word = cursor.peek().keyword();
        return word.length() < 3 ? Optional.empty() : new Typos(VERBS).nearest(word);
    }

    private Unreadable noVerb() {
        Token found = cursor.peek();
        return cursor.expected(
                "accepts, rejects, maps, is, ==, !=, <=, disjoint, isomorphic or cannot pump",
                nearestVerb().or(() -> Optional.ofNullable(OTHER_SIGNS.get(found.text()))).stream()
                        .map(verb -> Fix.replace(found.span(), verb))
                        .toArray(Fix[]::new));
    }

    private Operand lastOperand() {
        Operand operand = new OperandReader(cursor, setting, word -> true).read();
        cursor.expectEnd("nothing more (an expression stands between slashes, as in /(a+b)*/)");
        return operand;
    }

    private Check pumping(Optional<Operand> subject, Span span) {
        cursor.next();
        List<Token> word = cursor.takeUntil(token -> token.keyword().equals("as") && token.spaced());
        if (word.isEmpty()) {
            throw cursor.expected("a word such as a^p b^p");
        }
        Property lemma = cursor.acceptKeyword("as") ? property() : Property.REGULAR;
        if (!lemma.isClass()) {
            throw cursor.expected("regular or context-free");
        }
        List<Mention> symbols = new ArrayList<>();
        List<Piece> pattern = SetReader.pumpedWord(cursor, word, setting.empties(), symbols);
        return new Check.Pumping(subject, pattern, symbols, lemma == Property.CONTEXT_FREE, span);
    }

    private Property property() {
        List<String> keywords =
                Arrays.stream(Property.values()).map(Property::keyword).toList();
        String written = Characters.lowered(Token.textOf(cursor.rest()));
        if (!keywords.contains(written)) {
            throw cursor.expected(
                    "one of " + String.join(", ", keywords),
                    new Typos(keywords)
                                    .oneSlipFrom(written.replaceAll("[ ()]", "") + "?")
                                    .or(() -> new Typos(keywords).oneSlipFrom(written))
                                    .stream()
                                    .map(meant -> Fix.replace(Token.spanOf(cursor.rest()), meant))
                                    .toArray(Fix[]::new));
        }
        return Property.valueOf(written.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    private List<WrittenWord> words() {
        List<WrittenWord> words = new ArrayList<>();
        do {
            words.add(word(token -> token.is(",")));
        } while (cursor.accept(","));
        return words;
    }

    private List<Check.Pair> pairs() {
        List<Check.Pair> pairs = new ArrayList<>();
        do {
            WrittenWord input = word(token -> token.is(",") || token.is(Sort.ARROW));
            if (!cursor.accept(Sort.ARROW)) {
                throw cursor.expected("an arrow and the output, as in maps 01 -> 10");
            }
            pairs.add(new Check.Pair(input, word(token -> token.is(",") || token.is(Sort.ARROW))));
        } while (cursor.accept(","));
        cursor.expectEnd("a comma between the pairs");
        return pairs;
    }

    private WrittenWord word(Predicate<Token> ends) {
        List<Token> tokens = cursor.takeUntil(ends);
        if (tokens.isEmpty()) {
            throw cursor.expected("a word (ε for the empty one, and in quotes if it has a comma)");
        }
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            text.append(token.spaced() && !text.isEmpty() ? " " : "");
            text.append(token.is(Sort.QUOTED) ? token.text() : asTyped(token));
        }
        boolean quoted = tokens.stream().anyMatch(token -> token.is(Sort.QUOTED));
        return new WrittenWord(text.toString(), quoted, Token.spanOf(tokens), setting.empties());
    }

    /** Styled letters stay, since another block may quote them. {@link WrittenWord#split} tries them plain too. */
    private String asTyped(Token token) {
        String written = cursor.written(token.span());
        String folded = token.characters(written).text();
        boolean onlyStyled = LookAlikes.unstyled(written).equals(folded)
                && !setting.empties().isWord(folded);
        return Characters.composed(onlyStyled ? written : folded);
    }
}
