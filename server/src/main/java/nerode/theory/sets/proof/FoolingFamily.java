package nerode.theory.sets.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.arithmetic.Semilinear;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.RunWord;

/**
 * Infinitely many words that a language tells apart (Myhill, 1957; Nerode, 1958). They are the beginnings of the words
 * on a {@link Ray}, and the endings tell them apart.
 */
record FoolingFamily(KnownLanguage language, String name, BoundedForm form, Formula formula, Budget budget) {
    private static final Linear SMALLER = Linear.variable(0);
    private static final Linear LARGER = Linear.variable(1);
    private static final List<long[]> SAMPLES =
            List.of(new long[] {0, 1}, new long[] {1, 2}, new long[] {1, 3}, new long[] {2, 8}, new long[] {9, 10});
    private static final int WORDS_PUMPED = 6;
    private static final int STEPS_TO_PUMP = 150_000;

    Optional<ClassProof> find() {
        List<Ray> inside = raysIn(formula);
        return inside.isEmpty()
                ? Optional.empty()
                : along(inside, true)
                        .or(() -> along(raysIn(formula.negated()), false))
                        .map(argument -> argument.followedBy(byPumping(inside)));
    }

    /** A ray along which only one exponent grows tells no beginnings apart. */
    private List<Ray> raysIn(Formula wanted) {
        return Ray.inside(Semilinear.of(wanted, form.stars(), budget).sets(), budget).stream()
                .filter(ray -> ray.step().variables().count() > 1)
                .toList();
    }

    private Optional<ClassProof> along(List<Ray> rays, boolean inside) {
        for (Ray ray : rays) {
            for (int cut = 1; cut < form.stars(); cut++) {
                for (Linear own : List.of(SMALLER, LARGER)) {
                    budget.spend(32);
                    if (tellsApart(ray, cut, own, inside)) {
                        return Optional.of(argument(ray, cut, own, inside));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static IntFunction<Linear> exponents(Ray ray, int cut, Linear beginning, Linear ending) {
        return star -> ray.exponent(star, star < cut ? beginning : ending);
    }

    private static Linear otherThan(Linear index) {
        return index.equals(SMALLER) ? LARGER : SMALLER;
    }

    private boolean tellsApart(Ray ray, int cut, Linear own, boolean inside) {
        Formula matched = formula.substituted(exponents(ray, cut, own, own));
        Formula crossed = formula.substituted(exponents(ray, cut, otherThan(own), own));
        Formula apart = inside ? matched.and(crossed.negated()) : crossed.and(matched.negated());
        return SAMPLES.stream().allMatch(apart::holdsAt)
                && new Presburger(budget).implies(Formula.atMost(SMALLER.plus(1), LARGER), apart);
    }

    private ClassProof argument(Ray ray, int cut, Linear own, boolean inside) {
        IntFunction<String> names = variable -> variable == 0 ? "i" : "j";
        List<RunWord.Run> runs = form.word().runs();
        int place = 1
                + IntStream.range(0, runs.size())
                        .filter(at -> runs.get(at).count().factorOf(cut - 1) != 0)
                        .findFirst()
                        .orElseThrow();
        Function<Linear, RunWord> beginning =
                index -> form.word().part(0, place).substituted(star -> ray.exponent(star, index));
        RunWord ending = form.word().part(place, runs.size()).substituted(star -> ray.exponent(star, own));
        String first = beginning.apply(SMALLER).text(names);
        String second = beginning.apply(LARGER).text(names);
        return new ClassProof(
                "for all i < j, the ending " + ending.text(names) + " tells " + first + " from " + second
                        + " (Myhill–Nerode)",
                List.of(
                        "Take the words " + first + ", for i = 0, 1, 2, … Let i < j, and put " + ending.text(names)
                                + " after " + first + " and after " + second + ".",
                        "Then "
                                + beginning
                                        .apply(inside ? own : otherThan(own))
                                        .then(ending)
                                        .text(names) + " is in " + name + ", but "
                                + beginning
                                        .apply(inside ? otherThan(own) : own)
                                        .then(ending)
                                        .text(names) + " is not.",
                        "So a DFA for " + name
                                + " must be in different states after any two of these words. There are infinitely many of them,"
                                + " so no DFA has enough states, and " + name + " is not regular (Myhill–Nerode)."));
    }

    /** The proof stands without it, so a limit only leaves it out. */
    private List<String> byPumping(List<Ray> rays) {
        try {
            Budget share = budget.untilCancelled().atMost(STEPS_TO_PUMP);
            return rays.stream()
                    .filter(ray -> ray.step().factorOf(0) > 0)
                    .limit(WORDS_PUMPED)
                    .map(ray -> form.word().substituted(star -> ray.exponent(star, PumpingGame.P)))
                    .flatMap(word -> new PumpingGame(language, name, word, false, share).won().stream())
                    .findFirst()
                    .map(won -> Stream.concat(Stream.of("The pumping lemma shows it too."), won.steps().stream())
                            .toList())
                    .orElse(List.of());
        } catch (LimitReached | OutOfReach stop) {
            return List.of();
        }
    }
}
