package nerode.theory.arithmetic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import nerode.theory.Budget;
import nerode.theory.Limit;

/**
 * The vectors that are a base plus any sum of periods. A vector is a {@link Linear} with no constant and no negative
 * factor, whose variables are its coordinates.
 */
public record LinearSet(Linear base, List<Linear> periods) {
    /** Whether each period joins at most two coordinates, and no two such arcs cross (Ginsburg, 1966). */
    public boolean isStratified() {
        List<int[]> arcs = periods.stream()
                .map(period -> period.variables().toArray())
                .filter(arc -> arc.length > 1)
                .toList();
        return arcs.stream()
                .allMatch(arc -> arc.length == 2
                        && arcs.stream()
                                .noneMatch(other -> arc[0] < other[0] && other[0] < arc[1] && arc[1] < other[1]));
    }

    /** With no period that the others add up to. */
    static LinearSet of(Linear base, Collection<Linear> periods, Budget budget) {
        List<Linear> kept = new ArrayList<>(new LinkedHashSet<>(periods));
        for (int i = kept.size() - 1; i >= 0; i--) {
            Linear period = kept.remove(i);
            if (!isSum(period, kept, budget)) {
                kept.add(i, period);
            }
        }
        return new LinearSet(base, kept);
    }

    private static boolean isSum(Linear vector, List<Linear> periods, Budget budget) {
        Set<Linear> seen = new HashSet<>();
        for (Deque<Linear> rests = new ArrayDeque<>(List.of(vector)); !rests.isEmpty(); ) {
            Linear rest = rests.pop();
            budget.spend(1L + periods.size());
            if (rest.isConstant()) {
                return true;
            }
            if (!rest.hasFactorOfSign(-1) && seen.add(rest)) {
                Limit.STATES.check(seen.size());
                periods.forEach(period -> rests.push(rest.minus(period)));
            }
        }
        return false;
    }

    /** True only if every vector of the other is one of this. */
    boolean covers(LinearSet other, Budget budget) {
        return isSum(other.base.minus(base), periods, budget) && spans(other.periods, budget);
    }

    private boolean spans(List<Linear> vectors, Budget budget) {
        return vectors.stream().allMatch(vector -> periods.contains(vector) || isSum(vector, periods, budget));
    }

    /** The union with a set that goes on where this one stops, if that is linear too. */
    Optional<LinearSet> continuedBy(LinearSet other, Budget budget) {
        Linear step = other.base.minus(base);
        budget.spend();
        if (step.hasFactorOfSign(-1)) {
            return Optional.empty();
        }
        List<Linear> all = new ArrayList<>(periods);
        all.add(step);
        return other.spans(all, budget) && new LinearSet(base, all).spans(other.periods, budget)
                ? Optional.of(new LinearSet(base, other.periods))
                : Optional.empty();
    }

    /**
     * For more periods than coordinates, sets with one period less whose union it is. Some periods add up to the same
     * as some others, so every vector has a sum in which one of the first is taken less often than that.
     */
    List<LinearSet> split(int dimension) {
        Linear relation = relation(dimension);
        long balance = relation.variables().mapToLong(relation::factorOf).sum();
        List<LinearSet> parts = new ArrayList<>();
        for (int i = 0; i < periods.size(); i++) {
            List<Linear> others = new ArrayList<>(periods);
            Linear period = others.remove(i);
            long times = relation.factorOf(dimension + i) * (balance > 0 ? -1 : 1);
            Limit.CASES.check(times);
            LongStream.range(0, times).forEach(taken -> parts.add(new LinearSet(base.plus(period, taken), others)));
        }
        return parts;
    }

    /** Factors, from the variable {@code dimension} on, with which the periods add up to nothing; by Gauss's elimination. */
    private Linear relation(int dimension) {
        Map<Integer, Linear> pivots = new HashMap<>();
        for (int i = 0; ; i++) {
            Linear row = periods.get(i).plus(Linear.variable(dimension + i));
            int first = row.variables().min().orElseThrow();
            for (Linear pivot = pivots.get(first); pivot != null; pivot = pivots.get(first)) {
                row = row.times(pivot.factorOf(first)).plus(pivot, -row.factorOf(first));
                row = row.dividedBy(row.divisor());
                first = row.variables().min().orElseThrow();
            }
            if (first >= dimension) {
                return row;
            }
            pivots.put(first, row);
        }
    }

    /** A coordinate's value on this set, with the number of times that each period is taken as a variable from {@code first} on. */
    public Linear coordinate(int coordinate, int first) {
        Linear value = Linear.of(base.factorOf(coordinate));
        for (int i = 0; i < periods.size(); i++) {
            value = value.plus(Linear.variable(first + i), periods.get(i).factorOf(coordinate));
        }
        return value;
    }
}
