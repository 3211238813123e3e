package nerode.theory.transducer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Nfa;

/** The pairs of an input and an output on the moves of some transducers, as an alphabet that is ordered by input. */
final class PairSymbols {
    private final Alphabet inputs;
    private final Alphabet outputs;
    /** Ascending; the input is in the high half and the output in the low. */
    private final long[] pairs;

    private final Alphabet alphabet;

    PairSymbols(Alphabet inputs, List<Transducer> machines, Budget budget) {
        this.inputs = inputs;
        outputs = machines.stream().map(Transducer::outputs).reduce(Alphabet.of(), Alphabet::union);
        machines.forEach(machine -> budget.spend(machine.graph().moveCount()));
        pairs = machines.stream()
                .flatMapToLong(machine -> Arrays.stream(pairOfEachMove(machine)))
                .sorted()
                .distinct()
                .toArray();
        // Symbol i stands for pair i; the names are never read.
        alphabet = new Alphabet(
                IntStream.range(0, pairs.length).mapToObj(Integer::toString).toList());
    }

    /** Accepts the sequences of pairs that the machine can go through. */
    Nfa acceptor(Transducer machine) {
        Nfa graph = machine.graph();
        long[] pairOfMove = pairOfEachMove(machine);
        Nfa.Builder builder = new Nfa.Builder(alphabet, graph.stateCount());
        builder.addStart(machine.start());
        for (int state = 0; state < graph.stateCount(); state++) {
            builder.addFinal(state);
            for (int move = graph.firstMove(state); move < graph.endMove(state); move++) {
                builder.addMove(state, Arrays.binarySearch(pairs, pairOfMove[move]), graph.target(move));
            }
        }
        return builder.build();
    }

    int[] inputsOf(int[] word) {
        return Arrays.stream(word).map(pair -> (int) (pairs[pair] >> 32)).toArray();
    }

    private long[] pairOfEachMove(Transducer machine) {
        int[] input = inputs.word(machine.graph().alphabet().all());
        int[] output = outputs.word(machine.outputs().all());
        return IntStream.range(0, machine.graph().moveCount())
                .mapToLong(
                        move -> (long) input[machine.graph().symbol(move)] << 32 | output[machine.outputOfMove(move)])
                .toArray();
    }
}
