package nerode.theory.regular;

import java.util.Optional;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/**
 * Compares two languages over the union of their alphabets. Each search makes only the pairs and subsets that words up
 * to its answer reach, so a short witness is cheap even where determinising is impossible.
 */
public final class Comparison {
    private Comparison() {}

    /** The first word in just one of the languages; empty if they are equal. See {@link EquivalenceSearch}. */
    public static Optional<Difference> firstDifference(Nfa left, Nfa right, Budget budget) {
        if (TableEquivalence.fits(left, right) && TableEquivalence.holds(left, right, budget)) {
            return Optional.empty();
        }
        Alphabet both = left.alphabet().union(right.alphabet());
        return new EquivalenceSearch(
                        LazySubsets.forLanguage(left.over(both), budget),
                        LazySubsets.forLanguage(right.over(both), budget))
                .firstDifference(budget);
    }

    /**
     * The first word that only the left accepts; empty if it is included in the right. Exponential in the right alone.
     */
    public static Optional<Word> firstOnlyInLeft(Nfa left, Nfa right, Budget budget) {
        return firstWord(
                LazyProduct.difference(left.withMovesInto(Reachability.live(left, budget)), right, budget), budget);
    }

    /** The first word that both accept; empty if they are disjoint. At worst the product of their sizes. */
    public static Optional<Word> firstInBoth(Nfa left, Nfa right, Budget budget) {
        return firstWord(LazyProduct.intersection(left, right, budget), budget);
    }

    private static Optional<Word> firstWord(StateGraph graph, Budget budget) {
        return WordSearch.firstAccepted(graph, 1, budget).stream()
                .findFirst()
                .map(word -> new Word(graph.alphabet(), word));
    }
}
