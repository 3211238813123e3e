package nerode.theory.grammar;

import java.util.HashMap;
import java.util.Map;

/** The last two stages of Chomsky normal form, which make each right side of several symbols two nonterminals. */
final class LongRules {
    private record Pair(int first, int rest) {}

    private LongRules() {}

    /** One nonterminal stands in for each terminal: the first whose only rule is that terminal, or else a new one. */
    static void replaceTerminals(Draft draft, int firstPosition) {
        Cfg grammar = draft.takeRules();
        Map<Integer, Integer> standIns = new HashMap<>();
        for (int left = 0; left < grammar.nonterminals().size(); left++) {
            if (grammar.rulesOf(left).length == 1) {
                Rule only = grammar.rule(grammar.rulesOf(left)[0]);
                if (only.length() == 1 && !only.isUnit()) {
                    standIns.putIfAbsent(only.symbol(0), left);
                }
            }
        }
        for (Rule rule : grammar.rules()) {
            int[] right = rule.right();
            for (int position = firstPosition; right.length > 1 && position < right.length; position++) {
                if (Rule.isTerminal(right[position])) {
                    right[position] = standIns.computeIfAbsent(right[position], terminal -> {
                        int standIn = draft.newForTerminal(terminal);
                        draft.add(new Rule(standIn, terminal));
                        return standIn;
                    });
                }
            }
            draft.add(new Rule(rule.left(), right));
        }
        draft.stage(
                firstPosition == 0
                        ? "Replace the terminals in longer rules by nonterminals"
                        : "Replace the terminals after the first symbol by nonterminals");
    }

    /** A → BCD becomes A → BX and X → CD. Tails are built from the right, so equal ones meet in one table. */
    static void splitTails(Draft draft) {
        Map<Pair, Integer> tails = new HashMap<>();
        for (Rule rule : draft.takeRules().rules()) {
            if (rule.length() <= 2) {
                draft.add(rule);
                continue;
            }
            int rest = rule.symbol(rule.length() - 1);
            for (int position = rule.length() - 2; position > 0; position--) {
                rest = tails.computeIfAbsent(new Pair(rule.symbol(position), rest), pair -> {
                    int tail = draft.newPartOf(rule.left());
                    draft.add(new Rule(tail, pair.first(), pair.rest()));
                    return tail;
                });
            }
            draft.add(new Rule(rule.left(), rule.symbol(0), rest));
        }
        draft.stage("Split the rules of more than two symbols");
    }
}
