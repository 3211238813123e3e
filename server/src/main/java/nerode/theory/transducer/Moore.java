package nerode.theory.transducer;

import java.util.Arrays;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Construction;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Partition;

/**
 * Each state has an output (Moore, "Gedanken-experiments on sequential machines", 1956). The start state's is emitted,
 * so n symbols give n + 1 outputs.
 */
public final class Moore extends Transducer {
    private final int[] outputOfState;

    /** The graph must be deterministic, and each of its states have an output. */
    public Moore(Nfa graph, Alphabet outputs, int[] outputOfState) {
        super(graph, outputs);
        if (outputOfState.length != graph.stateCount()) {
            throw new IllegalArgumentException("Each state needs one output");
        }
        this.outputOfState = outputOfState.clone();
    }

    public int outputOfState(int state) {
        return outputOfState[state];
    }

    @Override
    public int outputOfMove(int move) {
        return outputOfState[graph().target(move)];
    }

    @Override
    int[] firstOutputs() {
        return new int[] {outputOfState[start()]};
    }

    @Override
    Partition byOutput() {
        return Partition.byLabel(outputOfState.length, this::outputOfState);
    }

    /** The same states and moves, each move emitting its target's output. Equal but for the first output. Linear. */
    public Mealy toMealy() {
        return new Mealy(
                graph(),
                outputs(),
                IntStream.range(0, graph().moveCount()).map(this::outputOfMove).toArray());
    }

    /** One state for each reachable class of {@link #equivalentStates}. */
    public Converted<Moore> minimal(Budget budget) {
        Construction merged = minimalGraph(budget);
        int[] emitted = Arrays.stream(merged.origins())
                .mapToInt(members -> outputOfState[members[0]])
                .toArray();
        return new Converted<>(new Moore(merged.machine(), outputs(), emitted), merged.origins());
    }
}
