package nerode.theory.ambiguity;

import java.util.ArrayList;
import java.util.List;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Names;
import nerode.theory.Verdict;
import nerode.theory.equality.Equality;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;
import nerode.theory.support.FreshName;

/** Whether one rule has every word of another, so that a parser which prefers it never takes the other. */
public final class Shadowing {
    private Shadowing() {}

    /** False also where it is not proved within the budget. */
    public static boolean covers(Facts facts, int rule, int other, Budget budget) {
        try {
            return Equality.included(startingAs(facts.grammar(), other), startingAs(facts.grammar(), rule), budget)
                    instanceof Verdict.Proved;
        } catch (LimitReached stop) {
            return false;
        }
    }

    private static Cfg startingAs(Cfg grammar, int rule) {
        List<String> names = new ArrayList<>(grammar.nonterminals().all());
        names.add(FreshName.like(
                "S", count -> "S" + count, name -> !grammar.nonterminals().contains(name)));
        List<Rule> rules = new ArrayList<>(grammar.rules());
        rules.add(new Rule(names.size() - 1, grammar.rule(rule).right()));
        return new Cfg(new Names(names), grammar.terminals(), names.size() - 1, rules);
    }
}
