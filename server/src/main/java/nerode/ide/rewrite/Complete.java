package nerode.ide.rewrite;

import java.util.Arrays;
import nerode.ide.language.AutomatonLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.theory.Budget;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Construction;

/**
 * Sends every missing move to a trap: the machine's own, or a new state {@code trap}.
 *
 * <pre>{@code
 * dfa M          ⇒   dfa M
 *   start p            start p
 *   final q            final q
 *   p -> q : a         p -> q : a
 *                      q -> trap : a
 *                      trap -> trap : a
 * }</pre>
 */
public final class Complete implements Rewrite {
    @Override
    public String target() {
        return "complete";
    }

    @Override
    public String title(Original original) {
        return "Complete with a trap state";
    }

    @Override
    public String explanation(Original original) {
        return "Sends every missing move to a new state that never accepts.";
    }

    @Override
    public boolean fits(Original original) {
        return original.kind() == Kind.DFA;
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return !original.language().automaton(budget).nfa().isComplete();
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        AutomatonLanguage automaton = original.language().automaton(budget);
        Construction complete = Cleanup.complete(automaton.nfa(), budget);
        StateNames names = new StateNames(automaton.states());
        Arrays.stream(complete.origins()).forEach(names::addClass);
        return names.rewritten(Kind.DFA, complete.machine());
    }
}
