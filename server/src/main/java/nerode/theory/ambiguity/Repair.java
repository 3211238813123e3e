package nerode.theory.ambiguity;

import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.FreshNames;

/**
 * A grammar with the same language and without one ambiguity. The user's other rules keep their order; added
 * nonterminals follow the rewritten one, and one that was folded into it and is no longer used is gone.
 *
 * @param nonterminal the rewritten one, by its number in the original grammar
 * @param description the choice made, as clauses such as "* binds tighter than +; both group to the left"
 */
public record Repair(Cfg grammar, int nonterminal, String description) {
    /**
     * The textbook's repair for the witness's cause, if it has one, keeps the short words and leaves the witness one
     * tree. Names are asked for only then. It may end in {@link LimitReached}.
     */
    public static Optional<Repair> of(Cfg grammar, AmbiguityWitness witness, FreshNames fresh, Budget budget) {
        return witness.cause(grammar)
                .flatMap(cause -> revise(grammar, cause, budget))
                .filter(revision -> revision.givesOneTree(witness.word(), budget) && revision.keepsShortWords(budget))
                .map(revision -> revision.finish(fresh));
    }

    private static Optional<Revision> revise(Cfg grammar, Cause cause, Budget budget) {
        if (cause instanceof Cause.Associativity associativity) {
            return Layers.revise(
                    grammar, lastSymbol(grammar, associativity.operator().rule(), 0));
        }
        if (cause instanceof Cause.Precedence precedence) {
            return Layers.revise(
                    grammar, lastSymbol(grammar, precedence.earlier().rule(), 0));
        }
        if (cause instanceof Cause.DanglingElse dangling) {
            int optional = dangling.shortRule() == dangling.longRule() ? 1 : 0;
            return Matching.revise(
                    grammar, lastSymbol(grammar, dangling.shortRule(), optional), dangling.keyword(), budget);
        }
        return Optional.empty();
    }

    private static int lastSymbol(Cfg grammar, int rule, int skipped) {
        return grammar.rule(rule).symbol(grammar.rule(rule).length() - 1 - skipped);
    }
}
