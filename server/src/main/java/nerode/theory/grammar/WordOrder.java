package nerode.theory.grammar;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import nerode.theory.Budget;
import nerode.theory.Limit;

/**
 * Shortest first, then by alphabet. A search that finds words in this order ranks each, and ranked parts then compare
 * in constant time, which keeps long chains of rules linear. Words too long to be shown compare by length alone.
 */
final class WordOrder implements Comparator<Rope> {
    private final Budget budget;
    private final IdentityHashMap<Rope, Integer> ranks = new IdentityHashMap<>();
    private final Deque<Rope> ones = new ArrayDeque<>();
    private final Deque<Rope> others = new ArrayDeque<>();
    private Rope latest = Rope.EMPTY;
    private int latestRank;

    WordOrder(Budget budget) {
        this.budget = budget;
    }

    /** Ranks a word that comes before none of those ranked so far. Equal words have equal ranks. */
    int rank(Rope word) {
        if (compare(latest, word) != 0) {
            latestRank++;
        }
        latest = word;
        ranks.put(word, latestRank);
        return latestRank;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A shared part is skipped without being read.
    public int compare(Rope first, Rope second) {
        budget.spend();
        if (first.length() != second.length() || first.length() > Limit.WORD_LENGTH.most()) {
            return Long.compare(first.length(), second.length());
        }
        ones.clear();
        others.clear();
        ones.push(first);
        others.push(second);
        while (!ones.isEmpty()) {
            budget.spend();
            Rope one = ones.pop();
            Rope other = others.pop();
            if (one.first() != other.first()) {
                return Integer.compare(Rule.terminalIndex(one.first()), Rule.terminalIndex(other.first()));
            } else if (one.length() > other.length()) {
                one.splitOnto(ones);
                others.push(other);
            } else if (one.length() < other.length()) {
                ones.push(one);
                other.splitOnto(others);
            } else if (one != other && one.length() > 1) {
                Integer rank = ranks.get(one);
                Integer otherRank = ranks.get(other);
                if (rank == null || otherRank == null) {
                    one.splitOnto(ones);
                    other.splitOnto(others);
                } else if (!rank.equals(otherRank)) {
                    return rank.compareTo(otherRank);
                }
            }
        }
        return 0;
    }
}
