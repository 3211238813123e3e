package nerode.theory.regular;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import nerode.theory.Budget;

/** A first word for every state, found in one pass of O(m log |Σ|) for m moves and spelled out on demand. */
public final class FirstWords {
    private final WordSearch search;
    private final IntFunction<int[]> spelling;

    private FirstWords(WordSearch search, IntFunction<int[]> spelling) {
        this.search = search;
        this.spelling = spelling;
    }

    /** For each state, the first word that leads to it from a start state. */
    public static FirstWords reaching(Nfa nfa, Budget budget) {
        return leadingFrom(nfa, nfa.starts(), budget);
    }

    /** For each state, the first word that leads to it from one of the roots. */
    static FirstWords leadingFrom(Nfa nfa, int[] roots, Budget budget) {
        WordSearch search = new WordSearch(nfa, roots, 1, budget);
        search.exploreForwards();
        return new FirstWords(search, search.words()::word);
    }

    /** For each state, the first word that leads from it to a final state. */
    public static FirstWords acceptedFrom(Nfa nfa, Budget budget) {
        WordSearch search = new WordSearch(nfa.reversed(), nfa.finals(), 1, budget);
        search.exploreBackwards();
        return new FirstWords(search, search.words()::reversedWord);
    }

    public boolean has(int state) {
        return search.groupOf(state) != WordSearch.NO_GROUP;
    }

    /** Costs the length of the word. */
    public Optional<int[]> word(int state) {
        return has(state) ? Optional.of(spelling.apply(search.groupOf(state))) : Optional.empty();
    }

    /** The length of the state's word, in constant time. */
    public OptionalInt length(int state) {
        return has(state) ? OptionalInt.of(search.words().length(search.groupOf(state))) : OptionalInt.empty();
    }
}
