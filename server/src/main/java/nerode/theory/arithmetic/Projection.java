package nerode.theory.arithmetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import nerode.theory.Budget;

/**
 * Takes variables out of a conjunction (Cooper, "Theorem proving in arithmetic without multiplication", 1972). Of the
 * finitely many cases that this gives, it keeps the one in which a known solution lies.
 */
final class Projection {
    private Projection() {}

    /** Atoms that hold at the solution, and that imply that the given ones hold for some values of the bound variables. */
    static List<Formula.Atom> around(long[] solution, List<Formula.Atom> atoms, IntPredicate bound, Budget budget) {
        List<Formula.Atom> rest = Formula.all(atoms).atoms().toList();
        while (true) {
            budget.spend(8L * rest.size() + 1);
            List<Formula.Atom> known = rest;
            Optional<Integer> next = Formula.all(rest)
                    .variables()
                    .filter(bound)
                    .boxed()
                    .min(Comparator.comparingLong(variable -> equationFor(variable, known)
                            .map(term -> Math.abs(term.factorOf(variable)))
                            .orElse(Long.MAX_VALUE)));
            if (next.isEmpty()) {
                return rest;
            }
            rest = without(next.get(), rest, solution).atoms().toList();
        }
    }

    private static Optional<Linear> equationFor(int variable, List<Formula.Atom> atoms) {
        return atoms.stream()
                .filter(atom -> atom.test() == Formula.Test.ZERO && atom.term().factorOf(variable) != 0)
                .map(Formula.Atom::term)
                .min(Comparator.comparingLong(term -> Math.abs(term.factorOf(variable))));
    }

    private static Formula without(int variable, List<Formula.Atom> given, long[] solution) {
        Linear itself = Linear.variable(variable);
        List<Formula.Atom> atoms = new ArrayList<>(given);
        atoms.add(new Formula.Atom(Formula.Test.NOT_NEGATIVE, itself, 1));
        Optional<Linear> equation = equationFor(variable, atoms);
        if (equation.isPresent()) {
            return solvedBy(equation.get(), variable, atoms);
        }
        List<Linear> lower = new ArrayList<>();
        List<Linear> upper = new ArrayList<>();
        List<Formula.Atom> others = new ArrayList<>();
        for (Formula.Atom atom : atoms) {
            long factor = atom.term().factorOf(variable);
            if (factor == 0 || atom.isCongruence()) {
                others.add(atom);
            } else {
                (factor > 0 ? lower : upper).add(atom.term());
            }
        }
        long period = Formula.all(others).periodOf(variable);
        if (upper.isEmpty()) {
            return solvedBy(itself.plus(-itself.valueAt(solution) % period), variable, others);
        }
        if (period == 1 && (areUnit(lower, variable) || areUnit(upper, variable))) {
            List<Formula> shadow = new ArrayList<>(others);
            lower.forEach(low -> upper.forEach(high -> shadow.add(
                    Formula.atLeast(low.times(-high.factorOf(variable)).plus(high, low.factorOf(variable)), 0))));
            return Formula.all(shadow);
        }
        // The variable goes down by whole periods until a lower bound stops it.
        Linear stop = Collections.min(
                lower,
                Comparator.comparingLong(
                        low -> low.valueAt(solution) / Integers.product(low.factorOf(variable), period)));
        return solvedBy(stop.plus(-(stop.valueAt(solution) % (stop.factorOf(variable) * period))), variable, atoms);
    }

    private static boolean areUnit(List<Linear> bounds, int variable) {
        return bounds.stream().allMatch(term -> Math.abs(term.factorOf(variable)) == 1);
    }

    private static Formula solvedBy(Linear zero, int variable, List<Formula.Atom> atoms) {
        long factor = Math.abs(zero.factorOf(variable));
        Linear rising = zero.times(Long.signum(zero.factorOf(variable)));
        List<Formula> result = new ArrayList<>(List.of(Formula.multiple(rising, factor)));
        for (Formula.Atom atom : atoms) {
            long own = atom.term().factorOf(variable);
            result.add(
                    own == 0
                            ? atom
                            : Formula.atom(
                                    atom.test(),
                                    atom.term().times(factor).plus(rising, -own),
                                    Integers.product(atom.modulus(), factor)));
        }
        return Formula.all(result);
    }
}
