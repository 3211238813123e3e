package nerode.notation.extended;

import java.util.Map;
import java.util.Optional;

/**
 * What the terminals stand for.
 *
 * @param aliases each other way of writing a terminal, with that terminal
 * @param classes the characters that no rule tells apart, each set under the one that stands for it
 * @param end the terminal that is the end of the input, if a rule names it
 * @param error yacc's terminal for recovery, if a rule names it
 */
public record Lexicon(
        Map<String, String> aliases, Map<String, CodePoints> classes, Optional<String> end, Optional<String> error) {

    /** The terminal that a spelling or a character is, if that has another name. */
    public Optional<String> terminalFor(String text) {
        return Optional.ofNullable(aliases.get(text)).or(() -> classOf(text));
    }

    public Optional<String> classOf(String text) {
        if (text.codePointCount(0, text.length()) != 1) {
            return Optional.empty();
        }
        return classes.entrySet().stream()
                .filter(entry -> entry.getValue().contains(text.codePointAt(0)))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
