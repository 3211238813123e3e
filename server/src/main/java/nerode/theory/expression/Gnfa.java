package nerode.theory.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Reachability;

/** A finite machine whose edges read expressions. Two states may have several edges between them. */
public record Gnfa(Alphabet alphabet, int stateCount, int[] starts, int[] finals, List<Edge> edges) {
    public record Edge(int from, int to, Regex label) {}

    /** An edge for each move. */
    public static Gnfa of(Nfa nfa) {
        List<Regex> symbols =
                nfa.alphabet().all().stream().<Regex>map(Regex.Symbol::new).toList();
        List<Edge> edges = new ArrayList<>(nfa.moveCount());
        nfa.forEachMove((from, symbol, to) ->
                edges.add(new Edge(from, to, symbol == Nfa.EPSILON ? new Regex.Epsilon() : symbols.get(symbol))));
        return new Gnfa(nfa.alphabet(), nfa.stateCount(), nfa.starts(), nfa.finals(), edges);
    }

    /** The states on some path from a start state to a final one. */
    public BitSet useful(Budget budget) {
        Nfa.Builder graph = withoutEdges();
        edges.forEach(edge -> graph.addMove(edge.from, Nfa.EPSILON, edge.to));
        return Reachability.useful(graph.build(), budget);
    }

    Nfa.Builder withoutEdges() {
        Nfa.Builder builder = new Nfa.Builder(alphabet, stateCount);
        Arrays.stream(starts).forEach(builder::addStart);
        Arrays.stream(finals).forEach(builder::addFinal);
        return builder;
    }

    /** Only these states, which are ascending, numbered from 0. */
    Gnfa restrictedTo(int[] kept) {
        IntUnaryOperator number = state -> Arrays.binarySearch(kept, state);
        return new Gnfa(
                alphabet,
                kept.length,
                Arrays.stream(starts).map(number).filter(state -> state >= 0).toArray(),
                Arrays.stream(finals).map(number).filter(state -> state >= 0).toArray(),
                edges.stream()
                        .map(edge -> new Edge(number.applyAsInt(edge.from), number.applyAsInt(edge.to), edge.label))
                        .filter(edge -> edge.from >= 0 && edge.to >= 0)
                        .toList());
    }
}
