package nerode.theory.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import nerode.theory.Budget;
import nerode.theory.Limit;

/**
 * A machine whose edges read expressions, with a new start state that no edge enters and a new final state that none
 * leaves. It holds the useful states of a {@link Gnfa}, and keeps its language as they are eliminated one by one (Brzozowski
 * and McCluskey, "Signal flow graph techniques for sequential circuit state diagrams", 1963).
 */
final class ExpressionGraph {
    /** Labels are objects in maps, and so cost many ints for each symbol that they hold. */
    private static final long ENTRIES_PER_SYMBOL = 20;

    private final Algebra algebra;
    private final int[] states;
    private final List<SortedMap<Integer, Term>> outgoing = new ArrayList<>();
    private final List<SortedMap<Integer, Term>> incoming = new ArrayList<>();
    private final Term[] loops;
    private final long[] outgoingSize;
    private final long[] incomingSize;
    private final List<Label> firstLabels = new ArrayList<>();
    private long totalSize;

    ExpressionGraph(Gnfa gnfa, BitSet useful, Budget budget) {
        algebra = new Algebra(budget);
        states = useful.stream().toArray();
        loops = new Term[gnfa.stateCount() + 2];
        Arrays.fill(loops, Term.EMPTY_SET);
        outgoingSize = new long[loops.length];
        incomingSize = new long[loops.length];
        for (int state = 0; state < loops.length; state++) {
            outgoing.add(new TreeMap<>());
            incoming.add(new TreeMap<>());
        }
        Map<List<Integer>, List<Regex>> parallel = new LinkedHashMap<>();
        BiFunction<Integer, Integer, List<Regex>> between =
                (from, to) -> parallel.computeIfAbsent(List.of(from, to), ends -> new ArrayList<>(1));
        Arrays.stream(gnfa.starts())
                .filter(useful::get)
                .forEach(state -> between.apply(start(), state).add(new Regex.Epsilon()));
        gnfa.edges().stream()
                .filter(edge -> useful.get(edge.from()) && useful.get(edge.to()))
                .forEach(edge -> between.apply(edge.from(), edge.to()).add(edge.label()));
        Arrays.stream(gnfa.finals())
                .filter(useful::get)
                .forEach(state -> between.apply(state, accept()).add(new Regex.Epsilon()));
        parallel.forEach((ends, labels) ->
                firstLabels.add(new Label(ends.get(0), ends.get(1), Simplification.ofUnion(labels, budget))));
        firstLabels.forEach(label -> set(label.from(), label.to(), label.reads().term()));
    }

    /** The edges before any state is eliminated, each from the labels that were given for it. */
    List<Label> firstLabels() {
        return firstLabels;
    }

    /** The useful states, ascending, whether or not they have been eliminated. */
    int[] states() {
        return states.clone();
    }

    int start() {
        return loops.length - 2;
    }

    int accept() {
        return loops.length - 1;
    }

    /** By target, less the loop. A view that changes with the graph. */
    SortedMap<Integer, Term> outgoing(int state) {
        return Collections.unmodifiableSortedMap(outgoing.get(state));
    }

    /** By source, less the loop. A view that changes with the graph. */
    SortedMap<Integer, Term> incoming(int state) {
        return Collections.unmodifiableSortedMap(incoming.get(state));
    }

    /** ∅ where there is no edge. */
    Term label(int from, int to) {
        return from == to ? loops[from] : outgoing.get(from).getOrDefault(to, Term.EMPTY_SET);
    }

    /** The expression for the language, once every state is eliminated. */
    Term result() {
        return label(start(), accept());
    }

    /** Replaces each path through the state by an edge, and gives the edges that this makes or changes. */
    List<Label> eliminate(int state) {
        Term loop = loops[state];
        Term rounds = algebra.star(loop);
        SortedMap<Integer, Term> arrivals = new TreeMap<>(incoming.get(state));
        SortedMap<Integer, Term> departures = new TreeMap<>(outgoing.get(state));
        isolate(state);
        List<Label> changed = new ArrayList<>();
        arrivals.forEach((from, into) -> {
            Term arrival = algebra.concat(into, rounds);
            departures.forEach((to, outOf) -> {
                Term before = label(from, to);
                Term after = algebra.union(List.of(before, algebra.concat(arrival, outOf)));
                set(from, to, after);
                changed.add(new Label(from, to, Simplification.ofBypass(before, into, loop, outOf, after)));
            });
        });
        return changed;
    }

    /** Removes the state's edges. */
    void isolate(int state) {
        List.copyOf(incoming.get(state).keySet()).forEach(from -> set(from, state, Term.EMPTY_SET));
        List.copyOf(outgoing.get(state).keySet()).forEach(to -> set(state, to, Term.EMPTY_SET));
        set(state, state, Term.EMPTY_SET);
    }

    /**
     * How much longer the labels grow if the state is eliminated now (Delgado and Morais, "Approximation to the
     * smallest regular expression for a given regular language", 2004).
     */
    long growth(int state) {
        long in = incoming.get(state).size();
        long out = outgoing.get(state).size();
        return incomingSize[state] * (out - 1) + outgoingSize[state] * (in - 1) + size(loops[state]) * (in * out - 1);
    }

    /** The size of the labels that lead into and out of the state. */
    long adjacentSize(int state) {
        return incomingSize[state] + outgoingSize[state];
    }

    void set(int from, int to, Term label) {
        long change = size(label) - size(label(from, to));
        totalSize += change;
        Limit.ENTRIES.check(ENTRIES_PER_SYMBOL * totalSize);
        if (from == to) {
            loops[from] = label;
            return;
        }
        outgoingSize[from] += change;
        incomingSize[to] += change;
        if (label.is(Term.Kind.EMPTY_SET)) {
            outgoing.get(from).remove(to);
            incoming.get(to).remove(from);
        } else {
            outgoing.get(from).put(to, label);
            incoming.get(to).put(from, label);
        }
    }

    private static long size(Term label) {
        return label.is(Term.Kind.EMPTY_SET) ? 0 : label.size();
    }
}
