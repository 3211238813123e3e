package nerode.theory.sets.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.regular.Nfa;

/**
 * The grammar of an automaton with one counter. Near 0 the counter's level is part of a nonterminal. Beyond the levels
 * that the formulas tell apart, a run either comes back for the first time, or never does. For equally many a and b
 * this gives S → ε | aUS | bDS, U → b | aUU and D → a | bDD.
 */
final class CounterGrammar {
    /** A step that changes the level by at most 1. */
    private record Unit(int symbol, int change, int to) {}

    /** A nonterminal: from a state at a level to the end, or from beyond the levels on one side back to a state. */
    private record Stretch(int from, long level, int back) {}

    private static final int TO_THE_END = -1;

    private final CounterStates states;
    private final RuleBuilder rules;
    private final Budget budget;
    private final long[] levels;
    private final List<List<Unit>> units = new ArrayList<>();
    private final Map<Stretch, Integer> nonterminals = new HashMap<>();
    private final Deque<Stretch> waiting = new ArrayDeque<>();
    private final Map<Integer, List<BitSet>> returns = new HashMap<>();

    CounterGrammar(CounterStates states, RuleBuilder rules, Budget budget) {
        this.states = states;
        this.rules = rules;
        this.budget = budget;
        this.levels = states.levels();
        CountingAutomaton graph = states.graph();
        IntStream.range(0, graph.stateCount()).forEach(state -> units.add(new ArrayList<>()));
        for (int state = 0; state < graph.stateCount(); state++) {
            graph.stepsFrom(state).forEach(this::addUnits);
        }
    }

    /** A larger change passes through states of its own, of which the formulas say nothing. */
    private void addUnits(CountingAutomaton.Step step) {
        long change = step.weight().constant();
        Limit.STATES.check(units.size() + Math.abs(change));
        int from = step.from();
        int symbol = step.symbol();
        for (long left = Math.abs(change); left > 1; left--) {
            units.add(new ArrayList<>());
            units.get(from).add(new Unit(symbol, Long.signum(change), units.size() - 1));
            from = units.size() - 1;
            symbol = Nfa.EPSILON;
        }
        units.get(from).add(new Unit(symbol, Long.signum(change), step.to()));
    }

    int start() {
        int start = nonterminal(new Stretch(0, 0, TO_THE_END));
        while (!waiting.isEmpty()) {
            Stretch stretch = waiting.poll();
            if (allows(stretch.from, stretch.level)) {
                expand(stretch, nonterminal(stretch));
            }
        }
        return start;
    }

    private boolean allows(int state, long level) {
        return state >= states.graph().stateCount() || states.allows(state, level);
    }

    private int sideOf(long level) {
        return level > levels[1] ? 1 : level < levels[0] ? -1 : 0;
    }

    private long beyond(int side) {
        return side > 0 ? levels[1] + 1 : levels[0] - 1;
    }

    private void expand(Stretch stretch, int left) {
        int side = sideOf(stretch.level);
        if (stretch.back == TO_THE_END
                && stretch.from < states.graph().stateCount()
                && states.accepts(stretch.from, stretch.level)) {
            rules.add(left);
        }
        for (Unit unit : units.get(stretch.from)) {
            int[] read = unit.symbol == Nfa.EPSILON
                    ? new int[0]
                    : new int[] {rules.terminal(states.graph().alphabet().name(unit.symbol))};
            if (side != 0 && unit.change == -side) {
                if (unit.to == stretch.back) {
                    rules.add(left, read);
                }
            } else if (unit.change == 0 || sideOf(stretch.level + unit.change) == 0) {
                add(left, read, new Stretch(unit.to, stretch.level + unit.change, stretch.back));
            } else {
                long outside = beyond(unit.change);
                returnsOn(unit.change).get(unit.to).stream()
                        .forEach(back -> add(
                                left,
                                read,
                                new Stretch(unit.to, outside, back),
                                new Stretch(back, stretch.level, stretch.back)));
                if (stretch.back == TO_THE_END) {
                    add(left, read, new Stretch(unit.to, outside, TO_THE_END));
                }
            }
        }
    }

    /** For each state beyond the levels on one side, those in which a run can first be one level nearer. */
    private List<BitSet> returnsOn(int side) {
        return returns.computeIfAbsent(side, unseen -> {
            List<BitSet> found =
                    Stream.generate(BitSet::new).limit(units.size()).toList();
            for (boolean grown = true; grown; ) {
                grown = false;
                for (int state = units.size() - 1; state >= 0; state--) {
                    BitSet own = found.get(state);
                    int before = own.cardinality();
                    for (Unit unit : allows(state, beyond(side)) ? units.get(state) : List.<Unit>of()) {
                        budget.spend(2L + found.get(unit.to).cardinality());
                        if (unit.change == -side) {
                            own.set(unit.to);
                        } else if (unit.change == 0) {
                            own.or(found.get(unit.to));
                        } else {
                            Arrays.stream(found.get(unit.to).stream().toArray())
                                    .forEach(middle -> own.or(found.get(middle)));
                        }
                    }
                    grown |= own.cardinality() > before;
                }
            }
            return found;
        });
    }

    private void add(int left, int[] read, Stretch... rest) {
        rules.add(
                left,
                IntStream.concat(Arrays.stream(read), Arrays.stream(rest).mapToInt(this::nonterminal))
                        .toArray());
    }

    private int nonterminal(Stretch stretch) {
        return nonterminals.computeIfAbsent(stretch, unseen -> {
            waiting.add(unseen);
            return rules.nonterminal();
        });
    }
}
