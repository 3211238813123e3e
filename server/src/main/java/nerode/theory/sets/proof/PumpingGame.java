package nerode.theory.sets.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Integers;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.RunWord;
import nerode.theory.sets.SymbolicMembership;

/**
 * Plays one family of words against every split that a pumping lemma allows, for all large p at once. The word's
 * variables are {@link #P} and {@link #FACTORIAL}, of which it is only used that it is a multiple of every number up to p.
 */
final class PumpingGame {
    static final Linear P = Linear.variable(0);
    static final Linear FACTORIAL = Linear.variable(1);

    private static final int FIRST_CUT = 2;
    private static final int TIMES = 6;
    private static final int VARIABLES = 7;
    static final long LARGE = 1_000_000;
    private static final int SHOWN_FROM = 4;
    private static final int MOST_FIXED_SPLITS = 6;
    private static final Formula PLAUSIBLE = Formula.atMost(P, FACTORIAL);

    /** u, v, w, x and y, of which v and x are pumped. For the regular lemma, w and x are empty. */
    private record Split(Formula guard, List<RunWord> parts) {
        RunWord pumped(UnaryOperator<RunWord> pump) {
            return parts.get(0)
                    .then(pump.apply(parts.get(1)))
                    .then(parts.get(2))
                    .then(pump.apply(parts.get(3)))
                    .then(parts.get(4));
        }

        RunWord pumped(int times) {
            return pumped(part -> new RunWord(Collections.nCopies(times, part.runs()).stream()
                    .flatMap(List::stream)
                    .toList()));
        }
    }

    private final KnownLanguage language;
    private final String name;
    private final RunWord word;
    private final boolean contextFree;
    private final Presburger solver;
    private final Budget budget;
    private final Formula large = Formula.atLeast(P, LARGE).and(PLAUSIBLE);

    PumpingGame(KnownLanguage language, String name, RunWord word, boolean contextFree, Budget budget) {
        this.language = language;
        this.name = name;
        this.word = word;
        this.contextFree = contextFree;
        this.solver = new Presburger(budget);
        this.budget = budget;
    }

    private Formula inside(RunWord some) {
        return new SymbolicMembership(VARIABLES, budget).of(some, language);
    }

    private static String text(RunWord some) {
        return some.text(List.of("p", "p!", "j", "k", "l", "m", "i")::get);
    }

    /** The proof, if for every large p the word is in the language, is long enough, and has no split that pumps. */
    Optional<ClassProof> won() {
        if (!solver.implies(large, Formula.atMost(P, word.length()).and(inside(word)))) {
            return Optional.empty();
        }
        List<String> cases = new ArrayList<>();
        for (Split split : splits()) {
            Optional<String> refuted = refutation(split);
            if (refuted.isEmpty()) {
                return Optional.empty();
            }
            cases.add(refuted.get());
        }
        List<String> steps = new ArrayList<>(List.of("Suppose that " + name + " is " + className()
                + ", with the pumping length p, which we may take as large as we like. Take s = "
                + text(word) + ", which is in " + name + " and has at least p symbols. Then s = "
                + (contextFree
                        ? "uvwxy with |vwx| ≤ p and |vx| ≥ 1, and u v^i w x^i y"
                        : "xyz with |xy| ≤ p and |y| ≥ 1, and x y^i z")
                + " is in " + name + " for every i."));
        IntStream.range(0, cases.size())
                .forEach(i -> steps.add((cases.size() == 1 ? "So " : "Case " + (i + 1) + ": ") + cases.get(i)));
        steps.add("That contradicts the pumping lemma, so " + name + " is not " + className() + ".");
        return Optional.of(new ClassProof(
                "every split of " + text(word) + " that the lemma allows can be pumped out of " + name, steps));
    }

    private String className() {
        return contextFree ? "context-free" : "regular";
    }

    /** Why the word will not do, shown at one p of the infinitely many at which it will not. */
    Optional<String> lost() {
        return often(inside(word).negated())
                .map(values -> at(values) + " is not in " + name)
                .or(() -> often(Formula.atMost(word.length().plus(1), P))
                        .map(values -> at(values) + " has fewer than p symbols"))
                .or(() -> splits().stream()
                        .flatMap(split -> pumpable(split).stream())
                        .findFirst());
    }

    private String at(long[] values) {
        return "for p = " + P.valueAt(values) + ", the word " + textAt(word, values);
    }

    private static String textAt(RunWord some, long[] values) {
        return text(
                some.substituted(variable -> Linear.of(Linear.variable(variable).valueAt(values))));
    }

    /** A small solution, if infinitely many p have one whatever p! is. */
    private Optional<long[]> often(Formula formula) {
        Formula some = solver.exists(variable -> variable >= FIRST_CUT, formula);
        Formula certain = solver.exists(variable -> variable == 1, PLAUSIBLE.and(some.negated()))
                .negated();
        if (solver.boundOf(0, certain).isPresent()) {
            return Optional.empty();
        }
        Formula spelt = Formula.all(word.runs().stream()
                        .map(run -> Formula.atLeast(run.count(), 0))
                        .toList())
                .with(1, P);
        long p = P.valueAt(solver.least(Formula.all(List.of(certain, spelt, Formula.atLeast(P, SHOWN_FROM))), P)
                .orElseThrow());
        long factorial = usesFactorial() ? LongStream.rangeClosed(1, p).reduce(1, Integers::product) : p;
        return solver.solution(
                formula.and(Formula.equal(P, Linear.of(p))).and(Formula.equal(FACTORIAL, Linear.of(factorial))));
    }

    private boolean usesFactorial() {
        return word.length().factorOf(1) != 0;
    }

    private List<Split> splits() {
        List<Split> splits = List.of(new Split(Formula.of(true), List.of(word)));
        int cuts = contextFree ? 4 : 2;
        for (int made = 0; made < cuts; made++) {
            List<Split> finer = new ArrayList<>();
            for (Split split : splits) {
                for (RunWord.Cut cut : split.parts.get(made).cuts(FIRST_CUT + made)) {
                    List<RunWord> parts = new ArrayList<>(split.parts.subList(0, made));
                    parts.add(cut.before());
                    Linear window = parts.stream()
                            .skip(contextFree ? 1 : 0)
                            .map(RunWord::length)
                            .reduce(Linear.ZERO, Linear::plus);
                    parts.add(cut.after());
                    Formula guard = Formula.all(
                            List.of(split.guard, cut.guard(), Formula.atMost(window, P), isNew(cut, FIRST_CUT + made)));
                    if (made == cuts - 1) {
                        parts.addAll(2, contextFree ? List.of() : Collections.nCopies(2, RunWord.of(List.of())));
                        guard = guard.and(Formula.atLeast(
                                parts.get(1).length().plus(parts.get(3).length()), 1));
                    }
                    if (solver.isSatisfiable(guard.and(large))) {
                        finer.add(new Split(guard, parts));
                    }
                }
            }
            Limit.CASES.check(finer.size());
            splits = finer;
        }
        return splits;
    }

    /** A cut at the start of a run has been counted as one at the end of the run before. */
    private static Formula isNew(RunWord.Cut cut, int copies) {
        List<RunWord.Run> runs = cut.before().runs();
        boolean entersRun = runs.size() > 1 && runs.get(runs.size() - 1).count().equals(Linear.variable(copies));
        return Formula.atLeast(Linear.variable(copies), entersRun ? 1 : 0);
    }

    private String named(Split split, Function<RunWord, String> text) {
        List<String> parts = split.parts.stream().map(text).toList();
        return contextFree
                ? "u = " + parts.get(0) + ", v = " + parts.get(1) + ", w = " + parts.get(2) + ", x = " + parts.get(3)
                        + " and y = " + parts.get(4)
                : "x = " + parts.get(0) + ", y = " + parts.get(1) + " and z = " + parts.get(4);
    }

    private Optional<String> refutation(Split split) {
        String parts = named(split, PumpingGame::text) + ". ";
        Formula allowed = split.guard.and(large);
        Formula survives = allowed;
        for (int times : new int[] {2, 0, 3}) {
            Formula inside = inside(split.pumped(times));
            survives = survives.and(inside);
            if (!solver.isSatisfiable(allowed.and(inside))) {
                return Optional.of(parts + "Then i = " + times + " gives " + text(split.pumped(times))
                        + ", which is not in " + name + ".");
            } else if (!solver.isSatisfiable(survives)) {
                return Optional.of(parts + "Then i = 0" + (times == 0 ? " or 2" : ", 2 or 3")
                        + " gives a word that is not in " + name + ".");
            }
        }
        List<RunWord.Run> loop = split.parts.get(1).runs();
        if (usesFactorial() && !contextFree && loop.size() == 1) {
            RunWord pumped = split.pumped(part -> part.runs().isEmpty()
                    ? part
                    : part.then(RunWord.of(loop.get(0).unit(), FACTORIAL)));
            if (!solver.isSatisfiable(allowed.and(inside(pumped)))) {
                return Optional.of(
                        parts + "Then i = 1 + p!/" + loop.get(0).count().text(variable -> "k") + " gives "
                                + text(pumped) + ", which is not in " + name + ".");
            }
        }
        for (int tries = 0; tries < MOST_FIXED_SPLITS; tries++) {
            Optional<long[]> values = shortestLoops(split, survives);
            if (values.isEmpty()) {
                return Optional.of(
                        parts + "For each length of the parts, some i gives a word that is not in " + name + ".");
            } else if (solver.isSatisfiable(pumps(split, values.get()).and(large))) {
                break;
            }
            survives = survives.and(sameLoops(split, values.get()).negated());
        }
        return Optional.empty();
    }

    private Optional<String> pumpable(Split split) {
        Formula survives = split.guard.and(large).and(inside(split.pumped(0))).and(inside(split.pumped(2)));
        for (int tries = 0; tries < MOST_FIXED_SPLITS; tries++) {
            Optional<long[]> loops = shortestLoops(split, survives);
            if (loops.isEmpty()) {
                break;
            }
            Optional<long[]> shown = often(pumps(split, loops.get()));
            if (shown.isPresent()) {
                return shown.map(values -> at(values) + " splits into " + named(split, part -> textAt(part, values))
                        + ", and every " + (contextFree ? "u v^i w x^i y" : "x y^i z") + " is in " + name
                        + ". Such a split exists however large p is taken");
            }
            survives = survives.and(sameLoops(split, loops.get()).negated());
        }
        return Optional.empty();
    }

    private Optional<long[]> shortestLoops(Split split, Formula formula) {
        return solver.least(
                formula, split.parts.get(1).length().plus(split.parts.get(3).length()));
    }

    private static Formula sameLoops(Split split, long[] values) {
        return Formula.all(Stream.of(1, 3)
                .flatMap(part -> split.parts.get(part).runs().stream())
                .map(run -> Formula.equal(run.count(), Linear.of(run.count().valueAt(values))))
                .toList());
    }

    /** Where the split has the v and x that it has at these values, and every i keeps the word in the language. */
    private Formula pumps(Split split, long[] values) {
        RunWord pumped = split.pumped(part -> {
            RunWord fixed = part.substituted(
                    variable -> Linear.of(Linear.variable(variable).valueAt(values)));
            return fixed.runs().size() == 1
                    ? RunWord.of(
                            fixed.runs().get(0).unit(),
                            Linear.variable(TIMES)
                                    .times(fixed.runs().get(0).count().constant()))
                    : RunWord.of(part.at(values), Linear.variable(TIMES));
        });
        Formula guard = split.guard.and(sameLoops(split, values));
        return guard.and(solver.exists(
                        variable -> variable == TIMES, guard.and(inside(pumped).negated()))
                .negated());
    }
}
