package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PumpingTest extends MachineProperties {
    @Property(seed = "1")
    void everyLongEnoughWordPumps(@ForAll("machines") Nfa nfa) {
        Automaton oracle = Oracles.brics(nfa);
        int length = Pumping.length(nfa, budget);
        for (int[] word : LanguageSize.firstWords(nfa, 40, budget)) {
            Optional<Pumping.Split> found = Pumping.split(nfa, word, budget);
            assertTrue(found.isPresent() || word.length < length);
            found.ifPresent(split -> {
                assertTrue(split.x().length + split.y().length <= length);
                assertEquals(Words.spell(nfa.alphabet(), word), pumped(nfa, split, 1));
                assertPumps(nfa, oracle, split);
            });
        }
    }

    @Property(seed = "2")
    void justTheInfiniteLanguagesHaveAPumpableWord(@ForAll("machines") Nfa nfa) {
        Automaton oracle = Oracles.brics(nfa);
        Optional<Pumping.Split> found = Pumping.pumpableWord(nfa, budget);
        assertEquals(oracle.isFinite(), found.isEmpty());
        found.ifPresent(split -> assertPumps(nfa, oracle, split));
    }

    private static void assertPumps(Nfa nfa, Automaton oracle, Pumping.Split split) {
        assertTrue(split.y().length > 0);
        assertTrue(IntStream.range(0, 4).allMatch(times -> oracle.run(pumped(nfa, split, times))));
    }

    private static String pumped(Nfa nfa, Pumping.Split split, int times) {
        Alphabet alphabet = nfa.alphabet();
        return Words.spell(alphabet, split.x())
                + Words.spell(alphabet, split.y()).repeat(times)
                + Words.spell(alphabet, split.z());
    }
}
