package nerode.theory.grammar;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import nerode.theory.Budget;

/**
 * Rewrites that keep the language, ε included, and the alphabet (Hopcroft, Motwani and Ullman, "Introduction to
 * Automata Theory", section 7.1). A grammar that needs no change is returned itself. Otherwise the user's nonterminals
 * and alternatives keep their order, added ones come last but for an A′, which follows its A, and only the start
 * symbol is kept without a rule.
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
        return noEpsilon(grammar, fresh, Working.NONE, budget);
    }

    public static Cfg noEpsilon(Cfg grammar, FreshNames fresh, Working working, Budget budget) {
        if (Forms.firstNotEpsilonFree(grammar).isEmpty()) {
            return grammar;
        }
        Draft draft = new Draft(grammar, working, budget);
        EpsilonRules.remove(draft);
        return draft.finish(fresh);
    }

    /** No rule A → B, and the start symbol first. The size is at most quadratic. No name is asked for. */
    public static Cfg noUnit(Cfg grammar, FreshNames fresh, Budget budget) {
        return noUnit(grammar, fresh, Working.NONE, budget);
    }

    public static Cfg noUnit(Cfg grammar, FreshNames fresh, Working working, Budget budget) {
        if (Forms.firstUnit(grammar).isEmpty()) {
            return grammar;
        }
        Draft draft = new Draft(grammar, working, budget);
        UnitRules.remove(draft, budget);
        return draft.finish(fresh);
    }

    /**
     * Chomsky normal form with no useless symbol, the start symbol first and ε kept as by {@link #noEpsilon}. The stages
     * come in the book's order; the size is at most quadratic, since rules with many nullable symbols are split first
     * (Lange and Leiß, "To CNF or not to CNF?", 2009).
     */
    public static Cfg cnf(Cfg grammar, FreshNames fresh, Budget budget) {
        return cnf(grammar, fresh, Working.NONE, budget);
    }

    public static Cfg cnf(Cfg grammar, FreshNames fresh, Working working, Budget budget) {
        return normalForm(grammar, Forms::firstNotCnf, fresh, working, budget, draft -> {
            LongRules.replaceTerminals(draft, 0);
            LongRules.splitTails(draft);
        });
    }

    /**
     * Greibach normal form (1965) with no useless symbol, and ε kept as by {@link #noEpsilon}. It is found by the book's
     * substitutions while those stay small, and otherwise by left corners, so the size is polynomial.
     */
    public static Cfg gnf(Cfg grammar, FreshNames fresh, Working working, Budget budget) {
        return normalForm(grammar, Forms::firstNotGnf, fresh, working, budget, draft -> {
            Greibach.leadWithTerminals(draft);
            LongRules.replaceTerminals(draft, 1);
        });
    }

    /**
     * No A ⇒⁺ Aα, whether direct, indirect or behind a nullable prefix. Only the left-recursive nonterminals change,
     * and the users of a nullable one that hides recursion. The size is at most quadratic.
     */
    public static Cfg noLeftRecursion(Cfg grammar, FreshNames fresh, Working working, Budget budget) {
        if (Recursion.left(new Facts(grammar)).groups().isEmpty()) {
            return grammar;
        }
        Draft draft = new Draft(grammar, working, budget);
        LeftRecursionRemoval.remove(draft);
        return draft.finish(fresh);
    }

    /**
     * No two alternatives of a nonterminal begin with the same symbol, nor with the same terminal where a few
     * substitutions can bring that about. The size stays linear.
     */
    public static Cfg leftFactored(Cfg grammar, FreshNames fresh, Working working, Budget budget) {
        Draft draft = new Draft(grammar, working, budget);
        LeftFactoring.factor(draft);
        boolean changed = HiddenPrefixes.factor(draft, budget);
        return changed || Forms.firstNotLeftFactored(grammar).isPresent() ? draft.finish(fresh) : grammar;
    }

    private static Cfg normalForm(
            Cfg grammar,
            Function<Cfg, OptionalInt> firstOffender,
            FreshNames fresh,
            Working working,
            Budget budget,
            Consumer<Draft> lastStages) {
        Cfg trimmed = trim(grammar);
        boolean hadUselessRules = trimmed.rules().size() < grammar.rules().size();
        if (hadUselessRules) {
            Facts facts = new Facts(grammar);
            List<List<String>> useless = IntStream.range(
                            0, grammar.nonterminals().size())
                    .filter(nonterminal -> !facts.isUseful(nonterminal))
                    .mapToObj(nonterminal -> List.of(grammar.name(nonterminal)))
                    .toList();
            working.step(new Working.Step(
                    "Remove the useless symbols", Optional.of(new Working.NamedSet("Useless", useless)), trimmed));
        } else if (firstOffender.apply(grammar).isEmpty()) {
            return trimmed;
        }
        Draft draft = new Draft(trimmed, working, budget);
        EpsilonRules.remove(draft);
        UnitRules.removeWithTheirTargets(draft, budget);
        draft.keepUsefulRules();
        lastStages.accept(draft);
        return draft.finish(fresh);
    }
}
