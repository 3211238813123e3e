package nerode.theory.phrase;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.theory.Budget;

/**
 * The first words of a grammar that a search found.
 *
 * @param words shortest first, then in index order
 * @param completeBelow every word of the language shorter than this is listed; nothing if every word is
 * @param limit what stopped the search, as a phrase that follows "stopped at"; nothing if the words are proved to be
 *     the first
 */
public record WordList(List<int[]> words, OptionalInt completeBelow, Optional<String> limit) {
    /**
     * At most {@code count} words, by one {@link FormSearch}. A length is complete once every waiting form has more
     * lasting symbols than that, as in the end each is for type 1. Time and memory may be exponential in the length.
     */
    public static WordList first(PhraseGrammar grammar, int count, Budget budget) {
        return new Enumeration(FormSearch.withRules(grammar, FormSearch.usefulRules(grammar)), count).run(budget);
    }
}
