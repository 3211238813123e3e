package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nerode.notation.line.Letters;
import nerode.notation.line.Token;
import nerode.text.Source;

/** Splits {@code aSb}: by the longest match among known names, then by character. */
record LetterStyle(Source source, Vocabulary vocabulary) {
    /** They stay whole, as in compiler books. */
    private static final Set<String> TOKEN_WORDS = Set.of("id", "num");

    List<Occurrence> split(List<Token> alternative) {
        List<Token> letters = new ArrayList<>();
        alternative.forEach(token -> letters.addAll(Letters.of(token, source.text(token.span()))));
        List<Occurrence> symbols = new ArrayList<>(alternative.size());
        for (int at = 0; at < letters.size(); ) {
            Token first = letters.get(at);
            if (Letters.isWhole(first)) {
                symbols.add(WordStyle.whole(first));
                at++;
                continue;
            }
            List<Token> match = letters.subList(
                    at,
                    at
                            + Letters.longestMatch(
                                    letters.subList(at, letters.size()),
                                    name -> vocabulary.knows(name) || TOKEN_WORDS.contains(name),
                                    Math.max(3, vocabulary.longest())));
            String name = Token.textOf(match);
            boolean terminal = !vocabulary.defines(name)
                    && (vocabulary.declares(name) || !Character.isUpperCase(name.codePointAt(0)));
            boolean divisible = match.size() > 1 && !vocabulary.declares(name);
            symbols.add(new Occurrence(new Symbol(name, terminal), Token.spanOf(match), false, divisible));
            at += match.size();
        }
        return symbols;
    }

    /** How many times a defined nonterminal stands against another letter or digit. */
    int joins(List<Token> alternative) {
        if (standApart(alternative)) {
            return 0;
        }
        List<Occurrence> symbols = split(alternative);
        int joins = 0;
        for (int i = 1; i < symbols.size(); i++) {
            Occurrence left = symbols.get(i - 1);
            Occurrence right = symbols.get(i);
            boolean touching = left.span().end() == right.span().start();
            if (touching && ((isDefined(left) && isLetter(right)) || (isLetter(left) && isDefined(right)))) {
                joins++;
            }
        }
        return joins;
    }

    /** Whether spaces part the tokens and no word hides a nonterminal, which saves splitting them. */
    private boolean standApart(List<Token> tokens) {
        for (int at = 0; at < tokens.size(); at++) {
            Token token = tokens.get(at);
            if ((at > 0 && !token.spaced())
                    || (!vocabulary.defines(token.text())
                            && token.text().codePoints().anyMatch(Character::isUpperCase))) {
                return false;
            }
        }
        return true;
    }

    private boolean isDefined(Occurrence occurrence) {
        return !occurrence.symbol().isTerminal() && vocabulary.defines(occurrence.name());
    }

    private static boolean isLetter(Occurrence occurrence) {
        return !occurrence.quoted()
                && Character.isLetterOrDigit(occurrence.name().codePointAt(0));
    }
}
