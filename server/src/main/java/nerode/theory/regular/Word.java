package nerode.theory.regular;

import java.util.List;
import nerode.theory.Alphabet;

/** A word that carries its alphabet, for a result that concerns two machines whose alphabets may differ. */
public record Word(Alphabet alphabet, int[] indices) {
    public List<String> symbols() {
        return alphabet.names(indices);
    }
}
