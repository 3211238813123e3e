package nerode.ide.diagnostic;

import java.util.List;
import java.util.Optional;
import nerode.ide.cache.CachedBlock;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.check.Operands;
import nerode.ide.derived.Scope;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.rewrite.Rewriter;
import nerode.notation.expression.Operand;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarNames;
import nerode.notation.grammar.Production;
import nerode.notation.line.Mention;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Place;
import nerode.theory.grammar.Recursion;
import nerode.theory.grammar.Recursion.Loop;
import nerode.theory.grammar.Rewrites;

/**
 * A nonterminal that derives itself, or a {@code let} that depends on itself.
 *
 * <pre>{@code
 * S -> A | a   ⇒   S -> a | b
 * A -> S | b
 * }</pre>
 */
final class Cycle {
    private Cycle() {}

    static List<Problem> find(GrammarFacts grammar, Budget budget) {
        Recursion cycles = Recursion.cycles(grammar.language().facts());
        // Helpers go round only where a repeated part may be empty, which is reported as the ambiguity that it is.
        return Capped.problems(
                members(cycles).stream().filter(grammar::isWritten).toList(), symbol -> {
                    Loop loop = cycles.shortestLoop(symbol).orElseThrow();
                    String message = grammar.spelled(symbol) + " derives itself" + shown(grammar, cycles, loop, budget)
                            + ". A derivation can go round this any number of times.";
                    return Problem.of(
                                    Code.CYCLE,
                                    grammar.alternative(loop.chain().get(0).rule())
                                            .span(),
                                    message)
                            .about(grammar.name(symbol))
                            .fixedBy(
                                    grammar.block().isWhole()
                                                    && grammar.text().origin().isEmpty()
                                            ? List.of(breaking(grammar, loop))
                                            : List.of());
                });
    }

    static List<Integer> members(Recursion recursion) {
        return recursion.groups().stream().flatMap(List::stream).sorted().toList();
    }

    static String shown(GrammarFacts grammar, Recursion recursion, Loop loop, Budget budget) {
        ContextFreeLanguage language = grammar.language();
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

    /** A {@code let} that is in no circle may still name what is no language. */
    static List<Problem> ofLet(CachedBlock cached, Scope scope) {
        if (cached.let().isEmpty()) {
            return List.of();
        }
        Operand operand = cached.let().get().operand();
        Optional<CachedBlock> onward = scope.nextInCircle(cached);
        if (onward.isEmpty()) {
            return Operands.problems(operand, cached, scope);
        }
        Mention next = operand.names()
                .filter(name -> scope.named(name.name()).equals(onward))
                .findFirst()
                .orElseThrow();
        String name = cached.block().name();
        String message = name + " is defined by itself" + (next.name().equals(name) ? "" : ", through " + next.name())
                + ". A let cannot be recursive; write a grammar for that.";
        return List.of(
                Problem.of(Code.CYCLE, next.span(), message).as(Severity.ERROR).about(name));
    }
}
