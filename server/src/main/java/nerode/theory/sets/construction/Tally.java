package nerode.theory.sets.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.Assignment;
import nerode.theory.sets.Condition;
import nerode.theory.sets.Linearization;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;

/** The counters that some arithmetic needs, each a variable of its formulas, and automata that keep them. */
final class Tally {
    /** Occurrences of a part in a word variable, or with an empty part its length; or a number variable, with no part. */
    record Counter(String name, List<String> part, boolean ofWord) {}

    private record Reading(int state, List<String> window) {}

    private final List<Counter> counters = new ArrayList<>();
    private final Budget budget;

    Tally(Budget budget) {
        this.budget = budget;
    }

    int variable(Counter counter) {
        if (!counters.contains(counter)) {
            counters.add(counter);
            Limit.UNKNOWNS.check(counters.size());
        }
        return counters.indexOf(counter);
    }

    Linear length(String name) {
        return Linear.variable(variable(new Counter(name, List.of(), true)));
    }

    int size() {
        return counters.size();
    }

    List<Counter> countersOf(String name) {
        return counters.stream()
                .filter(counter -> counter.ofWord && counter.name.equals(name))
                .toList();
    }

    /** For a condition that only compares numbers, linearly. Its number variables are eliminated. */
    Formula formula(Condition condition) {
        Linearization terms = new Linearization(0, budget);
        Formula formula = terms.formula(condition, this::value, leaf -> {
            throw new OutOfReach();
        });
        OutOfReach.unless(terms.nonlinear().isEmpty());
        return new Presburger(budget).exists(variable -> !counters.get(variable).ofWord, formula);
    }

    private List<Linearization.Valued> value(Quantity quantity) {
        if (quantity instanceof Quantity.Unknown unknown) {
            return Linearization.Valued.always(
                    Linear.variable(variable(new Counter(unknown.name(), List.of(), false))));
        }
        OutOfReach.unless(quantity instanceof Quantity.Count);
        Quantity.Count count = (Quantity.Count) quantity;
        // A longer part may lie across two pieces.
        OutOfReach.unless(count.part().size() <= 1 || count.word().size() <= 1);
        Linear sum = Linear.ZERO;
        for (Piece piece : count.word()) {
            sum = piece instanceof Piece.Variable variable
                    ? sum.plus(Linear.variable(variable(new Counter(
                            variable.name(),
                            variable.reversed() ? Piece.backwards(count.part()) : count.part(),
                            true))))
                    : sum.plus(new Assignment()
                            .value(new Quantity.Count(count.part(), List.of(piece)))
                            .orElseThrow(OutOfReach::new)
                            .longValue());
        }
        return Linearization.Valued.always(sum);
    }

    /**
     * Adds the paths of a machine.
     *
     * @param counts whether a move from a state counts for a word variable
     * @param reversed whether the paths read those variables backwards
     * @return for each of the machine's states that is reached, the automaton's states that stand for it
     */
    Map<Integer, List<Integer>> append(
            CountingAutomaton automaton, int from, Nfa machine, BiPredicate<Integer, String> counts, boolean reversed) {
        int kept =
                counters.stream().mapToInt(counter -> counter.part.size() - 1).reduce(0, Math::max);
        Map<Reading, Integer> numbers = new LinkedHashMap<>();
        Deque<Reading> waiting = new ArrayDeque<>();
        Function<Reading, Integer> number = reading -> numbers.computeIfAbsent(reading, unseen -> {
            waiting.add(unseen);
            return automaton.addState();
        });
        for (int start : machine.starts()) {
            automaton.addStep(from, Nfa.EPSILON, number.apply(new Reading(start, List.of())), Linear.ZERO);
        }
        while (!waiting.isEmpty()) {
            Reading reading = waiting.poll();
            for (int move = machine.firstMove(reading.state); move < machine.endMove(reading.state); move++) {
                budget.spend(8L + counters.size());
                if (machine.symbol(move) == Nfa.EPSILON) {
                    automaton.addStep(
                            number.apply(reading),
                            Nfa.EPSILON,
                            number.apply(new Reading(machine.target(move), reading.window)),
                            Linear.ZERO);
                    continue;
                }
                String symbol = machine.alphabet().name(machine.symbol(move));
                List<String> text = Stream.concat(reading.window.stream(), Stream.of(symbol))
                        .toList();
                Linear weight = Linear.ZERO;
                for (int variable = 0; variable < counters.size(); variable++) {
                    Counter counter = counters.get(variable);
                    if (counter.ofWord
                            && counts.test(reading.state, counter.name)
                            && ending(text, counter.part.size())
                                    .equals(reversed ? Piece.backwards(counter.part) : counter.part)) {
                        weight = weight.plus(Linear.variable(variable));
                    }
                }
                automaton.addStep(
                        number.apply(reading),
                        automaton.alphabet().indexOf(symbol),
                        number.apply(new Reading(machine.target(move), ending(text, kept))),
                        weight);
            }
        }
        Map<Integer, List<Integer>> states = new LinkedHashMap<>();
        numbers.forEach((reading, state) -> states.computeIfAbsent(reading.state, unseen -> new ArrayList<>())
                .add(state));
        return states;
    }

    private static List<String> ending(List<String> text, int length) {
        return text.subList(Math.max(0, text.size() - length), text.size());
    }
}
