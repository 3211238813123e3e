package nerode.theory.grammar;

import java.util.List;
import java.util.stream.IntStream;
import nerode.theory.Budget;

/**
 * Rewrites that keep the language, ε included, and the alphabet (Hopcroft, Motwani and Ullman, "Introduction to
 * Automata Theory", section 7.1). A grammar that needs no change is returned itself. Otherwise the user's nonterminals
 * and alternatives keep their order, added ones come last, and only the start symbol is kept without a rule.
 */
public final class Rewrites {
    private Rewrites() {}

    /** Only the useful nonterminals and rules, in their places. Linear time. */
    public static Cfg trim(Cfg grammar) {
        Facts facts = new Facts(grammar);
        int[] kept = IntStream.range(0, grammar.nonterminals().size())
                .filter(nonterminal -> nonterminal == grammar.start() || facts.isUseful(nonterminal))
                .toArray();
        List<Rule> rules = IntStream.range(0, grammar.rules().size())
                .filter(facts::isUsefulRule)
                .mapToObj(grammar::rule)
                .toList();
        boolean unchanged = kept.length == grammar.nonterminals().size()
                && rules.size() == grammar.rules().size();
        return unchanged ? grammar : Draft.renumbered(grammar, kept, rules, grammar::name);
    }

    /** No ε-rule but one for a start symbol that is on no right side, and which comes first. The size stays linear. */
    public static Cfg noEpsilon(Cfg grammar, FreshNames fresh, Budget budget) {
        if (Forms.firstNotEpsilonFree(grammar).isEmpty()) {
            return grammar;
        }
        Draft draft = new Draft(grammar, budget);
        EpsilonRules.remove(draft);
        return draft.finish(fresh);
    }

    /** No rule A → B, and the start symbol first. The size is at most quadratic. No name is asked for. */
    public static Cfg noUnit(Cfg grammar, FreshNames fresh, Budget budget) {
        if (Forms.firstUnit(grammar).isEmpty()) {
            return grammar;
        }
        Draft draft = new Draft(grammar, budget);
        UnitRules.remove(draft, budget);
        return draft.finish(fresh);
    }

    /**
     * Chomsky normal form with no useless symbol, the start symbol first and ε kept as by {@link #noEpsilon}. The stages
     * come in the book's order; the size is at most quadratic, since rules with many nullable symbols are split first
     * (Lange and Leiß, "To CNF or not to CNF?", 2009).
     */
    public static Cfg cnf(Cfg grammar, FreshNames fresh, Budget budget) {
        Cfg trimmed = trim(grammar);
        if (Forms.firstNotCnf(grammar).isEmpty()
                && trimmed.rules().size() == grammar.rules().size()) {
            return trimmed;
        }
        Draft draft = new Draft(trimmed, budget);
        EpsilonRules.remove(draft);
        UnitRules.removeWithTheirTargets(draft, budget);
        draft.keepUsefulRules();
        LongRules.replaceTerminals(draft);
        LongRules.splitTails(draft);
        return draft.finish(fresh);
    }
}
