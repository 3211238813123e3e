package nerode.ide.diagnostic;

import java.util.List;
import java.util.Set;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.cache.PhraseGrammarFacts;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Origin;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.theory.Budget;
import nerode.theory.grammar.Facts;
import nerode.theory.phrase.SymbolFacts;

/**
 * A nonterminal that no derivation from the start symbol has.
 *
 * <pre>{@code
 * S -> a   ⇒   S -> a
 * A -> b
 * }</pre>
 */
final class UnreachableSymbol {
    private UnreachableSymbol() {}

    static List<Problem> find(GrammarFacts grammar, Budget budget) {
        Facts facts = grammar.language().facts();
        if (grammar.text().origin().isPresent()) {
            return asWritten(grammar, grammar.text().origin().get());
        }
        return IdleNonterminals.report(
                grammar,
                Code.UNREACHABLE_SYMBOL,
                symbol -> !facts.isReachable(symbol),
                symbol -> "No derivation from "
                        + grammar.spelled(facts.grammar().start()) + " reaches " + grammar.spelled(symbol) + ".");
    }

    static List<Problem> find(PhraseGrammarFacts grammar, Budget budget) {
        SymbolFacts facts = grammar.language().facts();
        return IdleNonterminals.report(
                grammar,
                Code.UNREACHABLE_SYMBOL,
                symbol -> !facts.mayVanish(symbol) && !facts.mayAppear(symbol),
                name -> name + " can never appear in a form derived from "
                        + grammar.text().model().start() + ".");
    }

    /** A standard often defines several things in one file, so there it is no warning. */
    private static List<Problem> asWritten(GrammarFacts grammar, Origin origin) {
        Set<String> unreached = Set.copyOf(origin.unreached());
        boolean isStandard = (grammar.isOf(GrammarFormat.EBNF) || grammar.isOf(GrammarFormat.ABNF))
                && !grammar.block().isPrintable();
        String start = grammar.spelled(grammar.language().cfg().start());
        return IdleNonterminals.report(
                        grammar,
                        Code.UNREACHABLE_SYMBOL,
                        symbol -> unreached.contains(grammar.name(symbol)),
                        symbol -> "No derivation from " + start + " reaches " + grammar.spelled(symbol) + ".")
                .stream()
                .map(problem -> isStandard ? problem.as(Severity.INFORMATION) : problem)
                .toList();
    }
}
