package nerode.theory.transducer;

import java.util.List;
import java.util.Optional;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Comparison;
import nerode.theory.regular.Word;

/** An input, over the union of two transducers' input alphabets, and what each does with it. */
public record OutputDifference(Word input, Trace left, Trace right) {
    /**
     * The first input on which the outputs differ, or just one machine is stuck; empty if there is none. A Moore
     * machine's first output is ignored, and left out of its trace, when the other is a Mealy machine.
     *
     * <p>A transducer is read as a DFA whose symbols are pairs of an input and an output, and {@link Comparison} finds
     * the first difference in near-linear time. Up to it the inputs decide the outputs, so its inputs are the first
     * too.
     */
    public static Optional<OutputDifference> first(Transducer left, Transducer right, Budget budget) {
        if (left instanceof Moore moore && right instanceof Mealy) {
            return first(moore.toMealy(), right, budget);
        }
        if (left instanceof Mealy && right instanceof Moore moore) {
            return first(left, moore.toMealy(), budget);
        }
        Alphabet inputs = left.graph().alphabet().union(right.graph().alphabet());
        return firstInput(left, right, inputs, budget)
                .map(indices -> new Word(inputs, indices))
                .map(input -> new OutputDifference(input, run(left, input, budget), run(right, input, budget)));
    }

    private static Optional<int[]> firstInput(Transducer left, Transducer right, Alphabet inputs, Budget budget) {
        if (!left.outputs().names(left.firstOutputs()).equals(right.outputs().names(right.firstOutputs()))) {
            return Optional.of(new int[0]);
        }
        PairSymbols pairs = new PairSymbols(inputs, List.of(left, right), budget);
        return Comparison.firstDifference(pairs.acceptor(left), pairs.acceptor(right), budget)
                .map(difference -> pairs.inputsOf(difference.word().indices()));
    }

    private static Trace run(Transducer machine, Word input, Budget budget) {
        Alphabet own = machine.graph().alphabet();
        return machine.run(
                input.symbols().stream()
                        .mapToInt(symbol -> own.contains(symbol) ? own.indexOf(symbol) : own.size())
                        .toArray(),
                budget);
    }
}
