package nerode.theory.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The book's way with left recursion, due to Paull (Aho, Lam, Sethi and Ullman, "Compilers", algorithm 4.19). It can
 * be exponential, so it runs as a {@link Draft#attempt}.
 */
final class Substitution {
    private Substitution() {}

    /** For a group with no cycle, whose members lead to each other only by the first symbols of their rules. */
    static void removeLeftRecursion(Draft draft, List<Integer> group, Tails tails) {
        Set<Integer> earlier = new HashSet<>();
        for (int member : group) {
            if (expandLeading(draft, member, earlier::contains)) {
                draft.stage(
                        "Substitute for the earlier nonterminals at the left", "Rewritten", () -> IntStream.of(member));
            }
            removeDirect(draft, member, tails);
            earlier.add(member);
        }
    }

    /** Replaces chosen first symbols by their alternatives until none is left, and says whether there was one. */
    static boolean expandLeading(Draft draft, int nonterminal, IntPredicate chosen) {
        Deque<Rule> todo = new ArrayDeque<>(draft.takeRulesOf(nonterminal));
        boolean expanded = false;
        while (!todo.isEmpty()) {
            Rule rule = todo.pop();
            if (rule.beginsWithNonterminal() && chosen.test(rule.symbol(0))) {
                expanded = true;
                List<Rule> alternatives = draft.rulesOf(rule.symbol(0));
                for (int index = alternatives.size() - 1; index >= 0; index--) {
                    todo.push(rule.spliced(0, 1, alternatives.get(index).right()));
                    draft.charge(todo.element());
                }
            } else {
                draft.add(rule);
            }
        }
        return expanded;
    }

    /** Linear in the rules of the nonterminal, none of which is A → Aα with α nullable. */
    static void removeDirect(Draft draft, int nonterminal, Tails tails) {
        if (draft.rulesOf(nonterminal).stream().noneMatch(Substitution::isDirect)) {
            return;
        }
        List<Rule> rules = draft.takeRulesOf(nonterminal);
        // With no rule to begin from, the nonterminal derives nothing and is left without rules.
        if (!rules.stream().allMatch(Substitution::isDirect)) {
            int helper = draft.newPrimed(nonterminal);
            rules.forEach(rule -> tails.addBefore(draft, isDirect(rule) ? rule.tailFor(helper, 1) : rule, helper));
            tails.letStop(draft, helper);
        }
        draft.stage("Remove the direct left recursion", "Rewritten", () -> IntStream.of(nonterminal));
    }

    private static boolean isDirect(Rule rule) {
        return rule.length() > 0 && rule.symbol(0) == rule.left();
    }
}
