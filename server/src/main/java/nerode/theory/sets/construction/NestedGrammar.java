package nerode.theory.sets.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Integers;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.LinearSet;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.arithmetic.Semilinear;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;
import nerode.theory.sets.OutOfReach;
import nerode.theory.support.IntArrays;
import nerode.theory.support.IntList;

/**
 * The grammar of a row whose counts are linear sets in which each period joins at most two segments, and no two such
 * arcs cross (Ginsburg, "The mathematical theory of context-free languages", 1966). A word and its mirror image are one
 * more arc.
 */
final class NestedGrammar {
    private final List<Segment> segments = new ArrayList<>();
    private final Map<Integer, Integer> mirrors = new HashMap<>();
    private final Map<Integer, int[]> units = new HashMap<>();
    private final Map<Integer, Integer> loops = new HashMap<>();
    private final Semilinear counts;
    private final RuleBuilder rules;
    private final Budget budget;

    /** The coordinates of the counts are the places of the segments. Neighbours with the same units are one segment. */
    NestedGrammar(SegmentRow row, Formula formula, RuleBuilder rules) {
        this.rules = rules;
        this.budget = row.budget();
        int size = row.segments().size();
        Linear[] sums = new Linear[size];
        Arrays.fill(sums, Linear.ZERO);
        Map<String, Integer> places = new HashMap<>();
        for (Segment segment : row.segments()) {
            if (!(segment instanceof Segment.Counted next
                    && !segments.isEmpty()
                    && segments.get(segments.size() - 1) instanceof Segment.Counted last
                    && last.units().equals(next.units()))) {
                segments.add(segment);
            }
            int place = segments.size() - 1;
            if (segment instanceof Segment.Counted counted) {
                sums[place] = sums[place].plus(Linear.variable(size + counted.variable()));
            } else if (segment instanceof Segment.Regular word) {
                OutOfReach.unless(row.tally().countersOf(word.name()).isEmpty());
                Optional.ofNullable(places.put(word.name(), place)).ifPresent(first -> mirrors.put(first, place));
            }
        }
        Formula placed = formula.substituted(variable -> Linear.variable(size + variable))
                .and(Formula.all(IntStream.range(0, size)
                        .mapToObj(place -> Formula.equal(Linear.variable(place), sums[place]))
                        .toList()));
        counts = Semilinear.of(new Presburger(budget).exists(variable -> variable >= size, placed), size, budget);
        OutOfReach.unless(counts.sets().stream().allMatch(this::isNested));
    }

    private boolean isNested(LinearSet set) {
        List<Linear> arcs = new ArrayList<>(set.periods());
        mirrors.forEach((first, second) -> arcs.add(Linear.variable(first).plus(Linear.variable(second))));
        budget.spend((long) arcs.size() * arcs.size());
        return new LinearSet(set.base(), arcs).isStratified();
    }

    int start() {
        int start = rules.nonterminal();
        counts.sets()
                .forEach(set -> rules.add(
                        start, sequence(set, new ArrayList<>(set.periods()), new BitSet(), 0, segments.size() - 1)));
        return start;
    }

    /**
     * @param periods those that have no rule yet
     * @param written the segments whose base has been written
     */
    private int[] sequence(LinearSet set, List<Linear> periods, BitSet written, int first, int last) {
        IntList symbols = new IntList();
        for (int place = first; place <= last; ) {
            int from = place;
            int to = periods.stream()
                    .filter(period -> firstOf(period) == from)
                    .mapToInt(NestedGrammar::lastOf)
                    .filter(end -> end <= last)
                    .reduce(from, Math::max);
            if (mirrors.containsKey(from)) {
                place = mirrors.getOrDefault(from, from);
                symbols.add(mirrored(
                        (Segment.Regular) segments.get(from),
                        rules.sequence(sequence(set, periods, written, from + 1, place - 1))));
                place++;
            } else if (to > from) {
                List<Linear> own = periods.stream()
                        .filter(period -> firstOf(period) == from && lastOf(period) == to)
                        .toList();
                periods.removeAll(own);
                int arc = rules.nonterminal();
                own.forEach(period -> rules.add(
                        arc,
                        IntArrays.join(IntArrays.join(copies(from, period), new int[] {arc}), copies(to, period))));
                rules.add(arc, sequence(set, periods, written, from, to));
                symbols.add(arc);
                place = to;
            } else {
                Arrays.stream(written.get(from) ? new int[0] : alone(set, from)).forEach(symbols::add);
                written.set(place++);
            }
        }
        return symbols.toArray();
    }

    private static int firstOf(Linear period) {
        return period.variables().min().orElseThrow();
    }

    private static int lastOf(Linear period) {
        return period.variables().max().orElseThrow();
    }

    /** A segment's base, with the periods that concern no other. */
    private int[] alone(LinearSet set, int place) {
        Segment segment = segments.get(place);
        if (segment instanceof Segment.Fixed fixed) {
            return rules.terminals(fixed.word());
        } else if (!(segment instanceof Segment.Counted)) {
            return new int[] {
                loops.computeIfAbsent(
                        place,
                        unseen -> segment instanceof Segment.Regular word
                                ? rules.copy(
                                        word.reversed() ? NfaOperations.reverse(word.values(), budget) : word.values())
                                : rules.copy(((Segment.Generated) segment).values()))
            };
        }
        List<Linear> own = set.periods().stream()
                .filter(period -> firstOf(period) == place && lastOf(period) == place)
                .toList();
        int loop = rules.nonterminal();
        own.forEach(period -> rules.add(loop, IntArrays.join(copies(place, period), new int[] {loop})));
        rules.add(loop, copies(place, set.base()));
        return new int[] {loop};
    }

    private int[] copies(int place, Linear vector) {
        int[] unit = units.computeIfAbsent(place, unseen -> {
            List<List<String>> words = ((Segment.Counted) segments.get(place)).units();
            int any = rules.nonterminal();
            words.forEach(word -> rules.add(any, rules.terminals(word)));
            return words.size() == 1 ? rules.terminals(words.get(0)) : new int[] {any};
        });
        Limit.WORD_LENGTH.check(Integers.product(unit.length, vector.factorOf(place)));
        return LongStream.range(0, vector.factorOf(place))
                .boxed()
                .flatMapToInt(copy -> Arrays.stream(unit))
                .toArray();
    }

    /** A nonterminal for each state of the machine that reads the first of the two. */
    private int mirrored(Segment.Regular word, int inner) {
        Nfa machine = WordAutomata.small(
                word.reversed() ? NfaOperations.reverse(word.values(), budget) : word.values(), budget);
        int[] states = IntStream.generate(rules::nonterminal)
                .limit(machine.stateCount())
                .toArray();
        machine.forEachMove((from, symbol, to) -> {
            int terminal = rules.terminal(machine.alphabet().name(symbol));
            rules.add(states[from], terminal, states[to], terminal);
        });
        Arrays.stream(machine.finals()).forEach(state -> rules.add(states[state], inner));
        int start = rules.nonterminal();
        Arrays.stream(machine.starts()).forEach(state -> rules.add(start, states[state]));
        return start;
    }
}
