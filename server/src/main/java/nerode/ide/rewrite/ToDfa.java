package nerode.ide.rewrite;

import java.util.Arrays;
import nerode.ide.language.AutomatonLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;
import nerode.theory.regular.Construction;
import nerode.theory.regular.SubsetConstruction;

/**
 * The subset construction. Each reachable subset is named {@code [q0,q1]}, and the empty one {@code []}.
 *
 * <pre>{@code
 * nfa M          ⇒   dfa M
 *   start p            start [p]
 *   final q            final [p,q]
 *   p -> p : a         [p] -> [p,q] : a
 *   p -> q : a         [p,q] -> [p,q] : a
 * }</pre>
 */
public final class ToDfa implements Rewrite {
    @Override
    public String target() {
        return "dfa";
    }

    @Override
    public String title(Original original) {
        return original.titleFor("DFA");
    }

    @Override
    public String explanation(Original original) {
        return "The subset construction: one state for each set of states that a word can lead to.";
    }

    @Override
    public boolean fits(Original original) {
        return original.isRegular();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.kind() != Kind.DFA
                || !original.language().automaton(budget).nfa().isDeterministic();
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        AutomatonLanguage automaton = original.automaton(true, budget);
        if (original.isBuiltAsDfa(automaton) && automaton.nfa().isComplete()) {
            return Rewritten.to(Machine.of(Kind.DFA, automaton.states().all(), automaton.nfa()));
        }
        Construction subsets = SubsetConstruction.complete(automaton.nfa(), budget);
        StateNames names = new StateNames(automaton.states());
        Arrays.stream(subsets.origins()).forEach(names::addSet);
        return names.rewritten(Kind.DFA, subsets.machine());
    }
}
