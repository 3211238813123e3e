package nerode.ide.rewrite;

import nerode.ide.subject.Automaton;
import nerode.notation.grammar.Grammar;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;
import nerode.theory.grammar.Forms;
import nerode.theory.grammar.Rewrites;
import nerode.theory.regular.Cleanup;

/** No ε-moves; or no ε-rules but one for a start symbol that is on no right side. */
final class NoEpsilon implements Rewrite {
    @Override
    public String target() {
        return "no-epsilon";
    }

    @Override
    public String title(Original original) {
        return original.kind() == Kind.GRAMMAR ? "Remove ε-rules" : "Remove ε-moves";
    }

    @Override
    public boolean fits(Original original) {
        return original.kind() == Kind.NFA || original.grammar().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        if (original.grammar().isPresent()) {
            return Forms.firstNotEpsilonFree(original.grammar().get().cfg()).isPresent();
        }
        return original.language().automaton(budget).nfa().hasEpsilonMoves();
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        if (original.grammar().isPresent()) {
            return Rewritten.to(Grammar.of(
                    Rewrites.noEpsilon(original.grammar().get().cfg(), original.freshNonterminals(), budget)));
        }
        Automaton automaton = original.language().automaton(budget);
        return Rewritten.to(
                Machine.of(Kind.NFA, automaton.states().all(), Cleanup.withoutEpsilon(automaton.nfa(), budget)));
    }
}
