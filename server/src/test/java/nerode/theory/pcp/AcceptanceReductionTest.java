package nerode.theory.pcp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import nerode.ide.Editor;
import nerode.ide.language.AddedNames;
import nerode.notation.machine.Machine;
import nerode.notation.machine.TuringMachines;
import nerode.theory.Budget;
import nerode.theory.pcp.AcceptanceReduction.Domino;
import nerode.theory.tape.RandomTapeMachines;
import nerode.theory.tape.RunResult;
import nerode.theory.tape.TapeMachine;
import nerode.theory.tape.TapeRun;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AcceptanceReductionTest {
    private static final int MOST_OVERHANGS = 4_000;

    /** What the longer of the two words has beyond the other. */
    private record Overhang(List<String> top, List<String> bottom) {}

    /** Tries every row of pairs, breadth first. Empty if it gives up. */
    private static Optional<Boolean> isSolvable(List<Domino> pairs, int most) {
        Set<Overhang> seen = new HashSet<>();
        Deque<Overhang> todo = new ArrayDeque<>(List.of(new Overhang(List.of(), List.of())));
        while (!todo.isEmpty() && seen.size() < most) {
            Overhang from = todo.remove();
            for (Domino pair : pairs) {
                List<String> top = new ArrayList<>(from.top);
                List<String> bottom = new ArrayList<>(from.bottom);
                top.addAll(pair.top());
                bottom.addAll(pair.bottom());
                int shared = Math.min(top.size(), bottom.size());
                if (top.equals(bottom)) {
                    return Optional.of(true);
                }
                Overhang next = new Overhang(top.subList(shared, top.size()), bottom.subList(shared, bottom.size()));
                if (top.subList(0, shared).equals(bottom.subList(0, shared)) && seen.add(next)) {
                    todo.add(next);
                }
            }
        }
        return todo.isEmpty() ? Optional.of(false) : Optional.empty();
    }

    private static List<Domino> problem(TapeMachine machine, List<String> word) {
        return new AcceptanceReduction(machine, word, AddedNames.FRESH, AddedNames::part, Budget.unlimited()).problem();
    }

    @Property(seed = "74", tries = 1500)
    void theProblemIsSolvableJustWhenTheWordIsAccepted(
            @ForAll(supplier = RandomTapeMachines.class) TapeMachine machine, @ForAll Random random) {
        int[] word = random.ints(random.nextInt(3), 0, 2).toArray();
        RunResult result = TapeRun.of(machine, word, Budget.ofSteps(5_000)).outcome();
        if (machine.tapes() > 1 || result instanceof RunResult.Unknown) {
            return;
        }
        boolean soon = result instanceof RunResult.Accepted accepted && accepted.steps() <= 4;
        Optional<Boolean> solvable =
                isSolvable(problem(machine, machine.inputAlphabet().names(word)), soon ? MOST_OVERHANGS : 300);
        assertTrue(solvable.isPresent() || !soon, result.toString());
        solvable.ifPresent(known -> assertEquals(result instanceof RunResult.Accepted, known, result.toString()));
    }

    @Test
    void severalTapesAreFollowedThroughTheMachinesGrammar() {
        TapeMachine machine = TuringMachines.numbered((Machine) Editor.model("""
                tm M
                  alphabet a
                  tapes 2
                  start p
                  final f
                  p -> f : _ / _, S | _ / a, R
                """));
        assertEquals(Optional.of(true), isSolvable(problem(machine, List.of()), 10 * MOST_OVERHANGS));
        assertNotEquals(Optional.of(true), isSolvable(problem(machine, List.of("a")), MOST_OVERHANGS));
    }
}
