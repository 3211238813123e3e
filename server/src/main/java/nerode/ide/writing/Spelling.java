package nerode.ide.writing;

import java.util.List;
import nerode.ide.prose.Detail;
import nerode.notation.foreign.Escapes;
import nerode.notation.line.Characters;
import nerode.notation.line.Empties;
import nerode.notation.line.Quoting;
import nerode.theory.Alphabet;

/** Writes the words over one alphabet for people: without spaces where every symbol is one character. */
public final class Spelling {
    private final Alphabet alphabet;
    private final String epsilon;
    private final String gap;

    /** @param epsilon the user's spelling, which is followed if it is a Greek letter */
    public Spelling(Alphabet alphabet, String epsilon) {
        this.alphabet = alphabet;
        this.epsilon = Empties.STANDARD.isWordLetter(epsilon) ? epsilon : "ε";
        this.gap = alphabet.all().stream().allMatch(Characters::isSingle) ? "" : " ";
    }

    public Spelling over(Alphabet other) {
        return new Spelling(other, epsilon);
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** Such as {@code after "ab"}. */
    public String after(List<String> prefix) {
        return prefix.isEmpty() ? "at the start" : "after " + cited(prefix);
    }

    public String epsilon() {
        return epsilon;
    }

    /** A symbol by itself, as a label has it. */
    public String symbol(String symbol) {
        return symbol.isEmpty() ? epsilon : Escapes.visible(Quoting.symbol(symbol));
    }

    public String word(int[] word) {
        return word(alphabet.names(word));
    }

    public String word(List<String> word) {
        return word(word, Detail.HOVER);
    }

    public String word(List<String> word, Detail detail) {
        return word.isEmpty() ? epsilon : detail.joined(word.size(), i -> inWord(word.get(i)), gap);
    }

    private static String inWord(String symbol) {
        boolean mistakable =
                Empties.STANDARD.isWordLetter(symbol) || symbol.codePoints().anyMatch(Characters::isSpace);
        return Escapes.visible(mistakable ? Quoting.quoted(symbol) : symbol);
    }

    /** A word in a sentence that has no code style to set it off. */
    public String cited(List<String> word) {
        return word.isEmpty() ? epsilon : '"' + word(word) + '"';
    }

    public String cited(int[] word) {
        return cited(alphabet.names(word));
    }
}
