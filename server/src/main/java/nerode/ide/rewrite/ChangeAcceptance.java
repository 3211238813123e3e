package nerode.ide.rewrite;

import java.util.List;
import nerode.ide.language.AddedNames;
import nerode.ide.language.PushdownLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Pushdowns;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.pushdown.Acceptance;
import nerode.theory.pushdown.Conversion;
import nerode.theory.pushdown.Determinism;
import nerode.theory.pushdown.Modes;
import nerode.theory.pushdown.Pda;

/**
 * The other way for a pushdown machine to accept. A {@code dpda} stays one wherever the theory allows.
 *
 * <pre>{@code
 * pda M                 ⇒   pda M
 *   start p                   start begin
 *   final q                   bottom X0
 *   bottom Z                  accept by empty stack
 *   p -> q : a, Z / Z         p -> q : a, Z / Z
 *                             q -> drain : ε, Z / ε; ε, X0 / ε
 *                             begin -> p : ε, X0 / ZX0
 *                             drain -> drain : ε, Z / ε; ε, X0 / ε
 * }</pre>
 */
public record ChangeAcceptance(Acceptance wanted) implements Rewrite {
    /** The title is asked for as the cursor moves, so the test behind it has a bound of its own. */
    private static final int STEPS_FOR_TITLE = 5_000_000;

    @Override
    public String target() {
        return wanted == Acceptance.FINAL_STATE ? "final-state" : "empty-stack";
    }

    @Override
    public String title(Original original) {
        String title = "Accept by " + target().replace('-', ' ');
        try {
            boolean lost = original.kind() == Kind.DPDA
                    && wanted == Acceptance.EMPTY_STACK
                    && !Modes.staysDeterministicByEmptyStack(pushdown(original).pda(), Budget.ofSteps(STEPS_FOR_TITLE));
            return lost ? title + " (no longer deterministic)" : title;
        } catch (LimitReached stop) {
            return title + " (perhaps no longer deterministic)";
        }
    }

    private static PushdownLanguage pushdown(Original original) {
        return (PushdownLanguage) original.language();
    }

    @Override
    public String explanation(Original original) {
        return wanted == Acceptance.FINAL_STATE
                ? "The same words, accepted by ending in a final state."
                : "The same words, accepted by emptying the stack.";
    }

    @Override
    public boolean fits(Original original) {
        return original.kind().isPushdown();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return pushdown(original).pda().acceptance() != wanted;
    }

    public Conversion conversion(Original original, Budget budget) {
        Pda pda = pushdown(original).pda();
        String bottom = AddedNames.OF_STACKS.bottomBeneath(pda);
        return wanted == Acceptance.FINAL_STATE
                ? Modes.toFinalState(pda, bottom, budget)
                : Modes.toEmptyStack(pda, bottom, budget);
    }

    public static List<String> states(Original original, Conversion conversion) {
        return conversion.names(pushdown(original).machine().states(), AddedNames.FRESH);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        Conversion conversion = conversion(original, budget);
        boolean deterministic = original.kind() == Kind.DPDA && Determinism.holds(conversion.machine(), budget);
        return Rewritten.to(Pushdowns.named(
                deterministic ? Kind.DPDA : Kind.PDA, states(original, conversion), conversion.machine()));
    }
}
