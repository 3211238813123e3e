package nerode.ide.rewrite;

import nerode.ide.language.AutomatonLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;

/**
 * Thompson's machine for an expression, a state for each nonterminal of a linear grammar, or a derived language's machine.
 *
 * <pre>{@code
 * S -> aS | b   ⇒   nfa
 *                   start S
 *                   final q0
 *                   S -> S : a
 *                   S -> q0 : b
 * }</pre>
 */
final class ToNfa implements Rewrite {
    @Override
    public String target() {
        return "nfa";
    }

    @Override
    public String title(Original original) {
        return original.titleFor("NFA");
    }

    @Override
    public String explanation(Original original) {
        return "A nondeterministic finite machine for the same words.";
    }

    @Override
    public boolean fits(Original original) {
        return original.isRegular();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.kind() != Kind.NFA;
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        AutomatonLanguage automaton = original.automaton(false, budget);
        return Rewritten.to(Machine.of(Kind.NFA, automaton.states().all(), automaton.nfa()));
    }
}
