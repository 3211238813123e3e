package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Characters;
import nerode.notation.line.Letters;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;

/** Splits {@code Expr + Term}: at spaces, and between a name and punctuation. */
record WordStyle(Vocabulary vocabulary) {
    /** A quoted terminal, or a nonterminal in brackets. */
    static Occurrence whole(Token token) {
        boolean quoted = token.is(Sort.QUOTED);
        return new Occurrence(new Symbol(token.text(), quoted), token.span(), quoted, false);
    }

    List<Occurrence> split(List<Token> alternative) {
        List<Occurrence> symbols = new ArrayList<>(alternative.size());
        for (int at = 0; at < alternative.size(); ) {
            Token first = alternative.get(at);
            if (Letters.isWhole(first)) {
                symbols.add(whole(first));
                at++;
                continue;
            }
            List<Token> match = alternative.subList(at, at + length(alternative, at));
            String name = Token.textOf(match);
            boolean terminal =
                    !vocabulary.defines(name) && (vocabulary.declares(name) || !LeftSide.looksLikeNonterminal(name));
            boolean divisible = terminal && !vocabulary.declares(name) && !Characters.isSingle(name);
            symbols.add(new Occurrence(new Symbol(name, terminal), Token.spanOf(match), false, divisible));
            at += match.size();
        }
        return symbols;
    }

    /** A known name that mixes words and marks, as {@code stmt-list} does; or else a word, or a run of marks. */
    private int length(List<Token> tokens, int from) {
        boolean marksOnly = tokens.get(from).is(Sort.MARK);
        int best = 1;
        StringBuilder text = new StringBuilder(tokens.get(from).text());
        for (int at = from + 1; at < tokens.size() && (marksOnly || text.length() < vocabulary.longest()); at++) {
            Token token = tokens.get(at);
            if (token.spaced() || !(token.is(Sort.WORD) || token.is(Sort.MARK))) {
                break;
            }
            marksOnly &= token.is(Sort.MARK);
            text.append(token.text());
            if (marksOnly || vocabulary.knows(text.toString())) {
                best = at + 1 - from;
            }
        }
        return best;
    }
}
