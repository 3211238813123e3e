package nerode.ide.completion;

import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.navigation.Name;

/**
 * Something that can be typed.
 *
 * @param text what it puts in the file, which for an escape is not its label
 * @param sort empty unless it is a name
 */
public record Proposal(String label, String text, String detail, Optional<Name.Sort> sort) {
    static Stream<Proposal> keywords(String... words) {
        return keywords(Stream.of(words));
    }

    static Stream<Proposal> keywords(Stream<String> words) {
        return words.map(word -> new Proposal(word, word, "keyword", Optional.empty()));
    }

    static Proposal sign(String label, String sign, String meaning) {
        return new Proposal(label, sign, label.equals(sign) ? meaning : sign + ", " + meaning, Optional.empty());
    }
}
