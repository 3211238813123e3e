package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import nerode.theory.Alphabet;

/** Brute force over short words, each a string with one character a symbol. */
public final class Words {
    private Words() {}

    /** Every word up to that length: shortest first, then in code point order. */
    public static List<String> upTo(int length, Alphabet alphabet) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int i = 0; i < words.size() && words.get(i).length() < length; i++) {
            for (String symbol : alphabet.all()) {
                words.add(words.get(i) + symbol);
            }
        }
        return words;
    }

    public static String spell(Alphabet alphabet, int[] word) {
        return String.join("", alphabet.names(word));
    }

    public static String spell(Word word) {
        return spell(word.alphabet(), word.indices());
    }

    public static int[] read(Alphabet alphabet, String word) {
        return word.chars()
                .map(symbol -> alphabet.indexOf(Character.toString(symbol)))
                .toArray();
    }

    /** Asserts that {@code found} is the first word with the property; if it is empty, that no short word has it. */
    public static void assertFirst(Optional<String> found, Alphabet alphabet, Predicate<String> property) {
        int length = found.map(String::length).orElse(5);
        assertEquals(found, upTo(length, alphabet).stream().filter(property).findFirst());
    }
}
