package nerode.theory.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;

/** A family of words such as aᵖ b (ab)ᵖ⁻ᵏ, whose exponents are linear. It means something only where none is negative. */
public record RunWord(List<Run> runs) {
    public record Run(List<String> unit, Linear count) {
        Linear length() {
            return count.times(unit.size());
        }
    }

    /** Where the guard holds, the word is the one part and then the other. */
    public record Cut(Formula guard, RunWord before, RunWord after) {}

    /** Neighbours with one unit become one run. */
    public RunWord {
        List<Run> merged = new ArrayList<>();
        for (Run run : runs) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).unit.equals(run.unit)) {
                merged.set(last, new Run(run.unit, merged.get(last).count.plus(run.count)));
            } else if (!run.unit.isEmpty() && !run.count.equals(Linear.ZERO)) {
                merged.add(run);
            }
        }
        runs = merged;
    }

    public static RunWord of(List<String> word) {
        return of(word, Linear.of(1));
    }

    public static RunWord of(List<String> unit, Linear count) {
        return new RunWord(List.of(new Run(unit, count)));
    }

    public RunWord then(RunWord next) {
        return new RunWord(Stream.concat(runs.stream(), next.runs.stream()).toList());
    }

    public RunWord part(int from, int to) {
        return new RunWord(runs.subList(from, to));
    }

    RunWord reversed() {
        return new RunWord(Piece.backwards(runs).stream()
                .map(run -> new Run(Piece.backwards(run.unit), run.count))
                .toList());
    }

    public RunWord substituted(IntFunction<Linear> values) {
        return new RunWord(runs.stream()
                .map(run -> new Run(run.unit, run.count.substituted(values)))
                .toList());
    }

    public Linear length() {
        return runs.stream().map(Run::length).reduce(Linear.ZERO, Linear::plus);
    }

    public List<String> at(long[] values) {
        Limit.WORD_LENGTH.check(length().valueAt(values));
        return runs.stream()
                .flatMap(run -> Piece.repeated(run.unit, run.count.valueAt(values)).stream())
                .toList();
    }

    /** Every way to part it in two. {@code copies} is a new variable, for how much of the run that is cut comes first. */
    public List<Cut> cuts(int copies) {
        List<Cut> cuts = new ArrayList<>();
        if (runs.isEmpty() || runs.get(0).count.equals(Linear.of(1))) {
            cuts.add(new Cut(Formula.of(true), part(0, 0), this));
        }
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            RunWord before = part(0, i);
            RunWord after = part(i + 1, runs.size());
            boolean once = run.count.equals(Linear.of(1));
            Linear whole = once ? Linear.ZERO : Linear.variable(copies);
            Linear rest = run.count.minus(whole);
            cuts.add(
                    once
                            ? new Cut(Formula.of(true), part(0, i + 1), after)
                            : new Cut(
                                    Formula.atLeast(rest, 0),
                                    before.then(of(run.unit, whole)),
                                    of(run.unit, rest).then(after)));
            for (int offset = 1; offset < run.unit.size(); offset++) {
                cuts.add(new Cut(
                        Formula.atLeast(rest, 1),
                        before.then(of(run.unit, whole)).then(of(run.unit.subList(0, offset))),
                        of(run.unit.subList(offset, run.unit.size()))
                                .then(of(run.unit, rest.plus(-1)))
                                .then(after)));
            }
            Limit.CASES.check(cuts.size());
        }
        return cuts;
    }

    /** The ways in which it begins with a word. */
    List<Cut> after(List<String> prefix, Budget budget) {
        List<Cut> cuts = List.of(new Cut(Formula.of(true), of(prefix), this));
        for (String symbol : prefix) {
            List<Cut> longer = new ArrayList<>();
            for (Cut cut : cuts) {
                Formula skipped = cut.guard;
                List<Run> left = cut.after.runs;
                for (int i = 0; i < left.size() && !skipped.is(false); i++) {
                    Run run = left.get(i);
                    budget.spend(8L * left.size());
                    Formula guard = skipped.and(Formula.atLeast(run.count, 1));
                    if (run.unit.get(0).equals(symbol) && !guard.is(false)) {
                        longer.add(new Cut(
                                guard,
                                cut.before,
                                of(run.unit.subList(1, run.unit.size()))
                                        .then(of(run.unit, run.count.plus(-1)))
                                        .then(cut.after.part(i + 1, left.size()))));
                    }
                    skipped = skipped.and(Formula.equal(run.count, Linear.ZERO));
                }
            }
            Limit.CASES.check(longer.size());
            cuts = longer;
        }
        return cuts;
    }

    /** Such as {@code a^(p+1) b^p}. */
    public String text(IntFunction<String> names) {
        List<String> parts = new ArrayList<>();
        for (Run run : runs) {
            String unit = String.join(run.unit.stream().allMatch(symbol -> symbol.length() == 1) ? "" : " ", run.unit);
            String count = run.count.text(names);
            parts.add(
                    count.equals("1")
                            ? unit
                            : (run.unit.size() == 1 && unit.length() == 1 && !"()".contains(unit)
                                            ? unit
                                            : unit.matches(".*[()].*") ? '"' + unit + '"' : "(" + unit + ")")
                                    + "^" + (count.matches("[0-9]+|.") ? count : "(" + count + ")"));
        }
        return parts.isEmpty() ? "ε" : String.join(" ", parts);
    }
}
