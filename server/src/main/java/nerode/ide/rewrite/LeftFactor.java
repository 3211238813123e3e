package nerode.ide.rewrite;

import java.util.List;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.writing.Derivations;
import nerode.notation.layout.Rewritten;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.HiddenPrefixes;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.Working;

/**
 * Left-factoring, which also says where a common prefix hides that it cannot bring out.
 *
 * <pre>{@code
 * S -> Ac | ad   ⇒   S -> aS'
 * A -> ab            S' -> bc | d
 * }</pre>
 */
final class LeftFactor implements Rewrite {
    private static final int MOST_REMARKS = 50;
    private static final GrammarRewrite STAGES = GrammarRewrite.LEFT_FACTORED;

    @Override
    public String target() {
        return STAGES.target();
    }

    @Override
    public String title(Original original) {
        return STAGES.title(original);
    }

    @Override
    public String explanation(Original original) {
        return STAGES.explanation(original);
    }

    @Override
    public boolean fits(Original original) {
        return STAGES.fits(original);
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return STAGES.changes(original, budget)
                || !factored(original, budget)
                        .equals(original.grammar().orElseThrow().cfg());
    }

    private static Cfg factored(Original original, Budget budget) {
        ContextFreeLanguage grammar = original.grammar().orElseThrow();
        return Rewrites.leftFactored(grammar.cfg(), grammar.freshNames(), Working.NONE, budget);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        return STAGES.apply(original, budget);
    }

    @Override
    public List<String> remarks(Original original, Budget budget) {
        Cfg result = factored(original, budget);
        Derivations forms =
                new Derivations(result, original.grammar().orElseThrow().forms().style());
        return HiddenPrefixes.in(result, budget)
                .limit(MOST_REMARKS)
                .map(overlap -> forms.rule(overlap.rule()) + " and " + forms.rule(overlap.other())
                        + " can both begin with " + forms.symbol(Rule.terminal(overlap.terminal()))
                        + (overlap.leftRecursive().isPresent()
                                ? ". That is not factored out, since "
                                        + forms.symbol(overlap.leftRecursive().getAsInt())
                                        + " is left-recursive, and substituting for it would never end. Remove the left recursion first."
                                : ". That is not factored out, since each round of substituting brought another common"
                                        + " prefix to light, with no end in sight."))
                .toList();
    }

    @Override
    public boolean showsStepsUnchanged(Original original, Budget budget) {
        return HiddenPrefixes.in(original.grammar().orElseThrow().cfg(), budget)
                .findAny()
                .isPresent();
    }
}
