package nerode.theory.phrase;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntConsumer;
import nerode.theory.Budget;

/** Finds rules by the first two symbols of their left sides; in a machine's grammar, hundreds share the first. */
final class RuleIndex {
    /** Stands for the second symbol of a left side that has only one, and sorts before every symbol. */
    private static final int NO_SYMBOL = Integer.MIN_VALUE;

    private final PhraseGrammar grammar;
    /** For each slot, the rules that begin with it, by second symbol and then by number. */
    private final int[][] rules;

    private final int[][] seconds;

    RuleIndex(PhraseGrammar grammar) {
        this.grammar = grammar;
        rules = grammar.rulesBy(rule -> new int[] {rule.left[0]});
        seconds = new int[rules.length][];
        for (int slot = 0; slot < rules.length; slot++) {
            rules[slot] = Arrays.stream(rules[slot])
                    .boxed()
                    .sorted(Comparator.comparingInt(this::second))
                    .mapToInt(Integer::intValue)
                    .toArray();
            seconds[slot] = Arrays.stream(rules[slot]).map(this::second).toArray();
        }
    }

    private int second(int rule) {
        int[] left = grammar.rule(rule).left;
        return left.length == 1 ? NO_SYMBOL : left[1];
    }

    /** Reports the number of each rule whose left side stands at this position. */
    void forEachMatch(int[] form, int position, Budget budget, IntConsumer match) {
        int slot = grammar.slot(form[position]);
        int[] keys = seconds[slot];
        budget.spend();
        for (int at = 0; at < keys.length && keys[at] == NO_SYMBOL; at++) {
            match.accept(rules[slot][at]);
        }
        if (position + 1 == form.length) {
            return;
        }
        int next = form[position + 1];
        int at = Arrays.binarySearch(keys, next);
        while (at > 0 && keys[at - 1] == next) {
            at--;
        }
        for (; at >= 0 && at < keys.length && keys[at] == next; at++) {
            PhraseRule rule = grammar.rule(rules[slot][at]);
            budget.spend(1 + rule.left.length / 16);
            if (rule.matches(form, position)) {
                match.accept(rules[slot][at]);
            }
        }
    }
}
