package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.subject.PhraseFacts;
import nerode.notation.grammar.Grammar;
import nerode.notation.line.Code;
import nerode.notation.line.Problem;
import nerode.theory.Budget;
import nerode.theory.phrase.SymbolFacts;

/** In a grammar of type 1 or 0, the nonterminals that can never appear, and those that can never vanish. */
final class PhraseSymbols {
    private PhraseSymbols() {}

    static List<Problem> find(PhraseFacts grammar, Budget budget) {
        SymbolFacts facts = grammar.language().facts();
        Grammar model = grammar.text().model();
        List<Integer> useless = IntStream.range(0, model.nonterminals().size())
                .filter(symbol -> !facts.mayVanish(symbol))
                .boxed()
                .toList();
        List<Problem> problems = new ArrayList<>(Capped.problems(useless, symbol -> {
            String name = model.nonterminals().get(symbol);
            Problem problem = facts.mayAppear(symbol)
                    ? Problem.of(
                            Code.NONGENERATING_SYMBOL,
                            grammar.home(name),
                            name + " can never vanish: no form that has it leads to a word.")
                    : Problem.of(
                            Code.UNREACHABLE_SYMBOL,
                            grammar.home(name),
                            name + " can never appear in a form derived from " + model.start() + ".");
            return problem.about(name)
                    .fixedBy(
                            name.equals(model.start())
                                    ? List.of()
                                    : List.of(Rewriter.reprinting(
                                            "Remove " + name + " and the rules that have it",
                                            grammar.block(),
                                            unused -> model.without(Set.of(name)))));
        }));
        if (facts.isEvidentlyEmpty()) {
            problems.add(EmptyLanguage.problem(
                    grammar.block(), " generates no word: every derivation keeps a nonterminal that can never vanish"));
        }
        return problems;
    }
}
