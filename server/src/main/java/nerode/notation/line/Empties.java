package nerode.notation.line;

import java.util.List;
import java.util.Set;
import nerode.notation.line.Token.Sort;

/**
 * The spellings of the empty word and the empty set in one block.
 *
 * @param declared what an {@code epsilon} line adds: {@code $} or {@code e}
 */
public record Empties(Set<String> declared) {
    public static final Empties STANDARD = new Empties(Set.of());

    private static final Set<String> WORD_LETTERS = Set.of("ε", "ϵ", "λ", "Λ");
    private static final Set<String> WORD_NAMES = Set.of("eps", "epsilon", "lambda", "\\epsilon", "^", "∧", "∈");
    private static final Set<String> SET_LETTERS = Set.of("∅", "Ø", "φ", "ϕ", "Φ");

    /** Whether unquoted text, standing alone, is the empty word or set in every block. */
    public static boolean isSpelling(String text) {
        return STANDARD.isWord(text) || isSetLetter(text);
    }

    public boolean isWord(String text) {
        return isWordLetter(text) || WORD_NAMES.contains(Characters.lowered(text));
    }

    /** Whether it is a single letter for ε, which can stand among other symbols. */
    public boolean isWordLetter(String text) {
        return WORD_LETTERS.contains(text) || declared.contains(text);
    }

    public static boolean isSetLetter(String text) {
        return SET_LETTERS.contains(text);
    }

    /** How many of the first tokens spell the empty word; 0 if they do not. */
    public int wordLength(List<Token> tokens) {
        if (tokens.isEmpty()) {
            return 0;
        }
        Token first = tokens.get(0);
        if (first.is(Sort.QUOTED)) {
            return first.text().isEmpty() ? 1 : 0;
        }
        if (first.is("\\") && tokens.size() > 1 && isWord(Token.textOf(tokens.subList(0, 2)))) {
            return 2;
        }
        return isWord(first.text()) ? 1 : 0;
    }

    public boolean isWord(List<Token> tokens) {
        return (tokens.size() == 1 || tokens.size() == 2) && wordLength(tokens) == tokens.size();
    }

    public static boolean isSet(List<Token> tokens) {
        if (tokens.size() == 1) {
            return !tokens.get(0).is(Sort.QUOTED) && isSetLetter(tokens.get(0).text());
        }
        return tokens.size() == 2 && tokens.get(0).is("{") && tokens.get(1).is("}");
    }
}
