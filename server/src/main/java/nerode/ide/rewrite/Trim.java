package nerode.ide.rewrite;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import nerode.ide.subject.Automaton;
import nerode.notation.grammar.Grammar;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rewrites;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Reachability;

/** Removes the states and symbols that take part in no accepted word. */
public final class Trim implements Rewrite {
    @Override
    public String target() {
        return "trim";
    }

    @Override
    public String title(Original original) {
        return original.kind() == Kind.GRAMMAR ? "Remove all useless symbols" : "Remove all useless states";
    }

    @Override
    public boolean fits(Original original) {
        return original.machineText().isPresent() || original.grammar().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        if (original.grammar().isPresent()) {
            Cfg cfg = original.grammar().get().cfg();
            Cfg trimmed = Rewrites.trim(cfg);
            return trimmed.rules().size() < cfg.rules().size()
                    || trimmed.nonterminals().size() < cfg.nonterminals().size();
        }
        if (!original.isFiniteAutomaton()) {
            return !unreachable(original, budget).isEmpty();
        }
        Nfa nfa = original.language().automaton(budget).nfa();
        Nfa trimmed = Cleanup.trim(nfa, budget).machine();
        return trimmed.stateCount() < nfa.stateCount() || trimmed.moveCount() < nfa.moveCount();
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        if (original.grammar().isPresent()) {
            return Rewritten.to(
                    Grammar.of(Rewrites.trim(original.grammar().get().cfg())));
        }
        if (!original.isFiniteAutomaton()) {
            return Rewritten.to(original.machineText().orElseThrow().model().without(unreachable(original, budget)));
        }
        Automaton automaton = original.language().automaton(budget);
        Construction trimmed = Cleanup.trim(automaton.nfa(), budget);
        StateNames names = new StateNames(automaton.states());
        Arrays.stream(trimmed.origins()).forEach(names::addClass);
        return names.rewritten(original.kind(), trimmed.machine());
    }

    /** A machine that gives output has a use for every state that it can reach. */
    private static Set<String> unreachable(Original original, Budget budget) {
        Machine machine = original.machineText().orElseThrow().model();
        Set<String> states = new HashSet<>(machine.states());
        Reachability.reachable(machine.graph(), budget).stream()
                .forEach(state -> states.remove(machine.states().get(state)));
        return states;
    }
}
