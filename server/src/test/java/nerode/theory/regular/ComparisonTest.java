package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dk.brics.automaton.Automaton;
import java.util.Optional;
import java.util.Random;
import nerode.theory.Alphabet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ComparisonTest extends MachineProperties {
    @Property(seed = "1", tries = 1000)
    void witnessesAreTheFirstWords(@ForAll("machines") Nfa left, @ForAll("machines") Nfa right) {
        assertWitnesses(left, right);
    }

    /** Random pairs differ at once; these differ late, or not at all. */
    @Property(seed = "2", tries = 1000)
    void oneMoreMoveIsNoticed(@ForAll("machines") Nfa nfa, @ForAll Random random) {
        Nfa.Builder changed = Cleanup.withSameEnds(nfa, nfa.alphabet());
        nfa.forEachMove(changed::addMove);
        changed.addMove(
                random.nextInt(nfa.stateCount()),
                random.nextInt(nfa.alphabet().size() + 1) - 1,
                random.nextInt(nfa.stateCount()));
        assertWitnesses(changed.build(), nfa);
    }

    private void assertWitnesses(Nfa left, Nfa right) {
        Automaton l = Oracles.brics(left);
        Automaton r = Oracles.brics(right);
        Alphabet both = left.alphabet().union(right.alphabet());

        Optional<Difference> difference = Comparison.firstDifference(left, right, budget);
        assertEquals(l.subsetOf(r) && r.subsetOf(l), difference.isEmpty());
        Words.assertFirst(difference.map(found -> Words.spell(found.word())), both, word -> l.run(word) != r.run(word));
        difference.ifPresent(
                found -> assertEquals(l.run(Words.spell(found.word())), found.acceptedBy() == Difference.Side.LEFT));

        Optional<String> extra = Comparison.firstOnlyInLeft(left, right, budget).map(Words::spell);
        assertEquals(l.subsetOf(r), extra.isEmpty());
        Words.assertFirst(extra, both, word -> l.run(word) && !r.run(word));

        Optional<String> shared = Comparison.firstInBoth(left, right, budget).map(Words::spell);
        assertEquals(l.intersection(r).isEmpty(), shared.isEmpty());
        Words.assertFirst(shared, both, word -> l.run(word) && r.run(word));
    }
}
