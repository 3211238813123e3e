package nerode.theory.regular;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.IntList;

/** Writes out the reachable part of a graph, numbering states breadth first and by symbol. Linear in the result. */
final class Exploration {
    private static final int UNSEEN = -1;

    private final StateGraph graph;
    private final Nfa.Builder builder;
    private final IntTable numbers = new IntTable(UNSEEN);
    private final IntList sources = new IntList();

    /** State i of the machine is state {@code sources[i]} of the graph. */
    record Result(Nfa machine, int[] sources) {
        Construction withOrigins(IntFunction<int[]> originsOfSource) {
            return new Construction(
                    machine, Arrays.stream(sources).mapToObj(originsOfSource).toArray(int[][]::new));
        }
    }

    private Exploration(StateGraph graph) {
        this.graph = graph;
        builder = new Nfa.Builder(graph.alphabet(), 0);
        for (int start : graph.starts()) {
            builder.addStart(number(start));
        }
    }

    /** With just the graph's moves. */
    static Result partial(StateGraph graph, Budget budget) {
        return new Exploration(graph).withOwnMoves(budget);
    }

    /** For a deterministic graph: each missing move leads to {@code trap}, of which the graph is asked nothing. */
    static Result complete(StateGraph graph, int trap, Budget budget) {
        return new Exploration(graph).withEveryMove(trap, budget);
    }

    private Result withOwnMoves(Budget budget) {
        for (int state = 0; state < sources.size(); state++) {
            int source = sources.get(state);
            int end = graph.endMove(source);
            for (int move = graph.firstMove(source); move < end; move++) {
                budget.spend();
                builder.addMove(state, graph.symbol(move), number(graph.target(move)));
            }
        }
        return result(graph::isFinal);
    }

    private Result withEveryMove(int trap, Budget budget) {
        int symbols = graph.alphabet().size();
        for (int state = 0; state < sources.size(); state++) {
            budget.spend(symbols);
            int source = sources.get(state);
            int move = source == trap ? 0 : graph.firstMove(source);
            int end = source == trap ? 0 : graph.endMove(source);
            for (int symbol = 0; symbol < symbols; symbol++) {
                boolean present = move < end && graph.symbol(move) == symbol;
                builder.addMove(state, symbol, number(present ? graph.target(move++) : trap));
            }
        }
        return result(source -> source != trap && graph.isFinal(source));
    }

    private int number(int source) {
        if (numbers.get(source) == UNSEEN) {
            numbers.set(source, builder.addState());
            sources.add(source);
        }
        return numbers.get(source);
    }

    private Result result(IntPredicate isFinal) {
        IntStream.range(0, sources.size())
                .filter(state -> isFinal.test(sources.get(state)))
                .forEach(builder::addFinal);
        return new Result(builder.build(), sources.toArray());
    }
}
