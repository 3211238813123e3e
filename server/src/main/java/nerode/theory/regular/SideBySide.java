package nerode.theory.regular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/** The product of any number of machines (Rabin and Scott, 1959), which says what each of its states is made of. */
public final class SideBySide {
    private final List<Nfa> parts;
    private final Predicate<BitSet> accepting;
    private final Budget budget;
    private final Nfa.Builder builder;
    private final List<List<Integer>> tuples = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();

    private SideBySide(List<Nfa> machines, Alphabet alphabet, Predicate<BitSet> accepting, Budget budget) {
        this.parts = machines.stream().map(machine -> machine.over(alphabet)).toList();
        this.accepting = accepting;
        this.budget = budget;
        this.builder = new Nfa.Builder(alphabet, 0);
    }

    /**
     * The reachable tuples, breadth first; the origins of each are a state of every machine, in the machines' order. Any
     * test but that all are final needs complete DFAs.
     *
     * @param accepting whether a tuple is final, given the machines whose states are
     */
    public static Construction of(List<Nfa> machines, Predicate<BitSet> accepting, Budget budget) {
        Alphabet alphabet =
                machines.stream().map(Nfa::alphabet).reduce(Alphabet::union).orElseThrow();
        return new SideBySide(machines, alphabet, accepting, budget).build(alphabet);
    }

    private Construction build(Alphabet alphabet) {
        choices(part -> parts.get(part).starts()).forEach(tuple -> builder.addStart(state(tuple)));
        for (int state = 0; state < tuples.size(); state++) {
            List<Integer> from = tuples.get(state);
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                int read = symbol;
                for (List<Integer> to : choices(part -> parts.get(part).targets(from.get(part), read))) {
                    builder.addMove(state, symbol, state(to));
                }
            }
            for (int part = 0; part < parts.size(); part++) {
                for (int target : parts.get(part).targets(from.get(part), Nfa.EPSILON)) {
                    List<Integer> to = new ArrayList<>(from);
                    to.set(part, target);
                    builder.addMove(state, Nfa.EPSILON, state(to));
                }
            }
        }
        return new Construction(
                builder.build(),
                tuples.stream()
                        .map(tuple -> tuple.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new));
    }

    /** Every way to take one of the given states from each machine. */
    private List<List<Integer>> choices(IntFunction<int[]> states) {
        List<List<Integer>> choices = List.of(List.of());
        for (int part = 0; part < parts.size(); part++) {
            int[] own = states.apply(part);
            budget.spend(1 + (part + 1L) * choices.size() * own.length);
            choices = choices.stream()
                    .flatMap(front -> Arrays.stream(own)
                            .mapToObj(state -> Stream.concat(front.stream(), Stream.of(state))
                                    .toList()))
                    .toList();
        }
        return choices;
    }

    private int state(List<Integer> tuple) {
        return numbers.computeIfAbsent(tuple, unseen -> {
            int state = builder.addState();
            tuples.add(tuple);
            BitSet finals = new BitSet();
            IntStream.range(0, parts.size())
                    .filter(part -> parts.get(part).isFinal(tuple.get(part)))
                    .forEach(finals::set);
            if (accepting.test(finals)) {
                builder.addFinal(state);
            }
            return state;
        });
    }
}
