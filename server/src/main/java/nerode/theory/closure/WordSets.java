package nerode.theory.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.support.IntList;

/**
 * Sets of words of one length, as the states of one minimal acyclic automaton, so that equal sets have equal numbers
 * (Bryant, "Graph-based algorithms for Boolean function manipulation", 1986). An operation costs at most the product of
 * its operands' sizes. Recursion goes as deep as the words are long, which {@link #LONGEST} bounds.
 */
final class WordSets {
    static final int LONGEST = 1_000;
    static final int NONE = 0;
    static final int EPSILON = 1;

    private static final int INTS_PER_ENTRY = 24;
    /** Results are only remembered for speed, so they are forgotten rather than allowed to fill the memory. */
    private static final int MOST_REMEMBERED = 500_000;

    enum Operation {
        UNION,
        INTERSECTION,
        DIFFERENCE,
        CONCATENATION
    }

    /** Pairs of a first symbol, in rising order, and the set of what follows it. */
    private record Branches(int[] pairs) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Branches branches && Arrays.equals(pairs, branches.pairs);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(pairs);
        }
    }

    private record Task(Operation operation, int left, int right) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Task task
                    && operation == task.operation
                    && left == task.left
                    && right == task.right;
        }

        /** Sets are numbered densely, so the usual multiplier of 31 would make most pairs collide. */
        @Override
        public int hashCode() {
            return left * 0x9E3779B1 + right;
        }
    }

    private final Budget budget;
    private final List<int[]> sets = new ArrayList<>(List.of(new int[0], new int[0]));
    private final Map<Branches, Integer> numbers = new HashMap<>();
    private final Map<Task, Integer> results = new HashMap<>();
    private long entries;

    WordSets(Budget budget) {
        this.budget = budget;
    }

    /** The words of one of these symbols, which are in rising order. */
    int anyOf(int... symbols) {
        IntList pairs = new IntList();
        for (int symbol : symbols) {
            pairs.add(symbol);
            pairs.add(EPSILON);
        }
        return number(pairs);
    }

    /** The words of both sets have one length, unless they are concatenated. */
    int apply(Operation operation, int left, int right) {
        if (operation == Operation.CONCATENATION) {
            if (left <= EPSILON || right <= EPSILON) {
                return left == NONE || right == NONE ? NONE : Math.max(left, right);
            }
        } else if (left == right) {
            return operation == Operation.DIFFERENCE ? NONE : left;
        } else if (left == NONE || right == NONE) {
            return switch (operation) {
                case UNION -> Math.max(left, right);
                case DIFFERENCE -> left;
                default -> NONE;
            };
        }
        Task key = new Task(operation, left, right);
        Integer known = results.get(key);
        if (known != null) {
            return known;
        }
        int result = branchwise(operation, left, right);
        if (results.size() == MOST_REMEMBERED) {
            results.clear();
        }
        results.put(key, result);
        return result;
    }

    /** The first word of a set that has one. */
    int[] first(int set) {
        IntList word = new IntList();
        for (int rest = set; rest != EPSILON; rest = sets.get(rest)[1]) {
            word.add(sets.get(rest)[0]);
        }
        return word.toArray();
    }

    /** Whether the word begins with one of the set, whose words are no longer than it. */
    boolean holdsPrefixOf(int set, int[] word) {
        int rest = set;
        for (int position = 0; rest > EPSILON; position++) {
            rest = after(rest, word[position]);
        }
        return rest == EPSILON;
    }

    /** What follows the symbol in those words of the set that begin with it. */
    int after(int set, int symbol) {
        int[] pairs = sets.get(set);
        for (int index = 0; index < pairs.length; index += 2) {
            if (pairs[index] == symbol) {
                return pairs[index + 1];
            }
        }
        return NONE;
    }

    private int branchwise(Operation operation, int left, int right) {
        int[] ones = sets.get(left);
        int[] others = sets.get(operation == Operation.CONCATENATION ? NONE : right);
        budget.spend(1 + ones.length + others.length);
        IntList pairs = new IntList();
        int one = 0;
        int other = 0;
        while (one < ones.length || other < others.length) {
            int symbol = Math.min(symbolAt(ones, one), symbolAt(others, other));
            int leftRest = NONE;
            int rightRest = operation == Operation.CONCATENATION ? right : NONE;
            if (symbolAt(ones, one) == symbol) {
                leftRest = ones[one + 1];
                one += 2;
            }
            if (symbolAt(others, other) == symbol) {
                rightRest = others[other + 1];
                other += 2;
            }
            int rest = apply(operation, leftRest, rightRest);
            if (rest != NONE) {
                pairs.add(symbol);
                pairs.add(rest);
            }
        }
        return number(pairs);
    }

    private static int symbolAt(int[] pairs, int index) {
        return index < pairs.length ? pairs[index] : Integer.MAX_VALUE;
    }

    private int number(IntList pairs) {
        if (pairs.isEmpty()) {
            return NONE;
        }
        return numbers.computeIfAbsent(new Branches(pairs.toArray()), unseen -> {
            entries += INTS_PER_ENTRY + pairs.size();
            Limit.ENTRIES.check(entries);
            sets.add(unseen.pairs());
            return sets.size() - 1;
        });
    }
}
