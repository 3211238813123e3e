package nerode.ide.rewrite;

import java.util.Arrays;
import java.util.stream.Collectors;
import nerode.ide.subject.Automaton;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.SubsetConstruction;

/** The minimal deterministic machine. Equivalent states q0 and q2 become {@code [q0,q2]}. */
public final class Minimal implements Rewrite {
    @Override
    public String target() {
        return "minimal";
    }

    @Override
    public String title(Original original) {
        return original.kind() == Kind.DFA ? "Minimize" : "Minimize, as a DFA";
    }

    @Override
    public boolean fits(Original original) {
        return original.automaton().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        Nfa nfa = original.automaton().orElseThrow().nfa();
        if (original.kind() != Kind.DFA || !nfa.isDeterministic()) {
            return true;
        }
        Nfa minimal = minimized(original, budget).machine();
        return minimal.stateCount() < nfa.stateCount() || minimal.moveCount() < nfa.moveCount();
    }

    /** A partial {@code dfa} stays partial; anything else comes out complete. */
    private static Construction minimized(Original original, Budget budget) {
        Nfa nfa = original.automaton().orElseThrow().nfa();
        return original.kind() == Kind.DFA && !nfa.isComplete()
                ? Minimization.partial(nfa, budget)
                : Minimization.complete(nfa, budget);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        Automaton automaton = original.automaton().orElseThrow();
        StateNames names = new StateNames(automaton.states());
        if (automaton.nfa().isDeterministic()) {
            Construction minimal = minimized(original, budget);
            Arrays.stream(minimal.origins()).forEach(names::addClass);
            Machine machine = Machine.of(Kind.DFA, names.all(), minimal.machine());
            return names.rewritten(machine.withMoves(names.inOldOrder(minimal.origins()), machine.moves()));
        }
        Construction subsets = SubsetConstruction.complete(automaton.nfa(), budget);
        Construction minimal = Minimization.complete(subsets.machine(), budget);
        for (int[] merged : minimal.origins()) {
            String name = names.addSet(subsets.origins()[merged[0]]);
            if (merged.length > 1) {
                names.note(name + " merges the subsets "
                        + Arrays.stream(merged)
                                .mapToObj(subset -> names.spelledSet(subsets.origins()[subset]))
                                .collect(Collectors.joining(", ")));
            }
        }
        return names.rewritten(Kind.DFA, minimal.machine());
    }
}
