package nerode.theory.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.Nfa;

/**
 * A {@link Gnfa} as an NFA. Its states keep their numbers, and each label becomes paths through new states, so that
 * nothing but an edge's own ends is shared. Linear in the result.
 */
public final class SpelledOut {
    /** A move on a symbol, and the edge of which it is part. */
    private record Reading(int from, int symbol, int edge) {}

    private final Gnfa gnfa;
    private final Nfa machine;
    private final List<Reading> readings = new ArrayList<>();

    public SpelledOut(Gnfa gnfa, Budget budget) {
        this.gnfa = gnfa;
        Nfa.Builder builder = gnfa.withoutEdges();
        for (int number = 0; number < gnfa.edges().size(); number++) {
            Gnfa.Edge edge = gnfa.edges().get(number);
            new Paths(builder, gnfa.alphabet(), number, readings, budget).add(edge.label(), edge.from(), edge.to());
        }
        machine = builder.build();
    }

    public Nfa machine() {
        return machine;
    }

    /** Whether it is a state of the given machine, and not one inside a label. */
    public boolean isOriginal(int state) {
        return state < gnfa.stateCount();
    }

    /** The numbers of the edges in whose labels the symbol can be read from one of these states, which are ascending. */
    public IntStream edgesReading(int[] states, int symbol) {
        return readings.stream()
                .filter(reading -> reading.symbol == symbol && Arrays.binarySearch(states, reading.from) >= 0)
                .mapToInt(Reading::edge)
                .distinct();
    }

    private record Paths(Nfa.Builder builder, Alphabet alphabet, int edge, List<Reading> readings, Budget budget) {
        /** The reader's limit on nesting bounds the recursion. */
        void add(Regex label, int from, int to) {
            budget.spend();
            if (label instanceof Regex.Symbol symbol) {
                builder.addMove(from, alphabet.indexOf(symbol.name()), to);
                readings.add(new Reading(from, alphabet.indexOf(symbol.name()), edge));
            } else if (label instanceof Regex.Concat || label instanceof Regex.Epsilon) {
                addInTurn(label.operands(), from, to);
            } else if (label instanceof Regex.Power power) {
                addInTurn(Collections.nCopies(power.count(), power.body()), from, to);
            } else if (label instanceof Regex.Option option) {
                add(option.body(), from, to);
                builder.addMove(from, Nfa.EPSILON, to);
            } else if (label instanceof Regex.Repeat repeat) {
                addLoop(repeat, from, to);
            } else {
                label.operands().forEach(alternative -> add(alternative, from, to));
            }
        }

        private void addInTurn(List<Regex> factors, int from, int to) {
            if (factors.isEmpty()) {
                builder.addMove(from, Nfa.EPSILON, to);
            }
            int at = from;
            for (int i = 0; i < factors.size(); i++) {
                int next = i == factors.size() - 1 ? to : builder.addState();
                add(factors.get(i), at, next);
                at = next;
            }
        }

        private void addLoop(Regex.Repeat repeat, int from, int to) {
            int before = builder.addState();
            int after = repeat instanceof Regex.Star ? before : builder.addState();
            builder.addMove(from, Nfa.EPSILON, before);
            add(repeat.body(), before, after);
            if (after != before) {
                builder.addMove(after, Nfa.EPSILON, before);
            }
            builder.addMove(after, Nfa.EPSILON, to);
        }
    }
}
