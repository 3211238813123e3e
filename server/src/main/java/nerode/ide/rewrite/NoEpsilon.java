package nerode.ide.rewrite;

import nerode.ide.language.AutomatonLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;
import nerode.theory.regular.Cleanup;

/**
 * No ε-moves; or no ε-rules but one for a start symbol that is on no right side.
 *
 * <pre>{@code
 * S -> aA      ⇒   S -> aA | a
 * A -> b | ε       A -> b
 * }</pre>
 */
final class NoEpsilon implements Rewrite {
    @Override
    public String target() {
        return "no-epsilon";
    }

    @Override
    public String title(Original original) {
        return original.kind() == Kind.NFA ? "Remove ε-moves" : GrammarRewrite.NO_EPSILON.title(original);
    }

    @Override
    public String explanation(Original original) {
        return original.kind() == Kind.NFA
                ? "Gives each state the moves of its ε-closure."
                : GrammarRewrite.NO_EPSILON.explanation(original);
    }

    @Override
    public boolean fits(Original original) {
        return original.kind() == Kind.NFA || GrammarRewrite.NO_EPSILON.fits(original);
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.kind() == Kind.NFA
                ? original.language().automaton(budget).nfa().hasEpsilonMoves()
                : GrammarRewrite.NO_EPSILON.changes(original, budget);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        if (original.kind() != Kind.NFA) {
            return GrammarRewrite.NO_EPSILON.apply(original, budget);
        }
        AutomatonLanguage automaton = original.language().automaton(budget);
        return Rewritten.to(
                Machine.of(Kind.NFA, automaton.states().all(), Cleanup.withoutEpsilon(automaton.nfa(), budget)));
    }
}
