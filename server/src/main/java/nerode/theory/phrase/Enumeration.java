package nerode.theory.phrase;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Rule;

/** The search behind {@link WordList}. */
final class Enumeration {
    private final PhraseGrammar grammar;
    private final int count;
    private final TreeSet<int[]> words =
            new TreeSet<>(Comparator.<int[]>comparingInt(word -> word.length).thenComparing(Arrays::compare));
    /** How many forms wait, by the least length of a word that they could derive. */
    private final TreeMap<Integer, Integer> waiting = new TreeMap<>();

    private List<BitSet> lasting = List.of();
    private int shortestOmitted = Integer.MAX_VALUE;

    Enumeration(PhraseGrammar grammar, int count) {
        this.grammar = grammar;
        this.count = count;
    }

    WordList run(Budget budget) {
        try {
            lasting = new LastingSets(grammar, budget)
                    .forLength().stream().distinct().toList();
        } catch (LimitReached stop) {
            return new WordList(List.of(), OptionalInt.of(0), Optional.of(stop.limit()));
        }
        note(new int[] {grammar.start()});
        try {
            FormSearch search = new FormSearch(grammar, form -> true, budget);
            while (!search.isClosed() && !hasTheFirst()) {
                int[] expanded = search.expandShortest(this::note);
                waiting.computeIfPresent(leastLength(expanded), (length, forms) -> forms == 1 ? null : forms - 1);
            }
            return result(Optional.empty());
        } catch (LimitReached stop) {
            return result(Optional.of(stop.limit()));
        }
    }

    private boolean hasTheFirst() {
        return words.size() == count && (count == 0 || words.last().length < waiting.firstKey());
    }

    private void note(int[] form) {
        waiting.merge(leastLength(form), 1, Integer::sum);
        if (Arrays.stream(form).allMatch(Rule::isTerminal)) {
            words.add(Arrays.stream(form).map(Rule::terminalIndex).toArray());
            if (words.size() > count) {
                shortestOmitted = Math.min(shortestOmitted, words.last().length);
                words.pollLast();
            }
        }
    }

    private int leastLength(int[] form) {
        int least = 0;
        for (BitSet set : lasting) {
            least = Math.max(least, LastingSets.count(grammar, form, set));
        }
        return least;
    }

    private WordList result(Optional<String> limit) {
        int below = waiting.isEmpty() ? shortestOmitted : Math.min(shortestOmitted, waiting.firstKey());
        return new WordList(
                List.copyOf(words), below == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(below), limit);
    }
}
