package nerode.theory.pcp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;

/**
 * The counting arguments. However letters are weighed, both sides of a solution weigh the same. So where no pair is
 * heavier below, the pairs that are heavier on top are in no solution, and likewise the other way up.
 */
final class Balance {
    /** A combination that takes longer to find has weights that would explain nothing. */
    private static final int MOST_CORRECTIONS = 1000;

    private final Pcp instance;
    private final Budget budget;
    /** For each pair and letter, how many more are on top. */
    private final int[][] surpluses;

    private final List<String> exclusions = new ArrayList<>();
    private int[] usable;

    Balance(Pcp instance, Budget budget) {
        this.instance = instance;
        this.budget = budget;
        Limit.ENTRIES.check((long) instance.pairs().size() * instance.alphabet().size());
        surpluses = new int[instance.pairs().size()][instance.alphabet().size()];
        usable = IntStream.range(0, surpluses.length).toArray();
        for (int pair : usable) {
            Arrays.stream(instance.pair(pair).top()).forEach(letter -> surpluses[pair][letter]++);
            Arrays.stream(instance.pair(pair).bottom()).forEach(letter -> surpluses[pair][letter]--);
        }
    }

    /** The pairs not yet shown to be in no solution. */
    int[] usable() {
        return usable;
    }

    /** Excludes what pairs it can, and gives the reason if none is left. */
    Optional<String> refute() {
        while (true) {
            List<Imbalance> found = imbalances();
            Optional<String> reason = found.stream()
                    .filter(imbalance -> imbalance.pairs().length == usable.length)
                    .map(imbalance -> "every pair has " + imbalance.what())
                    .findFirst()
                    .or(() -> found.isEmpty() ? combination() : Optional.empty());
            if (reason.isPresent() || found.isEmpty()) {
                return reason.map(this::afterExclusions);
            }
            exclude(found.get(0));
        }
    }

    /** A reason that holds of the usable pairs, as one that holds of the instance. */
    String afterExclusions(String reason) {
        return Stream.concat(exclusions.stream(), Stream.of(reason)).collect(Collectors.joining("; of the rest, "));
    }

    /** These pairs, and no others, are out of balance in some respect, all the same way. */
    private record Imbalance(int[] pairs, String what) {}

    private List<Imbalance> imbalances() {
        List<Imbalance> found = new ArrayList<>();
        imbalance(pair -> instance.pair(pair).surplus(), "the longer word").ifPresent(found::add);
        for (int letter : IntStream.range(0, instance.alphabet().size()).toArray()) {
            imbalance(
                            pair -> surpluses[pair][letter],
                            "more of " + instance.alphabet().name(letter))
                    .ifPresent(found::add);
        }
        return found;
    }

    private Optional<Imbalance> imbalance(IntUnaryOperator surplus, String what) {
        budget.spend(usable.length);
        int[] above = Arrays.stream(usable)
                .filter(pair -> surplus.applyAsInt(pair) > 0)
                .toArray();
        int[] below = Arrays.stream(usable)
                .filter(pair -> surplus.applyAsInt(pair) < 0)
                .toArray();
        if ((above.length == 0) == (below.length == 0)) {
            return Optional.empty();
        }
        return Optional.of(
                above.length > 0 ? new Imbalance(above, what + " on top") : new Imbalance(below, what + " below"));
    }

    private void exclude(Imbalance imbalance) {
        int[] pairs = imbalance.pairs();
        List<String> numbers =
                Arrays.stream(pairs).mapToObj(pair -> String.valueOf(pair + 1)).toList();
        exclusions.add(
                (pairs.length == 1 ? "pair %s has %s" : "pairs %s have %s").formatted(listed(numbers), imbalance.what())
                        + ", which no pair can make up for");
        usable = Arrays.stream(usable)
                .filter(pair -> Arrays.binarySearch(pairs, pair) < 0)
                .toArray();
    }

    /** Seeks weights that make every top heavier, by the perceptron rule, which finds any that exist (Novikoff, 1962). */
    private Optional<String> combination() {
        long[] weights = new long[instance.alphabet().size()];
        int heavierInARow = 0;
        int corrections = 0;
        for (int turn = 0; heavierInARow < usable.length; turn = (turn + 1) % usable.length) {
            budget.spend(1 + weights.length / 8);
            int[] surplus = surpluses[usable[turn]];
            long weight = 0;
            for (int letter = 0; letter < weights.length; letter++) {
                weight += weights[letter] * surplus[letter];
            }
            heavierInARow = weight > 0 ? heavierInARow + 1 : 0;
            if (weight <= 0) {
                if (++corrections > MOST_CORRECTIONS) {
                    return Optional.empty();
                }
                Arrays.setAll(weights, letter -> weights[letter] + surplus[letter]);
            }
        }
        return Optional.of(describe(weights));
    }

    private String describe(long[] weights) {
        long divisor = Arrays.stream(weights)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .longValueExact();
        List<String> counts = IntStream.range(0, weights.length)
                .mapToObj(letter -> instance.alphabet().name(letter) + " as " + weights[letter] / divisor)
                .toList();
        return "counting " + listed(counts) + ", every pair adds up to more on top";
    }

    private static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
