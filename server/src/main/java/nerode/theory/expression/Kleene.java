package nerode.theory.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.LimitReached;

/**
 * The table of r_ij^(k), the words that lead from state i to state j through none but the first k states (Kleene, 1956;
 * McNaughton and Yamada, 1960): r_ij^(k) = r_ij^(k-1) + r_ik^(k-1) (r_kk^(k-1))* r_kj^(k-1). It takes n³ operations.
 */
public final class Kleene {
    private static final int MOST_STATES = 200;

    /** Is told of the entries for each k in turn. Their states are places in the order, counted from 0. */
    @FunctionalInterface
    public interface Listener {
        Listener NONE = (k, entries) -> {};

        /** @param entries for k = 0 all that are not ∅; later those with a way through state k, since the rest stay */
        void round(int k, List<Label> entries);
    }

    private Kleene() {}

    /**
     * The union of the last entries from a start state to a final one.
     *
     * @param order every state once
     */
    public static Simplification solve(Gnfa gnfa, int[] order, Listener listener, Budget budget) {
        int count = order.length;
        if (count > MOST_STATES) {
            throw new LimitReached("the limit of " + MOST_STATES + " states in Kleene's table");
        }
        int[] place = new int[count];
        IntStream.range(0, count).forEach(i -> place[order[i]] = i);
        Term[][] table = new Term[count][count];
        Arrays.stream(table).forEach(row -> Arrays.fill(row, Term.EMPTY_SET));
        for (int k = 0; k <= count; k++) {
            List<Label> entries = k == 0 ? edges(gnfa, place, budget) : through(k - 1, table, budget);
            entries.forEach(
                    entry -> table[entry.from()][entry.to()] = entry.reads().term());
            Limit.ENTRIES.check(Arrays.stream(table)
                    .flatMap(Arrays::stream)
                    .mapToLong(Term::size)
                    .sum());
            listener.round(k, entries);
        }
        List<Regex> accepted = new ArrayList<>();
        for (int start : gnfa.starts()) {
            Arrays.stream(gnfa.finals()).forEach(end -> accepted.add(table[place[start]][place[end]].toRegex()));
        }
        return Simplification.ofUnion(accepted, budget);
    }

    private static List<Label> edges(Gnfa gnfa, int[] place, Budget budget) {
        int count = place.length;
        SortedMap<Integer, List<Regex>> labels = new TreeMap<>();
        IntStream.range(0, count)
                .forEach(i -> labels.put(i * count + i, new ArrayList<>(List.of(new Regex.Epsilon()))));
        for (Gnfa.Edge edge : gnfa.edges()) {
            labels.computeIfAbsent(place[edge.from()] * count + place[edge.to()], cell -> new ArrayList<>())
                    .add(edge.label());
        }
        return labels.entrySet().stream()
                .map(cell -> new Label(
                        cell.getKey() / count, cell.getKey() % count, Simplification.ofUnion(cell.getValue(), budget)))
                .toList();
    }

    private static List<Label> through(int k, Term[][] table, Budget budget) {
        Algebra algebra = new Algebra(budget);
        List<Label> entries = new ArrayList<>();
        for (int i = 0; i < table.length; i++) {
            for (int j = 0; j < table.length; j++) {
                if (!table[i][k].is(Term.Kind.EMPTY_SET) && !table[k][j].is(Term.Kind.EMPTY_SET)) {
                    entries.add(new Label(
                            i,
                            j,
                            Simplification.ofBypass(table[i][j], table[i][k], table[k][k], table[k][j], algebra)));
                }
            }
        }
        return entries;
    }
}
