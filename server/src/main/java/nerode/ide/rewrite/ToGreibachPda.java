package nerode.ide.rewrite;

import java.util.Optional;
import nerode.ide.language.ContextFreeLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Form;
import nerode.notation.machine.Pushdowns;
import nerode.theory.Budget;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Working;
import nerode.theory.pushdown.Conversion;
import nerode.theory.pushdown.GrammarToPda;

/**
 * The machine with one move for each rule of the grammar's Greibach normal form.
 *
 * <pre>{@code
 * S -> aSB | c   ⇒   pda
 * B -> b             start q
 *                    bottom S
 *                    accept by empty stack
 *                    δ(q, a, S) = {(q, SB)}
 *                    δ(q, b, B) = {(q, ε)}
 *                    δ(q, c, S) = {(q, ε)}
 * }</pre>
 */
public final class ToGreibachPda implements Rewrite {
    @Override
    public String target() {
        return "pda-gnf";
    }

    @Override
    public String title(Original original) {
        return "Convert to PDA through GNF";
    }

    @Override
    public String explanation(Original original) {
        return "One move for each rule of the Greibach normal form.";
    }

    @Override
    public boolean fits(Original original) {
        return original.grammar().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return true;
    }

    /** A grammar that has the form is taken as it is. */
    public static Conversion conversion(Original original, Working working, Budget budget) {
        ContextFreeLanguage grammar = original.grammar().orElseThrow();
        return GrammarToPda.ofGreibachForm(
                GrammarRewrite.GNF.changes(original, budget)
                        ? Rewrites.gnf(grammar.cfg(), grammar.freshNames(), working, budget)
                        : grammar.cfg(),
                budget);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        return Rewritten.to(Pushdowns.named(
                Kind.PDA,
                ToPda.STATES,
                conversion(original, Working.NONE, budget).machine()));
    }

    @Override
    public Optional<Form> form() {
        return Optional.of(Form.DELTA);
    }
}
