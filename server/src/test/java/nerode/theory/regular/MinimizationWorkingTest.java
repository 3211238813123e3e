package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MinimizationWorkingTest extends MachineProperties {
    @Property(seed = "1")
    void theRoundsEndInHopcroftsClasses(@ForAll("dfas") Nfa dfa) {
        List<Partition> rounds = PartitionRounds.of(dfa, budget);
        Partition last = rounds.get(rounds.size() - 1);
        assertEquals(dfa.stateCount() + (dfa.isComplete() ? 0 : 1), last.stateCount());
        assertEquals(Minimization.equivalentStates(dfa, budget), Partition.byLabel(dfa.stateCount(), last::classOf));
    }

    @Property(seed = "2", tries = 100)
    void eachCellHasTheFirstWordAndItsLengthIsTheRound(@ForAll("dfas") Nfa dfa) {
        PairTable table = PairTable.of(dfa, budget);
        List<Partition> rounds = PartitionRounds.of(dfa, budget);
        List<Automaton> languages = IntStream.range(0, dfa.stateCount())
                .mapToObj(state -> Oracles.brics(Machines.startingAt(dfa, state)))
                .toList();
        for (int cell = 0; cell < languages.size() * languages.size(); cell++) {
            int p = cell / languages.size();
            int q = cell % languages.size();
            Optional<String> found = table.separatingWord(p, q).map(word -> Words.spell(dfa.alphabet(), word));
            Words.assertFirst(
                    found,
                    dfa.alphabet(),
                    word -> languages.get(p).run(word) != languages.get(q).run(word));
            long together = rounds.stream()
                    .filter(round -> round.classOf(p) == round.classOf(q))
                    .count();
            assertEquals((long) found.map(String::length).orElse(rounds.size()), together);
        }
    }
}
