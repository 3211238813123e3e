package nerode.ide.rewrite;

import java.util.List;
import nerode.ide.language.AddedNames;
import nerode.ide.language.PushdownLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.machine.Pushdowns;
import nerode.theory.Budget;
import nerode.theory.pushdown.StackStage;
import nerode.theory.pushdown.StandardForm;

/**
 * A pushdown machine whose every move pops the top, leaves the stack, or pushes one symbol. A {@code dpda} stays one.
 *
 * <pre>{@code
 * dpda M                   ⇒   dpda M
 *   start p                      start [p,Z]
 *   final q                      final [q,A]
 *   bottom Z                     bottom X0
 *   p -> q : a, Z / AB           [p,Z] -> [q,A] : a, X0 / BX0
 * }</pre>
 */
public final class ToStandardForm implements Rewrite {
    @Override
    public String target() {
        return "standard-form";
    }

    @Override
    public String title(Original original) {
        return "Convert to standard form";
    }

    @Override
    public String explanation(Original original) {
        return "Every move only pops one symbol, leaves the stack, or pushes one.";
    }

    @Override
    public boolean fits(Original original) {
        return original.kind().isPushdown();
    }

    private static StackStage given(Original original) {
        return ((PushdownLanguage) original.language()).given();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return !StandardForm.holds(given(original).machine());
    }

    public static List<StackStage> stages(Original original, Budget budget) {
        return StandardForm.stages(given(original), AddedNames.OF_STACKS, budget);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        StackStage last = given(original).after(stages(original, budget));
        return Rewritten.to(Pushdowns.named(original.kind(), last.states(), last.machine()));
    }
}
