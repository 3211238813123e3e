package nerode.ide.rewrite;

import java.util.Arrays;
import java.util.stream.Collectors;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.TransducerLanguage;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.SubsetConstruction;
import nerode.theory.transducer.Converted;
import nerode.theory.transducer.Mealy;
import nerode.theory.transducer.Moore;
import nerode.theory.transducer.Transducer;

/**
 * The minimal deterministic machine. Equivalent states q0 and q2 become {@code [q0,q2]}.
 *
 * <pre>{@code
 * dfa M          ⇒   dfa M
 *   start p            start [p,q]
 *   final p q          final [p,q]
 *   p -> q : a         [p,q] -> [p,q] : a
 *   q -> p : a
 * }</pre>
 */
public final class Minimal implements Rewrite {
    @Override
    public String target() {
        return "minimal";
    }

    @Override
    public String title(Original original) {
        if (original.kind() == Kind.LET) {
            return original.titleFor("minimal DFA");
        }
        return original.kind().isDeterministic() ? "Minimize" : "Minimize, as a DFA";
    }

    @Override
    public String explanation(Original original) {
        return "Merges the states that no word tells apart, and drops those that no word reaches.";
    }

    @Override
    public boolean fits(Original original) {
        return original.isRegular() || original.transducer().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        if (original.transducer().isPresent()) {
            return original.transducer().get().machine().whyNotMinimal(budget).isPresent();
        }
        if (original.kind() != Kind.DFA
                || !original.language().automaton(budget).nfa().isDeterministic()) {
            return true;
        }
        Nfa nfa = original.language().automaton(budget).nfa();
        Nfa minimal = minimized(original, nfa, budget).machine();
        return minimal.stateCount() < nfa.stateCount() || minimal.moveCount() < nfa.moveCount();
    }

    /** A partial {@code dfa} stays partial; anything else comes out complete. */
    private static Construction minimized(Original original, Nfa nfa, Budget budget) {
        return original.kind() == Kind.DFA && !nfa.isComplete()
                ? Minimization.partial(nfa, budget)
                : Minimization.complete(nfa, budget);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        if (original.transducer().isPresent()) {
            return ofTransducer(original.transducer().get(), budget);
        }
        AutomatonLanguage automaton = original.automaton(true, budget);
        if (!original.isFiniteAutomaton() && !original.isBuiltAsDfa(automaton)) {
            AutomatonLanguage minimal = AutomatonLanguage.numbered(
                    minimized(original, automaton.nfa(), budget).machine(), automaton.spelling());
            return Rewritten.to(Machine.of(Kind.DFA, minimal.states().all(), minimal.nfa()));
        }
        StateNames names = new StateNames(automaton.states());
        if (automaton.nfa().isDeterministic()) {
            Construction minimal = minimized(original, automaton.nfa(), budget);
            Arrays.stream(minimal.origins()).forEach(names::addClass);
            return names.inOldOrder(Machine.of(Kind.DFA, names.all(), minimal.machine()), minimal.origins());
        }
        Construction subsets = SubsetConstruction.complete(automaton.nfa(), budget);
        Construction minimal = Minimization.complete(subsets.machine(), budget);
        for (int[] merged : minimal.origins()) {
            String name = names.addSet(subsets.origins()[merged[0]]);
            if (merged.length > 1) {
                names.explain(
                        name,
                        "merges the subsets "
                                + Arrays.stream(merged)
                                        .mapToObj(subset -> names.spelledSet(subsets.origins()[subset]))
                                        .collect(Collectors.joining(", ")));
            }
        }
        return names.rewritten(Kind.DFA, minimal.machine());
    }

    private static Rewritten ofTransducer(TransducerLanguage old, Budget budget) {
        Converted<? extends Transducer> minimal =
                old.machine() instanceof Moore moore ? moore.minimal(budget) : ((Mealy) old.machine()).minimal(budget);
        StateNames names = new StateNames(old.graph().states());
        Arrays.stream(minimal.origins()).forEach(names::addClass);
        return names.inOldOrder(TransducerLanguage.model(minimal.machine(), names.all()), minimal.origins());
    }

    @Override
    public boolean showsStepsUnchanged(Original original, Budget budget) {
        return true;
    }
}
