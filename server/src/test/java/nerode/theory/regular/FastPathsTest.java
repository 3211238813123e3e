package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Where an algorithm has two routes, each is held to the other, on machines that are sure to take both. */
class FastPathsTest extends MachineProperties {
    @Property(seed = "1")
    void subsetsAsBitsAreTheSubsetsAsLists(@ForAll("nfas") Nfa nfa) {
        Nfa asBits = shiftedUpTo(nfa, Long.SIZE);
        Nfa asLists = withSpareState(asBits);
        assertIdentical(SubsetConstruction.partial(asLists, budget), SubsetConstruction.partial(asBits, budget));
        assertIdentical(SubsetConstruction.complete(asLists, budget), SubsetConstruction.complete(asBits, budget));
    }

    @Property(seed = "2", tries = 300)
    void deepMachinesAreRefinedPastTheirFingerprints(@ForAll Random random) {
        Nfa dfa = deepDfa(random);
        Partition initial = Minimization.byAcceptance(dfa);
        List<Partition> rounds = PartitionRounds.from(dfa, initial, budget);
        assertEquals(rounds.get(rounds.size() - 1), Refinement.coarsest(dfa, initial, budget));

        Nfa minimal = Minimization.complete(dfa, budget).machine();
        assertEquals(Oracles.minimalSize(dfa), minimal.stateCount());
        Oracles.assertSameLanguage(dfa, minimal);
    }

    @Property(seed = "3", tries = 300)
    void completeTablesDifferWhereTheirPartialFormsDo(@ForAll Random random) {
        Nfa left = Cleanup.complete(deepDfa(random), budget).machine();
        int[] finals = Arrays.stream(left.finals())
                .filter(state -> random.nextInt(8) > 0)
                .toArray();
        Nfa right = Minimization.complete(Machines.withEnds(left, left.starts(), finals), budget)
                .machine();
        Optional<String> expected = difference(withSpareState(left), right);
        assertEquals(expected.isEmpty(), TableEquivalence.holds(left, right, budget));
        assertEquals(expected, difference(left, right));
    }

    private Optional<String> difference(Nfa left, Nfa right) {
        return Comparison.firstDifference(left, right, budget)
                .map(found -> Words.spell(found.word()) + " " + found.acceptedBy());
    }

    /** A ring with evenly spaced final states and a few stray moves, so that only long words tell states apart. */
    private static Nfa deepDfa(Random random) {
        int period = 10 + random.nextInt(30);
        int count = period * (1 + random.nextInt(4));
        boolean partial = random.nextBoolean();
        Nfa.Builder ring = new Nfa.Builder(Machines.AB, count);
        ring.addStart(0);
        for (int state = 0; state < count; state++) {
            if (state % period == 0) {
                ring.addFinal(state);
            }
            ring.addMove(state, 0, (state + 1) % count);
            if (random.nextInt(count) == 0) {
                ring.addMove(state, 1, random.nextInt(count));
            } else if (!partial) {
                ring.addMove(state, 1, state);
            }
        }
        return ring.build();
    }

    /** The machine on the highest of so many states. */
    private static Nfa shiftedUpTo(Nfa nfa, int count) {
        int shift = count - nfa.stateCount();
        Nfa.Builder shifted = new Nfa.Builder(nfa.alphabet(), count);
        Arrays.stream(nfa.starts()).forEach(state -> shifted.addStart(state + shift));
        Arrays.stream(nfa.finals()).forEach(state -> shifted.addFinal(state + shift));
        nfa.forEachMove((from, symbol, to) -> shifted.addMove(from + shift, symbol, to + shift));
        return shifted.build();
    }

    private static Nfa withSpareState(Nfa nfa) {
        Nfa.Builder larger = Cleanup.withSameEnds(nfa, nfa.alphabet());
        nfa.forEachMove(larger::addMove);
        larger.addState();
        return larger.build();
    }

    private static void assertIdentical(Construction expected, Construction actual) {
        assertArrayEquals(expected.origins(), actual.origins());
        assertArrayEquals(expected.machine().starts(), actual.machine().starts());
        assertArrayEquals(expected.machine().finals(), actual.machine().finals());
        assertEquals(moves(expected.machine()), moves(actual.machine()));
    }

    private static List<List<Integer>> moves(Nfa nfa) {
        List<List<Integer>> moves = new ArrayList<>();
        nfa.forEachMove((from, symbol, to) -> moves.add(List.of(from, symbol, to)));
        return moves;
    }
}
