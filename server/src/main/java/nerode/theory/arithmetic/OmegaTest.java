package nerode.theory.arithmetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.support.IntList;

/**
 * Solves a conjunction of atoms in the natural numbers (Pugh, "The Omega test", 1991). Equations go by Euclid's steps,
 * and inequalities by Fourier and Motzkin's, with the dark shadow and its splinters where those are inexact. A row has
 * a factor for each column and then its constant.
 */
final class OmegaTest {
    private record Factors(long[] row) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Factors factors
                    && Arrays.equals(row, 0, row.length - 1, factors.row, 0, row.length - 1);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(row) - Long.hashCode(row[row.length - 1]);
        }
    }

    private final int columns;
    private final Budget budget;

    private OmegaTest(int columns, Budget budget) {
        this.columns = columns;
        this.budget = budget;
    }

    /** Values by variable, as {@link Linear#valueAt} takes them. */
    static Optional<long[]> solve(Collection<Formula.Atom> atoms, Budget budget) {
        IntList used = new IntList();
        BitSet seen = new BitSet();
        int columns = 0;
        for (Formula.Atom atom : atoms) {
            atom.term().variables().forEach(seen::set);
            columns += atom.isCongruence() ? 1 : 0;
        }
        seen.stream().forEach(used::add);
        columns += used.size();
        Limit.UNKNOWNS.check(columns);
        List<long[]> equations = new ArrayList<>();
        List<long[]> inequalities = new ArrayList<>();
        for (int column = 0; column < used.size(); column++) {
            inequalities.add(new long[columns + 1]);
            inequalities.get(column)[column] = 1;
        }
        int quotient = used.size();
        for (Formula.Atom atom : atoms) {
            long[] row = new long[columns + 1];
            for (int column = 0; column < used.size(); column++) {
                row[column] = atom.term().factorOf(used.get(column));
            }
            row[columns] = atom.term().constant();
            if (atom.isCongruence()) {
                row[quotient++] = -atom.modulus();
            }
            if (atom.test() == Formula.Test.NO_MULTIPLE) {
                inequalities.add(shifted(row, -1));
                inequalities.add(shifted(negated(row), atom.modulus() - 1));
            } else {
                (atom.test() == Formula.Test.NOT_NEGATIVE ? inequalities : equations).add(row);
            }
        }
        return new OmegaTest(columns, budget).solve(equations, inequalities).map(found -> {
            long[] values = new long[seen.length()];
            for (int column = 0; column < used.size(); column++) {
                values[used.get(column)] = found[column];
            }
            return values;
        });
    }

    private Optional<long[]> solve(List<long[]> equations, List<long[]> inequalities) {
        budget.spend(1L + (equations.size() + inequalities.size()) * (1L + columns / 4));
        Limit.CASES.check(inequalities.size());
        if (!equations.isEmpty()) {
            return byEquation(equations, inequalities);
        }
        Map<Factors, long[]> tightest = new LinkedHashMap<>();
        for (long[] row : inequalities) {
            long divisor = divisor(row);
            if (divisor == 0 && row[columns] < 0) {
                return Optional.empty();
            } else if (divisor > 0) {
                long[] lowest = divided(row, divisor);
                tightest.merge(
                        new Factors(lowest), lowest, (one, other) -> one[columns] <= other[columns] ? one : other);
            }
        }
        List<long[]> rows = new ArrayList<>(tightest.values());
        for (long[] row : rows) {
            long[] opposite = tightest.get(new Factors(negated(row)));
            if (opposite != null && row[columns] + opposite[columns] <= 0) {
                return row[columns] + opposite[columns] < 0 ? Optional.empty() : solve(List.of(row), rows);
            }
        }
        return rows.isEmpty() ? Optional.of(new long[columns]) : byShadows(rows, cheapestColumn(rows));
    }

    private Optional<long[]> byEquation(List<long[]> equations, List<long[]> inequalities) {
        long[] first = equations.get(0);
        long divisor = divisor(first);
        if (divisor == 0 || first[columns] % divisor != 0) {
            return divisor == 0 && first[columns] == 0
                    ? solve(equations.subList(1, equations.size()), inequalities)
                    : Optional.empty();
        }
        long[] equation = divided(first, divisor);
        int least = -1;
        for (int column = 0; column < columns; column++) {
            if (equation[column] != 0 && (least < 0 || Math.abs(equation[column]) < Math.abs(equation[least]))) {
                least = column;
            }
        }
        int column = least;
        // The variable is replaced by itself less these multiples of the others; with a factor of 1, by those alone.
        long[] quotients = new long[columns + 1];
        for (int other = 0; other <= columns; other++) {
            quotients[other] = Math.floorDiv(equation[other], equation[column]);
        }
        quotients[column] = Math.abs(equation[column]) == 1 ? 1 : 0;
        List<long[]> restated = new ArrayList<>(equations);
        restated.set(0, equation);
        return solve(substituted(restated, column, quotients), substituted(inequalities, column, quotients))
                .map(values -> {
                    values[column] -= valueOf(quotients, values);
                    return values;
                });
    }

    private List<long[]> substituted(List<long[]> rows, int column, long[] quotients) {
        List<long[]> result = new ArrayList<>(rows.size());
        for (long[] row : rows) {
            result.add(row[column] == 0 ? row : combined(row, 1, quotients, -row[column]));
        }
        return result;
    }

    private int cheapestColumn(List<long[]> rows) {
        int best = 0;
        double least = Double.MAX_VALUE;
        for (int column = 0; column < columns; column++) {
            long[] count = new long[2];
            long[] largest = new long[2];
            for (long[] row : rows) {
                int side = row[column] > 0 ? 0 : 1;
                count[side] += row[column] == 0 ? 0 : 1;
                largest[side] = Math.max(largest[side], Math.abs(row[column]));
            }
            double cost = count[0] * count[1] + 1e9 * Math.max(0, Math.min(largest[0], largest[1]) - 1);
            if (count[0] + count[1] > 0 && cost < least) {
                least = cost;
                best = column;
            }
        }
        return best;
    }

    private Optional<long[]> byShadows(List<long[]> rows, int column) {
        List<long[]> lower = new ArrayList<>();
        List<long[]> upper = new ArrayList<>();
        List<long[]> real = new ArrayList<>();
        rows.forEach(row -> (row[column] > 0 ? lower : row[column] < 0 ? upper : real).add(row));
        Limit.CASES.check((long) lower.size() * upper.size());
        List<long[]> dark = new ArrayList<>(real);
        boolean exact = true;
        long steepest = 1;
        for (long[] high : upper) {
            steepest = Math.max(steepest, -high[column]);
            for (long[] low : lower) {
                long[] row = combined(low, -high[column], high, low[column]);
                long margin = Integers.product(low[column] - 1, -high[column] - 1);
                real.add(row);
                dark.add(shifted(row, -margin));
                exact &= margin == 0;
            }
        }
        Optional<long[]> found = solve(List.of(), dark).map(values -> between(lower, upper, column, values));
        if (found.isPresent() || exact || solve(List.of(), real).isEmpty()) {
            return found;
        }
        for (long[] low : lower) {
            long last = Math.floorDiv(Integers.product(steepest, low[column]) - steepest - low[column], steepest);
            for (long gap = 0; gap <= last; gap++) {
                found = solve(List.of(shifted(low, -gap)), rows);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private long[] between(List<long[]> lower, List<long[]> upper, int column, long[] values) {
        values[column] = 0;
        long value = lower.isEmpty() ? Long.MAX_VALUE : Long.MIN_VALUE;
        for (long[] row : lower.isEmpty() ? upper : lower) {
            long bound = Math.floorDiv(valueOf(row, values), Math.abs(row[column]));
            value = lower.isEmpty() ? Math.min(value, bound) : Math.max(value, -bound);
        }
        values[column] = value;
        return values;
    }

    private long valueOf(long[] row, long[] values) {
        long sum = row[columns];
        for (int column = 0; column < columns; column++) {
            sum = Integers.sum(sum, row[column], values[column]);
        }
        return sum;
    }

    private long divisor(long[] row) {
        long divisor = 0;
        for (int column = 0; column < columns && divisor != 1; column++) {
            divisor = Integers.gcd(divisor, row[column]);
        }
        return divisor;
    }

    private static long[] divided(long[] row, long divisor) {
        long[] result = divisor == 1 ? row : row.clone();
        for (int i = 0; divisor != 1 && i < row.length; i++) {
            result[i] = Math.floorDiv(row[i], divisor);
        }
        return result;
    }

    private static long[] combined(long[] one, long times, long[] other, long otherTimes) {
        long[] result = new long[one.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = Integers.sum(Integers.product(one[i], times), other[i], otherTimes);
        }
        return result;
    }

    private static long[] negated(long[] row) {
        return combined(row, -1, row, 0);
    }

    private static long[] shifted(long[] row, long amount) {
        long[] result = row.clone();
        result[row.length - 1] = Integers.checked(row[row.length - 1] + amount);
        return result;
    }
}
