package nerode.ide.diagnostic;

import java.util.List;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.rewrite.GrammarRewrite;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Rewriter;
import nerode.notation.extended.GrammarFormat;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.grammar.Recursion;
import nerode.theory.grammar.Recursion.Loop;

/**
 * A nonterminal that derives itself at the left.
 *
 * <pre>{@code
 * S -> Sa | b   ⇒   S -> bS'
 *                   S' -> aS' | ε
 * }</pre>
 */
final class LeftRecursion {
    private LeftRecursion() {}

    static List<Problem> find(GrammarFacts grammar, Budget budget) {
        if (grammar.isOf(GrammarFormat.YACC)) {
            return List.of();
        }
        Recursion recursion = Recursion.left(grammar.language().facts());
        // ANTLR takes a rule that begins with itself, but refuses several that begin with each other.
        boolean isAntlr = grammar.isOf(GrammarFormat.ANTLR);
        List<Integer> members = recursion.groups().stream()
                .filter(group ->
                        !isAntlr || group.stream().filter(grammar::isWritten).count() > 1)
                .flatMap(List::stream)
                .filter(grammar::isWritten)
                .sorted()
                .toList();
        return Capped.problems(members, symbol -> {
            if (isAntlr) {
                List<String> others = recursion.groups().stream()
                        .filter(group -> group.contains(symbol))
                        .flatMap(List::stream)
                        .filter(other -> grammar.isWritten(other) && !other.equals(symbol))
                        .map(grammar::name)
                        .toList();
                return Problem.of(
                                Code.LEFT_RECURSION,
                                grammar.home(symbol),
                                grammar.name(symbol) + " is left-recursive through " + English.all(others)
                                        + ", which ANTLR refuses.")
                        .as(Severity.WARNING)
                        .about(grammar.name(symbol));
            }
            Loop loop = recursion.shortestLoop(symbol).orElseThrow();
            boolean hidden = loop.chain().stream().anyMatch(place -> place.position() > 0);
            String how = hidden
                    ? " behind a nullable prefix"
                    : loop.chain().stream()
                                            .filter(place -> grammar.isWritten(grammar.language()
                                                    .cfg()
                                                    .rule(place.rule())
                                                    .left()))
                                            .count()
                                    > 1
                            ? ", indirectly"
                            : "";
            String message = grammar.spelled(symbol) + " is left-recursive" + how
                    + Cycle.shown(grammar, recursion, loop, budget) + ". A top-down parser would loop here.";
            return Problem.of(Code.LEFT_RECURSION, grammar.span(loop.chain().get(0)), message)
                    .about(grammar.name(symbol))
                    .fixedBy(
                            grammar.block().isWhole() && grammar.text().origin().isEmpty()
                                    ? List.of(Rewriter.asFix(
                                            GrammarRewrite.NO_LEFT_RECURSION,
                                            new Original(grammar.block(), grammar.language())))
                                    : List.of());
        });
    }
}
