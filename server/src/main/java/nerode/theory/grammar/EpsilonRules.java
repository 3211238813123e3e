package nerode.theory.grammar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.theory.IntList;

/** The stage that removes ε-rules: each rule is replaced by every way to leave out its nullable symbols. */
final class EpsilonRules {
    /** A rule with k nullable symbols has 2ᵏ variants. Exercises stay within this; longer rules are halved first. */
    private static final int MOST_NULLABLE = 5;

    private EpsilonRules() {}

    static void remove(Draft draft) {
        halveLongRules(draft);
        Facts facts = new Facts(draft.takeRules());
        Cfg grammar = facts.grammar();
        int start = grammar.start();
        boolean needsNewStart = facts.isNullable(start)
                && !facts.derivesOnlyEpsilon(start)
                && facts.usesOf(start).stream()
                        .anyMatch(use -> !facts.derivesOnlyEpsilon(
                                grammar.rule(use.rule()).left()));
        for (Rule rule : grammar.rules()) {
            if (rule.length() == 0 && rule.left() == start && !needsNewStart) {
                draft.add(rule);
            } else if (!facts.derivesOnlyEpsilon(rule.left())) {
                addVariants(draft, facts, rule);
            }
        }
        if (needsNewStart) {
            int above = draft.newStart();
            draft.add(new Rule(above, start));
            draft.add(new Rule(above));
        } else if (facts.isNullable(start)) {
            draft.add(new Rule(start));
        }
        draft.dropUsesOfRuleless();
    }

    private static void addVariants(Draft draft, Facts facts, Rule rule) {
        int[] right = withoutEpsilonOnly(facts, rule);
        int nullable = nullablePositions(facts, right).length;
        for (int leftOut = 0; leftOut < 1 << nullable; leftOut++) {
            IntList variant = new IntList();
            int bit = nullable;
            for (int symbol : right) {
                if (!facts.isNullable(symbol) || ((leftOut >> --bit) & 1) == 0) {
                    variant.add(symbol);
                }
            }
            if (!variant.isEmpty()) {
                draft.add(new Rule(rule.left(), variant.toArray()));
            }
        }
    }

    /** Halves, rather than a chain of tails, keep the later removal of unit rules at O(k log k) rules. */
    private static void halveLongRules(Draft draft) {
        Facts facts = new Facts(draft.takeRules());
        Map<List<Integer>, Integer> parts = new HashMap<>();
        Deque<Rule> todo = new ArrayDeque<>(facts.grammar().rules());
        while (!todo.isEmpty()) {
            Rule rule = todo.remove();
            int[] right = withoutEpsilonOnly(facts, rule);
            int[] nullable = nullablePositions(facts, right);
            if (nullable.length <= MOST_NULLABLE) {
                draft.add(rule);
                continue;
            }
            int[] cuts = {0, nullable[nullable.length / 2], right.length};
            int[] halves = new int[2];
            for (int side = 0; side < halves.length; side++) {
                int[] half = Arrays.copyOfRange(right, cuts[side], cuts[side + 1]);
                halves[side] = parts.computeIfAbsent(Arrays.stream(half).boxed().toList(), unseen -> {
                    int part = draft.newPartOf(rule.left());
                    todo.add(new Rule(part, half));
                    return part;
                });
            }
            draft.add(new Rule(rule.left(), halves));
        }
    }

    private static int[] withoutEpsilonOnly(Facts facts, Rule rule) {
        return Arrays.stream(rule.right())
                .filter(symbol -> !facts.derivesOnlyEpsilon(symbol))
                .toArray();
    }

    private static int[] nullablePositions(Facts facts, int[] right) {
        return IntStream.range(0, right.length)
                .filter(position -> facts.isNullable(right[position]))
                .toArray();
    }
}
