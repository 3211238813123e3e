package nerode.ide.diagnostic;

import java.util.List;
import nerode.ide.rewrite.GrammarRewrite;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.subject.ContextFree;
import nerode.ide.subject.GrammarFacts;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarNames;
import nerode.notation.grammar.Production;
import nerode.notation.line.Code;
import nerode.notation.line.Fix;
import nerode.notation.line.Problem;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Place;
import nerode.theory.grammar.Recursion;
import nerode.theory.grammar.Recursion.Loop;
import nerode.theory.grammar.Rewrites;

/** Nonterminals that derive themselves: alone, which is a cycle, or at the left. */
final class Loops {
    private Loops() {}

    static List<Problem> cycles(GrammarFacts grammar, Budget budget) {
        Recursion cycles = Recursion.cycles(grammar.language().facts());
        return Capped.problems(members(cycles), symbol -> {
            Loop loop = cycles.shortestLoop(symbol).orElseThrow();
            String message = grammar.spelled(symbol) + " derives itself" + shown(grammar, cycles, loop, budget)
                    + ". A derivation can go round this any number of times.";
            return Problem.of(
                            Code.CYCLE,
                            grammar.alternative(loop.chain().get(0).rule()).span(),
                            message)
                    .about(grammar.name(symbol))
                    .fixedBy(grammar.block().isWhole() ? List.of(breaking(grammar, loop)) : List.of());
        });
    }

    static List<Problem> leftRecursion(GrammarFacts grammar, Budget budget) {
        Recursion recursion = Recursion.left(grammar.language().facts());
        return Capped.problems(members(recursion), symbol -> {
            Loop loop = recursion.shortestLoop(symbol).orElseThrow();
            boolean hidden = loop.chain().stream().anyMatch(place -> place.position() > 0);
            String how = hidden ? " behind a nullable prefix" : loop.chain().size() > 1 ? ", indirectly" : "";
            String message = grammar.spelled(symbol) + " is left-recursive" + how
                    + shown(grammar, recursion, loop, budget) + ". A top-down parser would loop here.";
            return Problem.of(Code.LEFT_RECURSION, grammar.span(loop.chain().get(0)), message)
                    .about(grammar.name(symbol))
                    .fixedBy(
                            grammar.block().isWhole()
                                    ? List.of(Rewriter.asFix(
                                            GrammarRewrite.NO_LEFT_RECURSION,
                                            new Original(grammar.block(), grammar.language())))
                                    : List.of());
        });
    }

    private static List<Integer> members(Recursion recursion) {
        return recursion.groups().stream().flatMap(List::stream).sorted().toList();
    }

    private static String shown(GrammarFacts grammar, Recursion recursion, Loop loop, Budget budget) {
        ContextFree language = grammar.language();
        try {
            return ": " + language.forms().inBrief(recursion.tree(loop, language.shortest(budget)));
        } catch (LimitReached tooLong) {
            return "";
        }
    }

    private static Fix breaking(GrammarFacts grammar, Loop loop) {
        Cfg cfg = grammar.language().cfg();
        Place first = loop.chain().get(0);
        if (loop.chain().size() == 1 && cfg.rule(first.rule()).isUnit()) {
            Production idle = grammar.grammar().rules().get(first.rule());
            return Rewriter.reprinting(
                    "Remove " + grammar.language().forms().style().rule(idle),
                    grammar.block(),
                    unused -> grammar.grammar()
                            .withRules(grammar.grammar().rules().stream()
                                    .filter(rule -> !rule.equals(idle))
                                    .toList()));
        }
        boolean byUnits =
                loop.chain().stream().allMatch(place -> cfg.rule(place.rule()).isUnit());
        return Rewriter.reprinting(
                byUnits ? "Remove unit rules" : "Remove ε-rules and unit rules", grammar.block(), work -> {
                    GrammarNames fresh = grammar.language().freshNames();
                    return Grammar.of(
                            Rewrites.noUnit(byUnits ? cfg : Rewrites.noEpsilon(cfg, fresh, work), fresh, work));
                });
    }
}
