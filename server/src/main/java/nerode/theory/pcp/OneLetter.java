package nerode.theory.pcp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Limit;

/**
 * Over one letter only lengths matter (Sipser, "Introduction to the Theory of Computation", the unary case), so a
 * solution is a bag of pairs whose surpluses add up to 0. Any such bag can be laid so that the sum never exceeds the
 * widest surplus w, by always laying a pair that pulls it back. A breadth-first search of those sums is therefore exact,
 * in O(w n²) time for n pairs.
 */
final class OneLetter {
    private OneLetter() {}

    /** The first shortest solution, for pairs of which one has no surplus or two have opposite ones. */
    static int[] solve(Pcp instance, int[] usable, Budget budget) {
        Set<Integer> seen = new HashSet<>();
        int[] pairs = Arrays.stream(usable)
                .filter(pair -> seen.add(instance.pair(pair).surplus()))
                .toArray();
        int[] surpluses =
                Arrays.stream(pairs).map(pair -> instance.pair(pair).surplus()).toArray();
        int[] bag = smallestBag(surpluses, budget);
        return IntStream.range(0, pairs.length)
                .flatMap(kind -> IntStream.range(0, bag[kind]).map(copy -> pairs[kind]))
                .toArray();
    }

    /** How often each surplus is used. Of two bags of one size, the one with more of an earlier pair is first. */
    private static int[] smallestBag(int[] surpluses, Budget budget) {
        int widest = Arrays.stream(surpluses).map(Math::abs).max().orElseThrow();
        Limit.ENTRIES.check(2L * widest);
        boolean[] reached = new boolean[2 * widest + 1];
        Map<Integer, int[]> level = Map.of(0, new int[surpluses.length]);
        while (!level.isEmpty()) {
            Map<Integer, int[]> next = new HashMap<>();
            level.forEach((sum, bag) -> {
                for (int kind = 0; kind < surpluses.length; kind++) {
                    budget.spend(1 + bag.length / 8);
                    int after = sum + surpluses[kind];
                    if (Math.abs(after) <= widest && !reached[widest + after]) {
                        int[] larger = bag.clone();
                        larger[kind]++;
                        next.merge(after, larger, (one, other) -> Arrays.compare(one, other) >= 0 ? one : other);
                        Limit.ENTRIES.check(2L * next.size() * (bag.length + 16));
                    }
                }
            });
            int[] solution = next.get(0);
            if (solution != null) {
                return solution;
            }
            next.keySet().forEach(sum -> reached[widest + sum] = true);
            level = next;
        }
        throw new IllegalArgumentException("The lengths cannot balance");
    }
}
