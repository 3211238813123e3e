package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Slow, plain answers by repeated passes, which share no code with the product. A word is a list of terminal indices. */
public final class BruteForce {
    public static final Comparator<List<Integer>> SHORTEST_FIRST =
            Comparator.<List<Integer>>comparingInt(List::size).thenComparing(BruteForce::array, Arrays::compare);

    private BruteForce() {}

    /** The words of the language up to a length, shortest first. */
    public static List<List<Integer>> words(Cfg grammar, int longest) {
        return treeCounts(grammar, longest).keySet().stream()
                .sorted(SHORTEST_FIRST)
                .toList();
    }

    /** The first word up to a length that has two trees. */
    public static Optional<List<Integer>> firstAmbiguous(Cfg grammar, int longest) {
        return treeCounts(grammar, longest).entrySet().stream()
                .filter(entry -> entry.getValue() > 1)
                .map(Map.Entry::getKey)
                .min(SHORTEST_FIRST);
    }

    /** Each word of the language up to a length, with its number of trees; 2 stands for two or more. */
    public static Map<List<Integer>, Integer> treeCounts(Cfg grammar, int longest) {
        Map<Integer, Map<List<Integer>, Integer>> table = Map.of();
        while (true) {
            Map<Integer, Map<List<Integer>, Integer>> next = new HashMap<>();
            for (Rule rule : grammar.rules()) {
                Map<List<Integer>, Integer> prefixes = Map.of(List.of(), 1);
                for (int symbol : rule.right()) {
                    prefixes = joined(
                            prefixes,
                            symbol < 0 ? Map.of(List.of(~symbol), 1) : table.getOrDefault(symbol, Map.of()),
                            longest);
                }
                Map<List<Integer>, Integer> row = next.computeIfAbsent(rule.left(), left -> new HashMap<>());
                prefixes.forEach((word, count) -> row.merge(word, count, (one, other) -> 2));
            }
            if (next.equals(table)) {
                return table.getOrDefault(grammar.start(), Map.of());
            }
            table = next;
        }
    }

    /** Every string over the alphabet up to a length, shortest first. */
    public static List<List<Integer>> strings(Cfg grammar, int longest) {
        List<List<Integer>> all = new ArrayList<>(List.of(List.of()));
        for (int index = 0; index < all.size() && all.get(index).size() < longest; index++) {
            for (int terminal = 0; terminal < grammar.terminals().size(); terminal++) {
                all.add(concat(all.get(index), List.of(terminal)));
            }
        }
        return all;
    }

    public static List<Integer> list(int[] word) {
        return Arrays.stream(word).boxed().toList();
    }

    public static int[] array(List<Integer> word) {
        return word.stream().mapToInt(Integer::intValue).toArray();
    }

    public static List<Integer> concat(List<Integer> front, List<Integer> back) {
        List<Integer> word = new ArrayList<>(front);
        word.addAll(back);
        return word;
    }

    private static Map<List<Integer>, Integer> joined(
            Map<List<Integer>, Integer> fronts, Map<List<Integer>, Integer> backs, int longest) {
        Map<List<Integer>, Integer> joined = new HashMap<>();
        fronts.forEach((front, frontCount) -> backs.forEach((back, backCount) -> {
            if (front.size() + back.size() <= longest) {
                joined.merge(concat(front, back), Math.min(2, frontCount * backCount), (one, other) -> 2);
            }
        }));
        return joined;
    }
}
