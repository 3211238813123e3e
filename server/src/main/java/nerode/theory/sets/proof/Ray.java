package nerode.theory.sets.proof;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.LinearSet;

/** The exponents base + t · step, for t = 0, 1, 2, … Both are vectors, as a {@link LinearSet} has them. */
record Ray(Linear base, Linear step) {
    private static final int MOST_STEPS = 300;

    /** Some rays that lie inside the sets, the plainest first. */
    static List<Ray> inside(List<LinearSet> sets, Budget budget) {
        Set<Ray> rays = new LinkedHashSet<>();
        for (LinearSet set : sets) {
            List<Linear> steps = List.of(Linear.ZERO);
            int most = Math.pow(3, set.periods().size()) <= MOST_STEPS ? 2 : 1;
            for (Linear period : set.periods()) {
                steps = steps.stream()
                        .flatMap(step -> IntStream.rangeClosed(0, most).mapToObj(times -> step.plus(period, times)))
                        .sorted(Comparator.comparingLong(Ray::size))
                        .limit(MOST_STEPS)
                        .toList();
            }
            Linear inner = set.periods().stream().reduce(set.base(), Linear::plus);
            for (Linear step : steps.subList(1, steps.size())) {
                budget.spend(16L + 8L * set.periods().size());
                rays.add(new Ray(set.base(), step));
                rays.add(new Ray(inner, step));
                set.periods().forEach(period -> rays.add(new Ray(set.base().plus(period), step)));
            }
        }
        return rays.stream()
                .sorted(Comparator.comparingLong(ray -> 4 * size(ray.step) + size(ray.base)))
                .toList();
    }

    private static long size(Linear vector) {
        return vector.variables().mapToLong(vector::factorOf).sum();
    }

    Linear exponent(int star, Linear t) {
        return t.times(step.factorOf(star)).plus(base.factorOf(star));
    }
}
