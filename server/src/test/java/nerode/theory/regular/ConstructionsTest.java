package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConstructionsTest extends MachineProperties {
    @Property(seed = "1")
    void subsetsAgreeWithAutomataLib(@ForAll("nfas") Nfa nfa) {
        Construction complete = SubsetConstruction.complete(nfa, budget);
        Nfa dfa = complete.machine();
        assertTrue(dfa.isDeterministic() && dfa.isComplete());
        assertEquals(Oracles.determinized(nfa).size(), dfa.stateCount());
        Oracles.assertSameLanguage(nfa, dfa);
        dfa.forEachMove((from, symbol, to) -> assertArrayEquals(
                complete.origins()[to],
                Reachability.epsilonClosure(
                        nfa,
                        Arrays.stream(complete.origins()[from])
                                .flatMap(state -> Arrays.stream(nfa.targets(state, symbol)))
                                .toArray(),
                        budget)));
        Construction partial = SubsetConstruction.partial(nfa, budget);
        Oracles.assertSameLanguage(nfa, partial.machine());
        assertTrue(Arrays.stream(partial.origins()).skip(1).allMatch(subset -> subset.length > 0));
    }

    @Property(seed = "2", tries = 1000)
    void minimalMachinesAgreeWithAutomataLib(@ForAll("machines") Nfa nfa) {
        Nfa complete = Minimization.complete(nfa, budget).machine();
        Nfa partial = Minimization.partial(nfa, budget).machine();
        assertTrue(complete.isDeterministic() && complete.isComplete() && partial.isDeterministic());
        assertEquals(Oracles.minimalSize(nfa), complete.stateCount());
        assertEquals(Math.max(1, Reachability.live(complete, budget).cardinality()), partial.stateCount());
        Oracles.assertSameLanguage(nfa, complete);
        Oracles.assertSameLanguage(nfa, partial);
    }

    @Property(seed = "3")
    void aMergedStateAcceptsWhatItsOriginsDid(@ForAll("machines") Nfa nfa) {
        Construction minimal = Minimization.complete(nfa, budget);
        for (int state = 0; state < minimal.origins().length; state++) {
            Oracles.assertSameLanguage(
                    Machines.withEnds(nfa, minimal.origins()[state], nfa.finals()),
                    Machines.startingAt(minimal.machine(), state));
        }
    }

    @Property(seed = "4", tries = 150)
    void statesShareAClassJustWhereTheyShareALanguage(@ForAll("dfas") Nfa dfa) {
        Partition classes = Minimization.equivalentStates(dfa, budget);
        var languages = IntStream.range(0, dfa.stateCount())
                .mapToObj(state -> Oracles.brics(Machines.startingAt(dfa, state)))
                .toList();
        for (int p = 0; p < dfa.stateCount(); p++) {
            for (int q = 0; q < p; q++) {
                boolean same = languages.get(p).subsetOf(languages.get(q))
                        && languages.get(q).subsetOf(languages.get(p));
                assertEquals(same, classes.classOf(p) == classes.classOf(q));
            }
        }
    }

    @Test
    void largerMachinesMinimiseAsInAutomataLib() {
        Random random = new Random(5);
        for (int round = 0; round < 30; round++) {
            Nfa dfa = Machines.randomDfa(random, 300, Machines.AB);
            assertEquals(
                    Oracles.minimalSize(dfa),
                    Minimization.complete(dfa, budget).machine().stateCount());
        }
    }

    @Test
    void statesAreNumberedBreadthFirst() {
        Nfa dfa = Machines.of("0a3 0b4 3a2 3b1 1a2 1b1 2a2 2b2 4a4 5a1 5b1", 1, 2);
        assertArrayEquals(
                new int[][] {{0}, {3}, {4}, {1, 2}},
                Minimization.complete(dfa, budget).origins());
        assertArrayEquals(
                new int[][] {{0}, {3}, {1, 2}},
                Minimization.partial(dfa, budget).origins());
    }

    @Property(seed = "6")
    void cleanupsKeepTheLanguage(@ForAll("machines") Nfa nfa) {
        Nfa complete = Cleanup.complete(nfa, budget).machine();
        Oracles.assertSameLanguage(nfa, complete);
        assertTrue(complete.isComplete());
        assertEquals(nfa.isDeterministic(), complete.isDeterministic());

        Nfa trimmed = Cleanup.trim(nfa, budget).machine();
        Oracles.assertSameLanguage(nfa, trimmed);
        assertEquals(Math.max(1, Reachability.useful(nfa, budget).cardinality()), trimmed.stateCount());
        assertTrue(trimmed.starts().length > 0);

        Nfa direct = Cleanup.withoutEpsilon(nfa, budget);
        Oracles.assertSameLanguage(nfa, direct);
        assertEquals(nfa.stateCount(), direct.stateCount());
        direct.forEachMove((from, symbol, to) -> assertNotEquals(Nfa.EPSILON, symbol));
    }

    @Test
    void completionUsesATrapThatIsThere() {
        assertArrayEquals(
                new int[][] {{0}, {1}},
                Cleanup.complete(Machines.of("0a1 1a1 1b1", 0), budget).origins());
        assertArrayEquals(
                new int[][] {{0}, {1}, {}},
                Cleanup.complete(Machines.of("0a1 1b0", 0), budget).origins());
    }
}
