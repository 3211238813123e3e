package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.cache.PhraseGrammarFacts;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.rewrite.Trim;
import nerode.notation.grammar.Grammar;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.theory.grammar.Facts;

/** Reports the nonterminals that are in the tree of no word, each with the fixes that remove it. */
final class IdleNonterminals {
    private IdleNonterminals() {}

    static List<Problem> report(GrammarFacts grammar, Code code, IntPredicate applies, IntFunction<String> message) {
        Facts facts = grammar.language().facts();
        int count = facts.grammar().nonterminals().size();
        boolean several = those(count, symbol -> !facts.isUseful(symbol)).size() > 1;
        return Capped.problems(
                those(count, symbol -> grammar.isWritten(symbol) && applies.test(symbol)),
                symbol -> Problem.of(code, grammar.home(symbol), message.apply(symbol))
                        .about(grammar.name(symbol))
                        .fixedBy(removals(grammar, symbol, several)));
    }

    static List<Problem> report(
            PhraseGrammarFacts grammar, Code code, IntPredicate applies, UnaryOperator<String> message) {
        Grammar model = grammar.text().model();
        return Capped.problems(those(model.nonterminals().size(), applies), symbol -> {
            String name = model.nonterminals().get(symbol);
            Fix removal = Rewriter.reprinting(
                    "Remove " + name + " and the rules that have it",
                    grammar.block(),
                    unused -> model.without(Set.of(name)));
            return Problem.of(code, grammar.home(name), message.apply(name))
                    .about(name)
                    .fixedBy(name.equals(model.start()) ? List.of() : List.of(removal));
        });
    }

    private static List<Integer> those(int count, IntPredicate wanted) {
        return IntStream.range(0, count).filter(wanted).boxed().toList();
    }

    private static List<Fix> removals(GrammarFacts grammar, int symbol, boolean several) {
        Facts facts = grammar.language().facts();
        List<Fix> fixes = new ArrayList<>();
        if (symbol != facts.grammar().start() && grammar.text().origin().isEmpty()) {
            String title = "Remove " + grammar.spelled(symbol)
                    + (facts.usesOf(symbol).isEmpty() ? "" : " and the rules that use it");
            fixes.add(Rewriter.reprinting(
                    title, grammar.block(), unused -> grammar.grammar().without(Set.of(grammar.name(symbol)))));
            if (several && !facts.isEmpty()) {
                fixes.add(Rewriter.asFix(new Trim(), new Original(grammar.block(), grammar.language())));
            }
        }
        return fixes;
    }
}
