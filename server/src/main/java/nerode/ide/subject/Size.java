package nerode.ide.subject;

import java.util.List;
import java.util.function.Supplier;
import nerode.ide.prose.Prose;
import nerode.theory.LimitReached;

/** Says how large a language is and how it begins. */
final class Size {
    static final int WORDS_SHOWN = 8;

    private Size() {}

    /** @param firstWords up to one more than {@link #WORDS_SHOWN}, so that it is known whether these are all */
    static void describe(boolean finite, Supplier<List<String>> firstWords, Prose prose) {
        List<String> first;
        try {
            first = firstWords.get();
        } catch (LimitReached stop) {
            prose.say(
                    "The language is {}. Listing its first words stopped at {}.",
                    Prose.strong(finite ? "finite" : "infinite"),
                    Prose.plain(stop.limit()));
            return;
        }
        if (first.isEmpty()) {
            prose.say("The language is {}.", Prose.strong("empty"));
        } else if (first.size() <= WORDS_SHOWN) {
            prose.say("The language is {}. All its words: {}", Prose.strong("finite"), first);
        } else {
            prose.say(
                    "The language is {}. First words: {}, …",
                    Prose.strong(finite ? "finite" : "infinite"),
                    first.subList(0, WORDS_SHOWN));
        }
    }
}
