package nerode.theory.sets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;

/** What can be said of a {@link RunWord} in Presburger arithmetic, for all values of its variables at once. */
record RunFormulas(Linearization terms, Budget budget) {
    private record Counting(Formula guard, List<String> window, Linear count) {}

    static Formula isOver(RunWord word, Alphabet alphabet) {
        return Formula.all(word.runs().stream()
                .filter(run -> !run.unit().stream().allMatch(alphabet::contains))
                .map(run -> Formula.equal(run.count(), Linear.ZERO))
                .toList());
    }

    /** For each symbol, where it stands at an index from 0. */
    private static Map<String, Formula> symbolsAt(RunWord word, Linear index) {
        Map<String, Formula> places = new LinkedHashMap<>();
        Linear start = Linear.ZERO;
        for (RunWord.Run run : word.runs()) {
            Formula inside = Formula.atMost(start, index).and(Formula.atMost(index.plus(1), start.plus(run.length())));
            for (int offset = 0; offset < run.unit().size(); offset++) {
                places.merge(
                        run.unit().get(offset),
                        inside.and(Formula.multiple(
                                index.minus(start).plus(-offset), run.unit().size())),
                        Formula::or);
            }
            start = start.plus(run.length());
        }
        return places;
    }

    static Formula symbolsAgree(RunWord word, Linear index, boolean equal, RunWord other, Linear otherIndex) {
        List<Formula> ways = new ArrayList<>();
        Map<String, Formula> others = symbolsAt(other, otherIndex);
        symbolsAt(word, index)
                .forEach((symbol, here) -> others.forEach((second, there) -> {
                    if (symbol.equals(second) == equal) {
                        ways.add(here.and(there));
                    }
                }));
        return Formula.any(ways);
    }

    /** They are as long as each other, and no two runs clash where they overlap. */
    Formula same(RunWord word, RunWord other) {
        List<Formula> parts = new ArrayList<>(List.of(Formula.equal(word.length(), other.length())));
        Linear start = Linear.ZERO;
        for (RunWord.Run run : word.runs()) {
            Linear otherStart = Linear.ZERO;
            for (RunWord.Run second : other.runs()) {
                budget.spend(16);
                parts.add(
                        parts.get(0).is(false)
                                ? parts.get(0)
                                : clash(run, start, second, otherStart).negated());
                otherStart = otherStart.plus(second.length());
            }
            start = start.plus(run.length());
        }
        return Formula.all(parts);
    }

    private Formula clash(RunWord.Run run, Linear start, RunWord.Run other, Linear otherStart) {
        if (run.unit().size() == 1 && other.unit().size() == 1) {
            return run.unit().equals(other.unit())
                    ? Formula.of(false)
                    : Formula.all(List.of(
                            Formula.atLeast(run.count(), 1),
                            Formula.atLeast(other.count(), 1),
                            Formula.atMost(start.plus(1), otherStart.plus(other.count())),
                            Formula.atMost(otherStart.plus(1), start.plus(run.count()))));
        }
        int index = terms.freshVariable();
        Linear place = Linear.variable(index);
        return new Presburger(budget)
                .exists(
                        variable -> variable == index,
                        symbolsAgree(
                                new RunWord(List.of(run)),
                                place,
                                false,
                                new RunWord(List.of(other)),
                                place.plus(start).minus(otherStart)));
    }

    /** As {@link Quantity.Count} counts. After a few copies of a unit, each further one adds the same. */
    List<Linearization.Valued> count(List<String> part, RunWord word) {
        if (part.isEmpty()) {
            return Linearization.Valued.always(word.length());
        }
        List<Counting> cases = List.of(new Counting(Formula.of(true), List.of(), Linear.ZERO));
        for (RunWord.Run run : word.runs()) {
            int settled = (part.size() - 2 + run.unit().size()) / run.unit().size();
            List<Counting> longer = new ArrayList<>();
            for (Counting sofar : cases) {
                for (int copies = 0; copies <= settled; copies++) {
                    List<String> text = Stream.concat(
                                    sofar.window.stream(), Piece.repeated(run.unit(), copies).stream())
                            .toList();
                    List<String> window = text.subList(Math.max(0, text.size() - part.size() + 1), text.size());
                    budget.spend(8L + (long) text.size() * part.size());
                    Linear more = run.count().plus(-copies);
                    long each = copies < settled
                            ? 0
                            : Assignment.occurrences(
                                    part,
                                    Stream.concat(window.stream(), run.unit().stream())
                                            .toList());
                    Formula guard = sofar.guard.and(
                            copies < settled ? Formula.equal(more, Linear.ZERO) : Formula.atLeast(more, 0));
                    if (!guard.is(false)) {
                        longer.add(new Counting(
                                guard,
                                window,
                                sofar.count
                                        .plus(Assignment.occurrences(part, text))
                                        .plus(more, each)));
                    }
                }
            }
            Limit.CASES.check(longer.size());
            cases = longer;
        }
        return cases.stream()
                .map(each -> new Linearization.Valued(each.guard, each.count))
                .toList();
    }

    /** Copies of one unit take a deterministic machine along a tail and then round a cycle. */
    Formula accepted(Nfa nfa, RunWord word) {
        Alphabet all = nfa.alphabet()
                .union(new Alphabet(
                        word.runs().stream().flatMap(run -> run.unit().stream()).toList()));
        Nfa dfa = Minimization.complete(nfa.over(all), budget).machine();
        Map<Integer, Formula> reached = Map.of(dfa.starts()[0], Formula.of(true));
        for (RunWord.Run run : word.runs()) {
            Map<Integer, List<Formula>> next = new LinkedHashMap<>();
            reached.forEach((start, guard) -> orbit(dfa, start, run)
                    .forEach((state, when) -> next.computeIfAbsent(state, unseen -> new ArrayList<>())
                            .add(guard.and(when))));
            Map<Integer, Formula> joined = new LinkedHashMap<>();
            next.forEach((state, ways) -> joined.put(state, Formula.any(ways)));
            joined.values().removeIf(guard -> guard.is(false));
            Limit.ENTRIES.check(64
                    * joined.values().stream()
                            .mapToLong(guard ->
                                    guard.atoms().peek(atom -> budget.spend()).count())
                            .sum());
            reached = joined;
        }
        return Formula.any(reached.entrySet().stream()
                .filter(each -> dfa.isFinal(each.getKey()))
                .map(Map.Entry::getValue)
                .toList());
    }

    private Map<Integer, Formula> orbit(Nfa dfa, int start, RunWord.Run run) {
        Map<Integer, Integer> copies = new LinkedHashMap<>();
        int state = start;
        while (copies.putIfAbsent(state, copies.size()) == null) {
            budget.spend(16L + run.unit().size());
            for (int symbol : dfa.alphabet().word(run.unit())) {
                state = dfa.targets(state, symbol)[0];
            }
        }
        int tail = copies.getOrDefault(state, 0);
        Map<Integer, Formula> when = new LinkedHashMap<>();
        copies.forEach((each, count) -> when.put(
                each,
                count < tail
                        ? Formula.equal(run.count(), Linear.of(count))
                        : Formula.atLeast(run.count(), count)
                                .and(Formula.multiple(run.count().plus(-count), copies.size() - tail))));
        return when;
    }

    /** By the Parikh image of the grammar's words that have the same runs. */
    Formula generated(Cfg grammar, RunWord word) {
        BoundedForm form = BoundedForm.of(word);
        List<Linear> counts = word.runs().stream()
                .map(RunWord.Run::count)
                .filter(count -> !count.equals(Linear.of(1)))
                .toList();
        return form.counting()
                .sumsOn(grammar, budget)
                .formula(counts.size(), budget)
                .substituted(counts::get);
    }
}
