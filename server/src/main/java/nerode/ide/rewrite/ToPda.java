package nerode.ide.rewrite;

import java.util.List;
import java.util.Optional;
import nerode.ide.derived.PushdownClosure;
import nerode.ide.language.AddedNames;
import nerode.ide.language.AutomatonLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Form;
import nerode.notation.machine.Pushdowns;
import nerode.theory.Budget;
import nerode.theory.pushdown.Conversion;
import nerode.theory.pushdown.Determinism;
import nerode.theory.pushdown.FiniteControl;
import nerode.theory.pushdown.GrammarToPda;
import nerode.theory.pushdown.StackStage;

/**
 * For a grammar, the top-down machine of one state, whose stack holds what a leftmost derivation has still to match. A
 * finite machine keeps its states, and a product or a complement is built from the user's own pushdown machine.
 *
 * <pre>{@code
 * S -> aSb | ε   ⇒   pda
 *                    start q
 *                    bottom S
 *                    accept by empty stack
 *                    δ(q, a, a) = {(q, ε)}
 *                    δ(q, b, b) = {(q, ε)}
 *                    δ(q, ε, S) = {(q, aSb), (q, ε)}
 * }</pre>
 */
public final class ToPda implements Rewrite {
    public static final List<String> STATES = List.of("q");

    @Override
    public String target() {
        return "pda";
    }

    @Override
    public String title(Original original) {
        return original.titleFor(original.kind() == Kind.DFA ? "DPDA" : "PDA");
    }

    @Override
    public String explanation(Original original) {
        return "A pushdown machine for the same words.";
    }

    @Override
    public boolean fits(Original original) {
        return original.language().rank().isContextFree();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return !original.kind().isPushdown();
    }

    /** Whether the machine is that of a grammar, and not made from other machines. */
    public static boolean parses(Original original) {
        return original.kind() == Kind.GRAMMAR
                || !(original.isRegular() || PushdownClosure.applies(original.language()));
    }

    public static Conversion parser(Original original, Budget budget) {
        return GrammarToPda.convert(original.language().grammar(budget), AddedNames.FRESH, budget);
    }

    public static StackStage ofFinite(AutomatonLanguage automaton, Budget budget) {
        return FiniteControl.alone(automaton.nfa(), automaton.states(), AddedNames.OF_STACKS, budget);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        if (parses(original)) {
            return Rewritten.to(
                    Pushdowns.named(Kind.PDA, STATES, parser(original, budget).machine()));
        }
        StackStage stage = original.isRegular()
                ? ofFinite(original.automaton(false, budget), budget)
                : PushdownClosure.of(original.language(), original.block().name(), budget)
                        .result();
        boolean deterministic = (original.kind() == Kind.DFA || original.kind() == Kind.LET)
                && Determinism.holds(stage.machine(), budget);
        return Rewritten.to(Pushdowns.named(deterministic ? Kind.DPDA : Kind.PDA, stage.states(), stage.machine()));
    }

    @Override
    public Optional<Form> form() {
        return Optional.of(Form.DELTA);
    }
}
