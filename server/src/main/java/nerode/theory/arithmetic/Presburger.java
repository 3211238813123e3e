package nerode.theory.arithmetic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntPredicate;
import nerode.theory.Budget;
import nerode.theory.Limit;

/** Decides formulas over the natural numbers, and eliminates quantifiers from them. Exponential at worst. */
public record Presburger(Budget budget) {
    /** One way to go on, with what is still to be chosen. */
    private record Choice(Set<Formula.Atom> atoms, List<Formula.Junction> open) {
        Choice with(Formula formula) {
            Choice next = new Choice(new LinkedHashSet<>(atoms), new ArrayList<>(open));
            next.add(formula);
            return next;
        }

        private void add(Formula formula) {
            if (!(formula instanceof Formula.Junction junction)) {
                atoms.add((Formula.Atom) formula);
            } else if (junction.conjoined()) {
                junction.parts().forEach(this::add);
            } else {
                open.add(junction);
            }
        }
    }

    public boolean isSatisfiable(Formula formula) {
        return solution(formula).isPresent();
    }

    public boolean implies(Formula premise, Formula conclusion) {
        return !isSatisfiable(premise.and(conclusion.negated()));
    }

    /** Solves the atoms, and splits only on a disjunction that their solution breaks. */
    public Optional<long[]> solution(Formula formula) {
        Deque<Choice> choices = new ArrayDeque<>();
        choices.push(new Choice(Set.of(), List.of()).with(formula));
        while (!choices.isEmpty()) {
            Choice choice = choices.pop();
            Optional<long[]> values = OmegaTest.solve(choice.atoms, budget);
            if (values.isEmpty()) {
                continue;
            }
            Optional<List<Formula>> ways = fewestWays(choice, values.get());
            if (ways.isEmpty()) {
                return values;
            }
            List<Choice> branches = new ArrayList<>();
            for (Formula way : ways.get()) {
                budget.spend(choice.atoms.size() + (long) choice.open.size());
                branches.add(choice.with(way));
                if (way instanceof Formula.Atom atom && atom.test() == Formula.Test.NOT_NEGATIVE) {
                    choice = choice.with(atom.negated());
                }
            }
            Collections.reverse(branches);
            branches.forEach(choices::push);
            Limit.ENTRIES.check(16L * choices.size() * (choice.atoms.size() + choice.open.size()));
        }
        return Optional.empty();
    }

    /** Takes the broken disjunction with the fewest ways left out of the choice, and gives those ways. */
    private Optional<List<Formula>> fewestWays(Choice choice, long[] values) {
        Ranges ranges = new Ranges(choice.atoms);
        List<Formula> fewest = null;
        int chosen = 0;
        for (int i = 0; i < choice.open.size(); i++) {
            budget.spend(2L * choice.open.get(i).parts().size());
            if (!choice.open.get(i).holdsAt(values)) {
                List<Formula> ways = new ArrayList<>(choice.open.get(i).parts());
                ways.removeIf(way -> !way.holdsWhere(ranges::allow));
                if (fewest == null || ways.size() < fewest.size()) {
                    fewest = ways;
                    chosen = i;
                }
            }
        }
        if (fewest != null) {
            choice.open.remove(chosen);
        }
        return Optional.ofNullable(fewest);
    }

    /** A solution at which a term that is never negative is least. */
    public Optional<long[]> least(Formula formula, Linear term) {
        Optional<long[]> best = solution(formula);
        for (long low = 0; best.isPresent() && low < term.valueAt(best.get()); ) {
            long middle = low + (term.valueAt(best.get()) - low - 1) / 2;
            Optional<long[]> better = solution(formula.and(Formula.atMost(term, Linear.of(middle))));
            low = better.isPresent() ? low : middle + 1;
            best = better.isPresent() ? better : best;
        }
        return best;
    }

    /** The least bound above every value that a variable takes in a solution; empty if it takes infinitely many. */
    public OptionalLong boundOf(int variable, Formula formula) {
        Formula alone = exists(other -> other != variable, formula);
        Linear term = Linear.variable(variable);
        long high = 1
                + alone.atoms()
                        .mapToLong(atom -> Math.abs(atom.term().constant()))
                        .max()
                        .orElse(0);
        if (isSatisfiable(alone.and(Formula.atLeast(term, high)))) {
            return OptionalLong.empty();
        }
        for (long low = 0; low < high; ) {
            long middle = low + (high - low) / 2;
            boolean reached = isSatisfiable(alone.and(Formula.atLeast(term, middle)));
            low = reached ? middle + 1 : low;
            high = reached ? high : middle;
        }
        return OptionalLong.of(high);
    }

    /** A formula without the bound variables that holds where some values of them make this one hold. */
    public Formula exists(IntPredicate bound, Formula formula) {
        if (formula.variables().noneMatch(bound)) {
            return formula;
        }
        Formula.Junction junction =
                formula instanceof Formula.Junction own ? own : new Formula.Junction(true, List.of(formula));
        if (!junction.conjoined()) {
            return Formula.any(
                    junction.parts().stream().map(part -> exists(bound, part)).toList());
        }
        List<Formula> free = new ArrayList<>();
        List<Formula> tied = new ArrayList<>();
        junction.parts().forEach(part -> (part.variables().anyMatch(bound) ? tied : free).add(part));
        free.add(Formula.any(
                cases(bound, Formula.all(tied)).stream().map(Formula::all).toList()));
        return Formula.all(free);
    }

    /** Satisfiable conjunctions, whose disjunction is the formula. */
    public List<List<Formula.Atom>> cases(Formula formula) {
        return cases(variable -> false, formula);
    }

    /** Each solution that no case covers yet gives the next (Monniaux, "A quantifier elimination algorithm", 2008). */
    private List<List<Formula.Atom>> cases(IntPredicate bound, Formula formula) {
        List<List<Formula.Atom>> cases = new ArrayList<>();
        Formula uncovered = formula;
        for (Optional<long[]> next = solution(formula); next.isPresent(); next = solution(uncovered)) {
            List<Formula.Atom> atoms = new ArrayList<>();
            addTrueAtoms(formula, next.get(), atoms);
            List<Formula.Atom> found = irredundant(Projection.around(next.get(), atoms, bound, budget));
            Formula outside = Formula.all(found).negated();
            cases.removeIf(earlier -> !isSatisfiable(Formula.all(earlier).and(outside)));
            cases.add(found);
            uncovered = uncovered.and(outside);
        }
        return cases;
    }

    private static void addTrueAtoms(Formula formula, long[] values, List<Formula.Atom> atoms) {
        if (formula instanceof Formula.Junction junction) {
            for (Formula part : junction.parts()) {
                if (junction.conjoined() || part.holdsAt(values)) {
                    addTrueAtoms(part, values, atoms);
                    if (!junction.conjoined()) {
                        return;
                    }
                }
            }
        } else {
            atoms.add((Formula.Atom) formula);
        }
    }

    private List<Formula.Atom> irredundant(List<Formula.Atom> atoms) {
        List<Formula.Atom> kept = new ArrayList<>(atoms);
        for (int i = kept.size() - 1; i >= 0; i--) {
            Formula.Atom atom = kept.remove(i);
            if (atom.test() == Formula.Test.ZERO || !implies(Formula.all(kept), atom)) {
                kept.add(i, atom);
            }
        }
        return kept;
    }
}
