package nerode.theory.arithmetic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Limit;

/**
 * The solutions of a conjunction as linear sets, from the minimal solutions of its equations (Contejean and Devie, "An
 * efficient incremental algorithm for solving systems of linear Diophantine equations", 1994). Each inequality and
 * congruence gets a slack variable, and the constants one that is 1 in a base and 0 in a period.
 */
final class HilbertBasis {
    private final List<Linear> equations = new ArrayList<>();
    private final int dimension;
    private final Budget budget;
    private int columns;

    private HilbertBasis(List<Formula.Atom> atoms, int dimension, Budget budget) {
        this.dimension = dimension;
        this.budget = budget;
        columns = dimension + 1;
        for (Formula.Atom atom : atoms) {
            Linear term = atom.term()
                    .withoutConstant()
                    .plus(Linear.variable(dimension), atom.term().constant());
            equations.add(
                    atom.test() == Formula.Test.ZERO ? term : term.plus(Linear.variable(columns++), -atom.modulus()));
        }
    }

    static List<LinearSet> solutions(List<Formula.Atom> atoms, int dimension, Budget budget) {
        List<LinearSet> sets = new ArrayList<>();
        for (int i = 0; i < atoms.size(); i++) {
            Formula.Atom atom = atoms.get(i);
            if (atom.test() == Formula.Test.NO_MULTIPLE) {
                Limit.CASES.check(atom.modulus());
                for (long rest = 1; rest < atom.modulus(); rest++) {
                    List<Formula> others = new ArrayList<>(atoms);
                    others.set(i, Formula.multiple(atom.term().plus(rest), atom.modulus()));
                    Formula narrowed = Formula.all(others);
                    sets.addAll(
                            narrowed.is(false)
                                    ? List.of()
                                    : solutions(narrowed.atoms().toList(), dimension, budget));
                }
                return sets;
            }
        }
        // The search climbs one step at a time, so it starts from the lower bounds.
        long[] least = new long[dimension];
        for (Formula.Atom atom : atoms) {
            if (!atom.isCongruence()
                    && atom.term().variables().count() == 1
                    && atom.term().leadingSign() > 0) {
                atom.term()
                        .variables()
                        .forEach(at ->
                                least[at] = Math.max(least[at], -atom.term().constant()));
            }
        }
        Formula shifted =
                Formula.all(atoms).substituted(at -> Linear.variable(at).plus(least[at]));
        if (shifted.is(false)) {
            return sets;
        }
        List<long[]> minimal = new HilbertBasis(shifted.atoms().toList(), dimension, budget).minimalSolutions();
        List<Linear> periods = minimal.stream()
                .filter(found -> found[dimension] == 0)
                .map(found -> vector(found, dimension))
                .toList();
        minimal.stream()
                .filter(found -> found[dimension] == 1)
                .forEach(found ->
                        sets.add(new LinearSet(vector(found, dimension).plus(vector(least, dimension)), periods)));
        return sets;
    }

    private static Linear vector(long[] values, int dimension) {
        Linear vector = Linear.ZERO;
        for (int at = 0; at < dimension; at++) {
            vector = vector.plus(Linear.variable(at), values[at]);
        }
        return vector;
    }

    private List<long[]> minimalSolutions() {
        List<long[]> minimal = new ArrayList<>();
        List<long[]> level = IntStream.range(0, columns)
                .mapToObj(column -> raised(new long[columns], column))
                .toList();
        while (!level.isEmpty()) {
            level.stream()
                    .filter(values -> equations.stream().allMatch(row -> row.valueAt(values) == 0))
                    .forEach(minimal::add);
            Map<Linear, long[]> next = new LinkedHashMap<>();
            for (long[] values : level) {
                Linear slope = Linear.ZERO;
                for (Linear row : equations) {
                    slope = slope.plus(row, row.valueAt(values));
                }
                for (int column = 0; column < columns; column++) {
                    if (slope.factorOf(column) < 0 && (column != dimension || values[column] == 0)) {
                        budget.spend(columns + (long) minimal.size());
                        long[] larger = raised(values, column);
                        if (minimal.stream().noneMatch(known -> isAtMost(known, larger))) {
                            next.putIfAbsent(vector(larger, columns), larger);
                        }
                    }
                }
            }
            Limit.CASES.check(next.size() + (long) minimal.size());
            level = List.copyOf(next.values());
        }
        return minimal;
    }

    private static long[] raised(long[] values, int column) {
        long[] larger = values.clone();
        larger[column]++;
        return larger;
    }

    private static boolean isAtMost(long[] one, long[] other) {
        for (int i = 0; i < one.length; i++) {
            if (one[i] > other[i]) {
                return false;
            }
        }
        return true;
    }
}
