package nerode.ide.diagnostic;

import java.util.List;
import java.util.Optional;
import nerode.ide.cache.MachineFacts;
import nerode.notation.line.Kind;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.theory.Budget;

/**
 * A reachable state from which no word is accepted.
 *
 * <pre>{@code
 * nfa M          ⇒   nfa M
 *   start p            start p
 *   final p            final p
 *   p -> q : a
 * }</pre>
 */
final class DeadState {
    private DeadState() {}

    static List<Problem> find(MachineFacts facts, Budget budget) {
        List<Integer> states = UselessStates.states(facts, state -> facts.isDead(state, budget));
        List<Integer> removable =
                states.stream().filter(state -> !facts.graph().isStart(state)).toList();
        boolean onlyTrap =
                (facts.block().kind() == Kind.DFA || facts.block().kind() == Kind.GNFA) && states.size() == 1;
        return Capped.problems(states, state -> {
            Optional<List<String>> word = facts.wordTo(state, budget);
            String name = facts.automaton().state(state);
            String fact = facts.block().kind().isPushdown()
                    ? "No run through " + name + " accepts."
                    : onlyTrap
                            ? name + " is a trap: no final state can be reached from it."
                            : "No final state can be reached from " + name + ".";
            Problem problem = Problem.of(
                            Code.DEAD_STATE,
                            facts.home(state),
                            fact
                                    + word.map(known -> " The word "
                                                    + facts.spelling().cited(known) + " leads there.")
                                            .orElse(""))
                    .as(onlyTrap ? Severity.HINT : Severity.WARNING)
                    .about(facts.name(state))
                    .fixedBy(
                            facts.graph().isStart(state)
                                    ? List.of()
                                    : UselessStates.removals(facts, state, removable, "dead"));
            return word.map(problem::shownBy).orElse(problem);
        });
    }
}
