package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import nerode.notation.line.Characters;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.text.Source;
import nerode.text.Span;

/** Splits {@code aSb}: by the longest match among known names, then by character. */
record LetterStyle(Source source, Vocabulary vocabulary) {
    /** They stay whole, as in compiler books. */
    private static final Set<String> TOKEN_WORDS = Set.of("id", "num");

    List<Occurrence> split(List<Token> alternative) {
        List<Token> letters = new ArrayList<>();
        alternative.forEach(token -> addLetters(token, letters));
        List<Occurrence> symbols = new ArrayList<>();
        for (int at = 0; at < letters.size(); ) {
            Token first = letters.get(at);
            if (first.is(Sort.QUOTED) || first.is(Sort.BRACKETED)) {
                symbols.add(WordStyle.whole(first));
                at++;
                continue;
            }
            List<Token> match = letters.subList(at, at + longestMatch(letters, at));
            String name = Token.textOf(match);
            boolean terminal = !vocabulary.defines(name)
                    && (vocabulary.declares(name) || !Character.isUpperCase(name.codePointAt(0)));
            boolean divisible = match.size() > 1 && !vocabulary.declares(name);
            symbols.add(new Occurrence(new Symbol(name, terminal), Token.spanOf(match), false, divisible));
            at += match.size();
        }
        return symbols;
    }

    private int longestMatch(List<Token> letters, int from) {
        int best = 1;
        StringBuilder text = new StringBuilder(letters.get(from).text());
        for (int at = from + 1; at < letters.size() && text.length() < Math.max(3, vocabulary.longest()); at++) {
            Token letter = letters.get(at);
            if (letter.spaced() || letter.is(Sort.QUOTED) || letter.is(Sort.BRACKETED)) {
                break;
            }
            String name = text.append(letter.text()).toString();
            if (vocabulary.knows(name) || TOKEN_WORDS.contains(name)) {
                best = at + 1 - from;
            }
        }
        return best;
    }

    /** Cuts a word into letters, each with the subscripts and primes that no reading would part from it. */
    private void addLetters(Token token, List<Token> letters) {
        if (!token.is(Sort.WORD)) {
            letters.add(token);
            return;
        }
        String text = source.text();
        int limit = token.span().end();
        for (int at = token.span().start(), end; at < limit; at = end) {
            end = Characters.endOfCharacter(text, at, limit);
            if (Character.isUpperCase(text.codePointAt(at))) {
                end = afterIndex(text, end, limit);
            }
            while (end < limit && (Characters.isPrime(text.charAt(end)) || Characters.isSubscript(text.charAt(end)))) {
                end++;
            }
            boolean spaced = at == token.span().start() && token.spaced();
            letters.add(new Token(Sort.WORD, Characters.canonical(text.substring(at, end)), new Span(at, end), spaced));
        }
    }

    /** Skips the {@code _1} of {@code A_1}. Further digits are left to the longest match. */
    private static int afterIndex(String text, int at, int limit) {
        return at + 1 < limit && text.charAt(at) == '_' && Character.isDigit(text.charAt(at + 1)) ? at + 2 : at;
    }

    /** How many times a defined nonterminal stands against another letter or digit. */
    int joins(List<Token> alternative) {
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

    private boolean isDefined(Occurrence occurrence) {
        return !occurrence.symbol().isTerminal() && vocabulary.defines(occurrence.name());
    }

    private static boolean isLetter(Occurrence occurrence) {
        return !occurrence.quoted()
                && Character.isLetterOrDigit(occurrence.name().codePointAt(0));
    }
}
