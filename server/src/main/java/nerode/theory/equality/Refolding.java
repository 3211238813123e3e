package nerode.theory.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import nerode.theory.support.IntArrays;

/**
 * Undoes substitution, which a conversion to Greibach normal form is full of: where A has a rule αρβ for each rule
 * X → ρ of another nonterminal, they become A → αXβ. The language stays, since substituting for X gives the old rules.
 */
final class Refolding {
    private final List<Set<Rule>> rules = new ArrayList<>();
    private final Budget budget;

    private Refolding(Cfg grammar, Budget budget) {
        this.budget = budget;
        for (int left = 0; left < grammar.nonterminals().size(); left++) {
            rules.add(Arrays.stream(grammar.rulesOf(left))
                    .mapToObj(grammar::rule)
                    .collect(Collectors.toCollection(LinkedHashSet::new)));
        }
    }

    static Cfg of(Cfg grammar, Budget budget) {
        Refolding refolding = new Refolding(grammar, budget);
        for (boolean changed = true; changed; ) {
            changed = refolding.foldLargest();
        }
        return new Cfg(
                grammar.nonterminals(),
                grammar.terminals(),
                grammar.start(),
                refolding.rules.stream().flatMap(Set::stream).toList());
    }

    /** A nonterminal is folded into others before its own rules are changed, for then they would match no longer. */
    private boolean foldLargest() {
        List<Set<Rule>> largestFirst = new ArrayList<>(rules);
        largestFirst.sort((one, other) -> other.size() - one.size());
        boolean changed = false;
        for (Set<Rule> inner : largestFirst) {
            for (Set<Rule> outer : largestFirst) {
                budget.spend();
                if (outer != inner && inner.size() > 1 && outer.size() >= inner.size()) {
                    for (Rule rule : List.copyOf(outer)) {
                        changed |= outer.contains(rule) && fold(rule, outer, inner);
                    }
                }
            }
        }
        return changed;
    }

    /** Looks for the inner nonterminal's first right side within this rule, and for its others in the same place. */
    private boolean fold(Rule rule, Set<Rule> outer, Set<Rule> inner) {
        Rule first = inner.iterator().next();
        int[] whole = rule.right();
        int[] part = first.right();
        budget.spend();
        for (int from = 0; from + part.length <= whole.length; from++) {
            if (Arrays.equals(whole, from, from + part.length, part, 0, part.length)) {
                int[] front = Arrays.copyOf(whole, from);
                int[] back = IntArrays.from(whole, from + part.length);
                budget.spend(2L * inner.size());
                Set<Rule> instances = inner.stream()
                        .map(own -> new Rule(rule.left(), IntArrays.join(front, own.right(), back)))
                        .collect(Collectors.toSet());
                if (outer.containsAll(instances)) {
                    outer.removeAll(instances);
                    outer.add(new Rule(rule.left(), IntArrays.join(front, new int[] {first.left()}, back)));
                    return true;
                }
            }
        }
        return false;
    }
}
