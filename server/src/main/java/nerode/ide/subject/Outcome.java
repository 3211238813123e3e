package nerode.ide.subject;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a block does with a word.
 *
 * @param reason a clause that says why, worked out only if it is shown
 */
public record Outcome(Answer answer, Optional<List<String>> output, Supplier<String> reason) {
    public enum Answer {
        ACCEPT,
        REJECT,
        UNKNOWN;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Outcome of(Answer answer, Supplier<String> reason) {
        return new Outcome(answer, Optional.empty(), reason);
    }
}
