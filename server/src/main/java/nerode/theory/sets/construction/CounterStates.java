package nerode.theory.sets.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.OutOfReach;
import nerode.theory.support.IntList;
import nerode.theory.support.TupleInterner;

/**
 * A counted language's automaton, with as much of the sum in each state as the formulas can tell apart. One balance
 * may be left out, and is then the weight of the steps. A state is known by the first sum that reached it.
 */
final class CounterStates {
    /** The values of a form from a threshold on matter only up to a period. */
    private record Tracked(Linear form, long threshold, long period) {
        int classOf(Linear sum) {
            long value = form.dot(sum);
            return (int) (value < threshold ? value : threshold + (value - threshold) % period);
        }
    }

    private static final long EXACT = Integer.MAX_VALUE;

    private final CountedLanguage language;
    private final Optional<Linear> balance;
    private final CountingAutomaton graph;
    private final IntList origins = new IntList();
    private final List<Linear> sums = new ArrayList<>();

    private CounterStates(CountedLanguage language, List<Tracked> tracked, Optional<Linear> balance, Budget budget) {
        this.language = language;
        this.balance = balance;
        graph = new CountingAutomaton(language.automaton().alphabet());
        long farthest = 16
                + 2
                        * language.atoms()
                                .filter(CountedLanguage::isBalance)
                                .mapToLong(atom -> Math.abs(atom.term().constant())
                                        + atom.term()
                                                .variables()
                                                .mapToLong(at ->
                                                        Math.abs(atom.term().factorOf(at)))
                                                .sum())
                                .sum();
        TupleInterner keys = TupleInterner.forSearch();
        keys.intern(new int[tracked.size() + 1]);
        origins.add(0);
        sums.add(Linear.ZERO);
        // Depth first, so that a balance that grows without end is soon seen to.
        for (Deque<Integer> waiting = new ArrayDeque<>(List.of(0)); !waiting.isEmpty(); ) {
            int state = waiting.pop();
            if (balance.isEmpty() && !allows(state, 0)) {
                continue;
            }
            for (CountingAutomaton.Step step : language.automaton().stepsFrom(origins.get(state))) {
                budget.spend(8L + 2L * tracked.size());
                Linear sum = sums.get(state).plus(step.weight());
                int[] key = new int[tracked.size() + 1];
                key[0] = step.to();
                for (int i = 0; i < tracked.size(); i++) {
                    key[i + 1] = tracked.get(i).classOf(sum);
                    OutOfReach.unless(tracked.get(i).threshold != EXACT || Math.abs(key[i + 1]) <= farthest);
                }
                int target = keys.intern(key);
                if (target == sums.size()) {
                    waiting.push(graph.addState());
                    origins.add(step.to());
                    sums.add(sum);
                }
                graph.addStep(
                        state,
                        step.symbol(),
                        target,
                        Linear.of(balance.map(form -> form.dot(step.weight())).orElse(0L)));
            }
        }
    }

    static CounterStates finite(CountedLanguage language, Budget budget) {
        Optional<List<Tracked>> separate =
                language.balances().isEmpty() || !language.throughout().is(true)
                        ? Optional.empty()
                        : OutOfReach.attempt(() -> byVariable(language.atEnd(), budget));
        return new CounterStates(
                language, separate.orElseGet(() -> byForm(language.atoms())), Optional.empty(), budget);
    }

    /** For a language that has no other balance. */
    static CounterStates beside(CountedLanguage language, Linear balance, Budget budget) {
        return new CounterStates(
                language,
                byForm(language.atoms().filter(atom -> !CountedLanguage.isBalance(atom))),
                Optional.of(balance),
                budget);
    }

    private static List<Tracked> byForm(Stream<Formula.Atom> atoms) {
        Map<List<Object>, Tracked> forms = new LinkedHashMap<>();
        atoms.forEach(atom -> {
            long threshold = atom.isCongruence()
                    ? 0
                    : CountedLanguage.isBalance(atom)
                            ? EXACT
                            : Math.abs(atom.term().constant()) + 1;
            Limit.STATES.check(Math.max(atom.modulus(), CountedLanguage.isBalance(atom) ? 0 : threshold));
            forms.merge(
                    List.of(CountedLanguage.formOf(atom), atom.modulus()),
                    new Tracked(CountedLanguage.formOf(atom), threshold, atom.modulus()),
                    (one, other) -> one.threshold > other.threshold ? one : other);
        });
        return List.copyOf(forms.values());
    }

    /** Where each variable by itself comes to repeat (Ginsburg and Spanier, "Bounded regular sets", 1966). */
    private static List<Tracked> byVariable(Formula formula, Budget budget) {
        List<Tracked> tracked = new ArrayList<>();
        for (int variable : formula.variables().toArray()) {
            Linear own = Linear.variable(variable);
            long period = formula.periodOf(variable);
            long threshold = new Presburger(budget)
                    .boundOf(variable, formula.differsFrom(formula.with(variable, own.plus(period))))
                    .orElseThrow(OutOfReach::new);
            Limit.STATES.check(threshold + period);
            tracked.add(new Tracked(own, threshold, period));
        }
        return tracked;
    }

    /** The weights are constants: what a step adds to the balance. */
    CountingAutomaton graph() {
        return graph;
    }

    /** The formulas do not change with the balance below the first of these levels, or above the second. Both take in 0. */
    long[] levels() {
        long[] levels = new long[2];
        language.atoms().filter(CountedLanguage::isBalance).forEach(atom -> {
            int sign = atom.term().leadingSign();
            long bound = -sign * atom.term().constant();
            boolean exact = atom.test() == Formula.Test.ZERO;
            levels[0] = Math.min(levels[0], exact || sign > 0 ? bound : bound + 1);
            levels[1] = Math.max(levels[1], exact || sign < 0 ? bound : bound - 1);
        });
        return levels;
    }

    boolean allows(int state, long level) {
        return holds(language.throughout(), state, level);
    }

    boolean accepts(int state, long level) {
        return language.automaton().isFinal(origins.get(state))
                && allows(state, level)
                && holds(language.atEnd(), state, level);
    }

    private boolean holds(Formula formula, int state, long level) {
        return formula.holdsWhere(atom -> atom.holdsFor(atom.term().constant()
                + (balance.isPresent() && CountedLanguage.isBalance(atom)
                        ? atom.term().leadingSign() * level
                        : atom.term().dot(sums.get(state)))));
    }

    /** For one that leaves out no balance. */
    Nfa automaton() {
        IntStream.range(0, graph.stateCount())
                .filter(state -> accepts(state, 0))
                .forEach(graph::addFinal);
        return graph.withoutWeights();
    }
}
