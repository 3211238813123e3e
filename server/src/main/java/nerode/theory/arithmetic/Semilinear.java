package nerode.theory.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Limit;

/** A finite union of linear sets, kept small by merging those that plainly overlap. */
public record Semilinear(List<LinearSet> sets) {
    static final Semilinear NONE = new Semilinear(List.of());

    static Semilinear of(Linear vector) {
        return new Semilinear(List.of(new LinearSet(vector, List.of())));
    }

    /** The solutions of a formula in the variables below {@code dimension}. */
    public static Semilinear of(Formula formula, int dimension, Budget budget) {
        Semilinear all = NONE;
        for (List<Formula.Atom> atoms : new Presburger(budget).cases(formula)) {
            all = all.union(new Semilinear(HilbertBasis.solutions(atoms, dimension, budget)), budget);
        }
        return all;
    }

    /** Over the variables below {@code dimension}, which are its coordinates. */
    public Formula formula(int dimension, Budget budget) {
        List<Formula> cases = new ArrayList<>();
        List<LinearSet> simple = new ArrayList<>(sets);
        for (int most = sets.stream()
                        .mapToInt(set -> set.periods().size())
                        .max()
                        .orElse(0);
                most > dimension;
                most--) {
            List<LinearSet> fewer = new ArrayList<>();
            for (LinearSet set : simple) {
                (set.periods().size() < most ? List.of(set) : set.split(dimension))
                        .forEach(part -> add(part, fewer, budget));
            }
            simple = fewer;
        }
        for (LinearSet set : simple) {
            cases.add(Formula.all(IntStream.range(0, dimension)
                    .mapToObj(at -> Formula.equal(Linear.variable(at), set.coordinate(at, dimension)))
                    .toList()));
        }
        return new Presburger(budget).exists(variable -> variable >= dimension, Formula.any(cases));
    }

    Semilinear union(Semilinear other, Budget budget) {
        List<LinearSet> all = new ArrayList<>(sets);
        other.sets.forEach(set -> add(set, all, budget));
        return new Semilinear(all);
    }

    private static void add(LinearSet added, List<LinearSet> sets, Budget budget) {
        LinearSet set = added;
        for (int i = 0; i < sets.size(); i++) {
            LinearSet old = sets.get(i);
            LinearSet fresh = set;
            if (old.covers(fresh, budget)) {
                return;
            }
            Optional<LinearSet> merged = fresh.covers(old, budget)
                    ? Optional.of(fresh)
                    : old.continuedBy(fresh, budget).or(() -> fresh.continuedBy(old, budget));
            if (merged.isPresent()) {
                set = merged.get();
                sets.remove(i);
                i = -1;
            }
        }
        sets.add(set);
        Limit.CASES.check(sets.size());
    }

    /** The sums of a vector of each. */
    Semilinear plus(Semilinear other, Budget budget) {
        List<LinearSet> sums = new ArrayList<>();
        for (LinearSet one : sets) {
            for (LinearSet two : other.sets) {
                List<Linear> periods = new ArrayList<>(one.periods());
                periods.addAll(two.periods());
                add(LinearSet.of(one.base().plus(two.base()), periods, budget), sums, budget);
            }
        }
        return new Semilinear(sums);
    }

    /** The sums of any number of its vectors. */
    Semilinear star(Budget budget) {
        Semilinear sums = of(Linear.ZERO);
        for (LinearSet set : sets) {
            List<Linear> periods = new ArrayList<>(set.periods());
            periods.add(set.base());
            Semilinear some = new Semilinear(List.of(LinearSet.of(set.base(), periods, budget)));
            sums = sums.plus(of(Linear.ZERO).union(some, budget), budget);
        }
        return sums;
    }

    /** True only if every vector of the other is one of this. */
    boolean covers(Semilinear other, Budget budget) {
        return other.sets.stream().allMatch(set -> sets.stream().anyMatch(own -> own.covers(set, budget)));
    }
}
