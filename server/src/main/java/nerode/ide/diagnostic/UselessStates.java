package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.subject.MachineFacts;
import nerode.notation.line.Code;
import nerode.notation.line.Fix;
import nerode.notation.line.Kind;
import nerode.notation.line.Problem;
import nerode.notation.line.Severity;
import nerode.theory.Budget;

/** States that no word reaches, and reachable states from which none is accepted. */
final class UselessStates {
    private UselessStates() {}

    static List<Problem> unreachable(MachineFacts facts, Budget budget) {
        List<Integer> states = states(facts, state -> !facts.isReachable(state, budget));
        String starts = facts.graph().starts().length == 1
                ? "the start state " + facts.automaton().state(facts.graph().starts()[0])
                : "a start state";
        return Capped.problems(
                states,
                state -> Problem.of(
                                Code.UNREACHABLE_STATE,
                                facts.home(state),
                                (facts.block().kind().isFinite() ? "No word" : "No run") + " leads from " + starts
                                        + " to " + facts.automaton().state(state) + ".")
                        .about(facts.name(state))
                        .fixedBy(removals(facts, state, states, "unreachable")));
    }

    static List<Problem> dead(MachineFacts facts, Budget budget) {
        List<Integer> states = states(facts, state -> facts.isDead(state, budget));
        List<Integer> removable =
                states.stream().filter(state -> !facts.graph().isStart(state)).toList();
        boolean onlyTrap = facts.block().kind() == Kind.DFA && states.size() == 1;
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
                    .fixedBy(facts.graph().isStart(state) ? List.of() : removals(facts, state, removable, "dead"));
            return word.map(problem::shownBy).orElse(problem);
        });
    }

    private static List<Integer> states(MachineFacts facts, IntPredicate wanted) {
        return IntStream.range(0, facts.graph().stateCount())
                .filter(wanted)
                .boxed()
                .toList();
    }

    private static List<Fix> removals(MachineFacts facts, int state, List<Integer> all, String adjective) {
        List<Fix> fixes = new ArrayList<>(
                List.of(removal(facts, "Remove " + facts.automaton().state(state), List.of(state))));
        if (all.size() > 1) {
            fixes.add(removal(facts, "Remove all " + adjective + " states", all));
        }
        return fixes;
    }

    private static Fix removal(MachineFacts facts, String title, List<Integer> states) {
        return Rewriter.reprinting(title, facts.block(), unused -> {
            Set<String> names = states.stream().map(facts::name).collect(Collectors.toSet());
            return facts.machine().without(names);
        });
    }
}
