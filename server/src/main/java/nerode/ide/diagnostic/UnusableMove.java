package nerode.ide.diagnostic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.ide.cache.MachineFacts;
import nerode.ide.language.GnfaLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.PushdownLanguage;
import nerode.ide.language.TapeLanguage;
import nerode.ide.rewrite.Rewriter;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.theory.Budget;

/**
 * A move that no run can take.
 *
 * <pre>{@code
 * pda M                 ⇒   pda M
 *   start p                   start p
 *   final q                   final q
 *   p -> q : a, ε / ε         p -> q : a, ε / ε
 *   p -> q : b, X / ε
 * }</pre>
 */
final class UnusableMove {
    private UnusableMove() {}

    static List<Problem> find(MachineFacts facts, Budget budget) {
        Language language = facts.language().orElseThrow();
        if (language instanceof GnfaLanguage) {
            return List.of();
        }
        List<Integer> moves = language instanceof PushdownLanguage pushdown
                ? IntStream.range(0, facts.machine().moves().size())
                        .filter(move -> !pushdown.facts(budget).isUsable(move))
                        .boxed()
                        .toList()
                : Arrays.stream(((TapeLanguage) language).machine().movesOutOfHaltingStates())
                        .boxed()
                        .toList();
        return Capped.problems(moves, number -> {
            Move move = facts.machine().moves().get(number);
            String from = Quoting.name(move.from());
            String reason = "the machine halts as soon as it enters " + from;
            if (move.effect() instanceof Effect.Stack stack) {
                reason = facts.isReachable(facts.automaton().states().indexOf(move.from()), budget)
                        ? "in " + from + " the stack never begins with " + String.join(" ", stack.pop())
                        : "no run reaches " + from;
            }
            return onMove(
                    Code.UNUSABLE_MOVE,
                    facts,
                    number,
                    "No run can take " + facts.machine().describe(move) + ": " + reason + ".");
        });
    }

    static Problem onMove(Code code, MachineFacts facts, int number, String message) {
        Machine machine = facts.machine();
        Move move = machine.moves().get(number);
        return Problem.of(code, facts.written(number).span(), message)
                .about(move.from())
                .fixedBy(Rewriter.reprinting(
                        "Remove " + machine.describe(move),
                        facts.block(),
                        unused -> machine.withMoves(
                                machine.states(),
                                machine.moves().stream()
                                        .filter(other -> !other.equals(move))
                                        .toList())));
    }
}
