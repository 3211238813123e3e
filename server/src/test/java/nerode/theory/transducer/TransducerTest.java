package nerode.theory.transducer;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Machines;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Partition;
import nerode.theory.regular.Reachability;
import nerode.theory.regular.Words;
import net.automatalib.automaton.transducer.impl.CompactMealy;
import net.automatalib.util.automaton.Automata;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class TransducerTest {
    private final Budget budget = Budget.ofSteps(100_000_000);

    @Provide
    Arbitrary<Mealy> mealies() {
        return Transducers.mealies();
    }

    @Provide
    Arbitrary<Transducer> transducers() {
        return Arbitraries.oneOf(List.<Arbitrary<? extends Transducer>>of(Transducers.moores(), Transducers.mealies()));
    }

    @Test
    void aMooreMachineEmitsItsStartStatesOutput() {
        Moore residue =
                new Moore(Machines.of("000 011 102 110 201 212"), Alphabet.of("0", "1", "2"), new int[] {0, 1, 2});
        assertEquals(
                "01221", Words.spell(residue.run(new int[] {1, 0, 1, 0}, budget).output()));
        assertEquals(
                "1221",
                Words.spell(
                        residue.toMealy().run(new int[] {1, 0, 1, 0}, budget).output()));
    }

    @Test
    void aRunSaysWhereItIsStuck() {
        Trace trace = Mealy.of(Machines.of("0a1 1b0"), Machines.AB, (state, symbol) -> state)
                .run(new int[] {0, 1, 1, 0}, budget);
        assertArrayEquals(new int[] {0, 1, 0}, trace.states());
        assertEquals("ab", Words.spell(trace.output()));
        assertEquals(OptionalInt.of(2), trace.stuckAt());
    }

    @Property(seed = "1")
    void aMooreMachineHasOneStateForEachWayOfEntering(@ForAll("mealies") Mealy mealy) {
        Moore moore = mealy.toMoore(budget).machine();
        assertTrue(sameMoves(mealy, moore) && sameMoves(mealy, moore.toMealy()));
        Nfa graph = mealy.graph();
        Set<List<Integer>> entered = new HashSet<>();
        Reachability.reachable(graph, budget).stream()
                .flatMap(state -> IntStream.range(graph.firstMove(state), graph.endMove(state)))
                .forEach(move -> entered.add(List.of(graph.target(move), mealy.outputOfMove(move))));
        boolean returns = entered.stream().anyMatch(pair -> pair.get(0) == mealy.start());
        assertEquals(entered.size() + (returns ? 0 : 1), moore.graph().stateCount());
    }

    @Property(seed = "2")
    void statesShareAClassJustWhereTheyBehaveAlike(@ForAll("transducers") Transducer machine) {
        Partition classes = machine.equivalentStates(budget);
        Alphabet inputs = machine.graph().alphabet();
        CompactMealy<String, String> oracle = Transducers.automataLib(machine, inputs);
        for (int p = 0; p < classes.stateCount(); p++) {
            for (int q = 0; q < p; q++) {
                boolean alike = Automata.findSeparatingWord(oracle, p, q, inputs.all()) == null
                        && (!(machine instanceof Moore moore) || moore.outputOfState(p) == moore.outputOfState(q));
                assertEquals(alike, classes.classOf(p) == classes.classOf(q));
            }
        }
        List<Partition> rounds = machine.partitionRounds(budget);
        assertEquals(classes, rounds.get(rounds.size() - 1));
    }

    @Property(seed = "3")
    void aMinimalMachineBehavesTheSameWithNoSpareState(@ForAll("transducers") Transducer machine) {
        Transducer minimal = machine instanceof Moore moore
                ? moore.minimal(budget).machine()
                : ((Mealy) machine).minimal(budget).machine();
        assertTrue(sameMoves(machine, minimal));
        assertEquals(Optional.empty(), OutputDifference.first(machine, minimal, budget));
        assertEquals(Optional.empty(), minimal.whyNotMinimal(budget));
        assertEquals(
                minimal.graph().stateCount() == machine.graph().stateCount(),
                machine.whyNotMinimal(budget).isEmpty());
    }

    @Property(seed = "4", tries = 1000)
    void theDifferenceIsTheFirstInput(@ForAll("transducers") Transducer left, @ForAll("transducers") Transducer right) {
        Alphabet inputs = left.graph().alphabet().union(right.graph().alphabet());
        boolean startsDiffer = left instanceof Moore l
                && right instanceof Moore r
                && l.outputOfState(l.start()) != r.outputOfState(r.start());
        Optional<OutputDifference> found = OutputDifference.first(left, right, budget);
        assertEquals(!startsDiffer && sameMoves(left, right), found.isEmpty());
        CompactMealy<String, String> l = Transducers.automataLib(left, inputs);
        CompactMealy<String, String> r = Transducers.automataLib(right, inputs);
        Words.assertFirst(found.map(difference -> Words.spell(difference.input())), inputs, word -> {
            List<String> symbols = inputs.names(Words.read(inputs, word));
            return startsDiffer || !l.computeOutput(symbols).equals(r.computeOutput(symbols));
        });
        found.ifPresent(difference -> assertNotEquals(
                difference.left().output().symbols(),
                difference.right().output().symbols()));
    }

    @Test
    void outputsAreComparedByName() {
        Nfa loop = Machines.of("0a0");
        Mealy one = Mealy.of(loop, Alphabet.of("1"), (state, symbol) -> 0);
        assertTrue(OutputDifference.first(one, Mealy.of(loop, Alphabet.of("0", "1"), (state, symbol) -> 1), budget)
                .isEmpty());
        assertTrue(OutputDifference.first(one, Mealy.of(loop, Alphabet.of("0"), (state, symbol) -> 0), budget)
                .isPresent());
    }

    private static boolean sameMoves(Transducer left, Transducer right) {
        Alphabet inputs = left.graph().alphabet().union(right.graph().alphabet());
        return Automata.testEquivalence(
                Transducers.automataLib(left, inputs), Transducers.automataLib(right, inputs), inputs.all());
    }
}
