package nerode.theory.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.regular.Nfa;

/**
 * For which values of its variables a {@link RunWord} is in a language, as a formula. Every proof about all n rests on
 * this. Where a condition is not linear, it throws {@link OutOfReach}.
 */
public final class SymbolicMembership {
    private static final int MOST_TABULATED = 400;

    private final Linearization terms;
    private final RunFormulas runs;
    private final Presburger solver;
    private final Budget budget;

    /** @param variables how many the words that it is asked about may use */
    public SymbolicMembership(int variables, Budget budget) {
        this.terms = new Linearization(variables, budget);
        this.runs = new RunFormulas(terms, budget);
        this.solver = new Presburger(budget);
        this.budget = budget;
    }

    public Formula of(RunWord word, KnownLanguage language) {
        Optional<Nfa> automaton = language.automaton(budget);
        if (automaton.isPresent()) {
            return runs.accepted(automaton.get(), word);
        }
        return language.definition()
                .flatMap(set -> OutOfReach.attempt(() -> closed(() -> open(word, set))))
                .orElseGet(() -> runs.generated(language.grammar(budget).orElseThrow(OutOfReach::new), word));
    }

    /** The word is in the set if this holds for some values of its further variables in which those of {@link #nonlinear} are right. */
    public Formula open(RunWord word, SetBuilder set) {
        Map<String, Linear> numbers = new HashMap<>();
        set.numbers().forEach(name -> numbers.put(name, Linear.variable(terms.freshVariable())));
        List<Formula> ways = new ArrayList<>();
        new Binding(set, numbers, Map.of()).match(set.pattern(), word, Formula.of(true), List.of(), ways);
        return Formula.any(ways);
    }

    public List<Nonlinear> nonlinear() {
        return terms.nonlinear();
    }

    /** Without the variables that were made for it. A term that is not linear must have only a few values to take. */
    private Formula closed(Supplier<Formula> open) {
        int first = terms.nextVariable();
        List<Nonlinear> outer = List.copyOf(nonlinear());
        nonlinear().clear();
        try {
            Formula formula = open.get();
            for (Nonlinear term : nonlinear()) {
                formula = formula.and(definition(term, formula).orElseThrow(OutOfReach::new));
            }
            return solver.exists(variable -> variable >= first, formula);
        } finally {
            nonlinear().clear();
            nonlinear().addAll(outer);
        }
    }

    /** Linear conditions that give a term's variable its value, as far as the formula can tell. */
    public Optional<Formula> definition(Nonlinear term, Formula formula) {
        return OutOfReach.attempt(() -> table(term, formula)).or(() -> OutOfReach.attempt(() -> capped(term, formula)));
    }

    /** A product that is only compared with constants may stop growing just beyond them. */
    private Formula capped(Nonlinear term, Formula formula) {
        List<Formula.Atom> uses = formula.atoms()
                .filter(atom -> atom.term().factorOf(term.variable()) != 0)
                .toList();
        long cap = 1
                + uses.stream()
                        .mapToLong(atom -> Math.abs(atom.term().constant()))
                        .max()
                        .orElse(0);
        OutOfReach.unless(term.form() == Nonlinear.Form.PRODUCT
                && cap <= MOST_TABULATED
                && nonlinear().size() == 1
                && uses.stream()
                        .allMatch(atom ->
                                !atom.isCongruence() && atom.term().variables().count() == 1));
        Linear value = Linear.variable(term.variable());
        List<Formula> cases = new ArrayList<>();
        for (long left = 1; left < cap; left++) {
            cases.add(Formula.equal(term.left(), Linear.of(left))
                    .and(Formula.equal(value, term.right().times(left))));
        }
        cases.add(Formula.atMost(term.left(), Linear.ZERO)
                .or(Formula.atMost(term.right(), Linear.ZERO))
                .and(Formula.equal(value, Linear.ZERO)));
        cases.add(Formula.all(List.of(
                Formula.atLeast(term.left(), cap),
                Formula.atLeast(term.right(), 1),
                Formula.equal(value, Linear.of(cap)))));
        return Formula.any(cases);
    }

    private Formula table(Nonlinear term, Formula formula) {
        List<Map.Entry<Formula, long[]>> rows = List.of(Map.entry(Formula.of(true), new long[term.variable()]));
        for (int variable : IntStream.concat(
                        term.left().variables(), term.right().variables())
                .distinct()
                .toArray()) {
            long bound = solver.boundOf(variable, formula.and(term.facts(new long[0])))
                    .orElseThrow(OutOfReach::new);
            OutOfReach.unless(bound <= MOST_TABULATED && bound * rows.size() <= MOST_TABULATED);
            rows = rows.stream()
                    .flatMap(row -> LongStream.range(0, bound).mapToObj(value -> {
                        long[] values = row.getValue().clone();
                        values[variable] = value;
                        return Map.entry(
                                row.getKey().and(Formula.equal(Linear.variable(variable), Linear.of(value))), values);
                    }))
                    .toList();
        }
        return Formula.any(rows.stream()
                .map(row -> row.getKey()
                        .and(Formula.equal(
                                Linear.variable(term.variable()), Linearization.linear(term.valueAt(row.getValue())))))
                .toList());
    }

    /** A set, with the values that its variables have so far. */
    private final class Binding {
        private final SetBuilder set;
        private final Map<String, Linear> numbers;
        private final Map<String, RunWord> words;

        Binding(SetBuilder set, Map<String, Linear> numbers, Map<String, RunWord> words) {
            this.set = set;
            this.numbers = numbers;
            this.words = words;
        }

        private Binding with(String name, RunWord word) {
            Map<String, RunWord> more = new HashMap<>(words);
            more.put(name, word);
            return new Binding(set, numbers, more);
        }

        /** @param repeats each repeated piece with the part of the word that it must spell, once all variables have values */
        void match(
                List<Piece> pieces,
                RunWord rest,
                Formula guard,
                List<Map.Entry<Piece.Repeated, RunWord>> repeats,
                List<Formula> ways) {
            if (guard.is(false) || !solver.isSatisfiable(guard)) {
                return;
            }
            if (pieces.isEmpty()) {
                Formula spelt = guard.and(Formula.equal(rest.length(), Linear.ZERO));
                for (Map.Entry<Piece.Repeated, RunWord> repeat : repeats) {
                    spelt = spelt.and(spells(repeat.getKey(), repeat.getValue()));
                }
                ways.add(spelt.is(false) ? spelt : spelt.and(formula(set.condition())));
                Limit.CASES.check(ways.size());
                return;
            }
            List<Piece> later = pieces.subList(1, pieces.size());
            Piece piece = pieces.get(0);
            if (piece instanceof Piece.Letters letters) {
                rest.after(letters.symbols(), budget)
                        .forEach(cut -> match(later, cut.after(), guard.and(cut.guard()), repeats, ways));
                return;
            }
            for (RunWord.Cut cut : later.isEmpty()
                    ? List.of(new RunWord.Cut(Formula.of(true), rest, rest.part(0, 0)))
                    : rest.cuts(terms.freshVariable())) {
                Formula sofar = guard.and(cut.guard());
                if (piece instanceof Piece.Repeated repeated) {
                    Alphabet symbols = new Alphabet(unitOf(repeated));
                    match(
                            later,
                            cut.after(),
                            sofar.and(RunFormulas.isOver(cut.before(), symbols)),
                            Stream.concat(repeats.stream(), Stream.of(Map.entry(repeated, cut.before())))
                                    .toList(),
                            ways);
                } else if (piece instanceof Piece.Variable variable && !words.containsKey(variable.name())) {
                    with(variable.name(), variable.reversed() ? cut.before().reversed() : cut.before())
                            .match(
                                    later,
                                    cut.after(),
                                    sofar.and(RunFormulas.isOver(cut.before(), set.symbolsOf(variable.name()))),
                                    repeats,
                                    ways);
                } else {
                    match(later, cut.after(), sofar.and(runs.same(cut.before(), word(List.of(piece)))), repeats, ways);
                }
            }
        }

        private List<String> unitOf(Piece.Repeated repeated) {
            return Piece.wordOf(repeated.body()).orElseThrow(OutOfReach::new);
        }

        private Formula spells(Piece.Repeated repeated, RunWord part) {
            List<String> unit = unitOf(repeated);
            Formula copies = unit.size() <= 1
                    ? Formula.of(true)
                    : runs.accepted(new BoundedForm(List.of(new BoundedForm.Factor(unit, true))).automaton(), part);
            return copies.and(Formula.any(terms.cases(repeated.exponent(), this::value).stream()
                    .map(count -> Formula.all(List.of(
                            count.guard(),
                            Formula.atLeast(count.value(), 0),
                            Formula.equal(part.length(), count.value().times(unit.size())))))
                    .toList()));
        }

        private Formula formula(Condition condition) {
            return terms.formula(condition, this::value, this::ofWords);
        }

        private List<Linearization.Valued> value(Quantity quantity) {
            if (quantity instanceof Quantity.Unknown unknown) {
                return Linearization.Valued.always(Objects.requireNonNull(numbers.get(unknown.name())));
            }
            OutOfReach.unless(quantity instanceof Quantity.Count);
            return runs.count(((Quantity.Count) quantity).part(), word(((Quantity.Count) quantity).word()));
        }

        private RunWord word(List<Piece> pattern) {
            RunWord all = RunWord.of(List.of());
            for (Piece piece : pattern) {
                if (piece instanceof Piece.Variable variable) {
                    RunWord value = Objects.requireNonNull(words.get(variable.name()));
                    all = all.then(variable.reversed() ? value.reversed() : value);
                } else if (piece instanceof Piece.Repeated repeated) {
                    List<Linearization.Valued> counts = terms.cases(repeated.exponent(), this::value);
                    OutOfReach.unless(counts.size() == 1
                            && counts.get(0)
                                    .guard()
                                    .and(Formula.atLeast(counts.get(0).value(), 0))
                                    .is(true));
                    all = all.then(RunWord.of(unitOf(repeated), counts.get(0).value()));
                } else {
                    all = all.then(RunWord.of(((Piece.Letters) piece).symbols()));
                }
            }
            return all;
        }

        private Formula ofWords(Condition leaf) {
            if (leaf instanceof Condition.Same same) {
                return runs.same(word(same.word()), word(same.other()));
            } else if (leaf instanceof Condition.In in) {
                return of(word(in.word()), set.ranges().get(in.range()));
            } else if (leaf instanceof Condition.Places at) {
                RunWord word = word(at.word());
                RunWord other = word(at.other());
                return RunFormulas.symbolsAgree(
                        word, index(word, at.place()), at.equal(), other, index(other, at.otherPlace()));
            } else if (leaf instanceof Condition.Has has) {
                RunWord word = word(has.word());
                return Piece.wordOf(has.part())
                        .map(part -> has(has.where(), word, part))
                        .orElseGet(() -> forSome(has.where(), word, part -> runs.same(part, word(has.part()))));
            }
            Condition.Some some = (Condition.Some) leaf;
            return forSome(
                    some.where(),
                    word(some.word()),
                    part -> with(some.variable(), part).formula(some.body()));
        }

        private Linear index(RunWord word, int place) {
            return place > 0 ? Linear.of(place - 1L) : word.length().plus(place);
        }

        private Formula has(Condition.Part where, RunWord word, List<String> part) {
            if (where == Condition.Part.SUFFIX) {
                return has(Condition.Part.PREFIX, word.reversed(), Piece.backwards(part));
            }
            return Formula.any(
                    where == Condition.Part.PREFIX || part.isEmpty()
                            ? word.after(part, budget).stream()
                                    .map(RunWord.Cut::guard)
                                    .toList()
                            : runs.count(part, word).stream()
                                    .map(count -> count.guard().and(Formula.atLeast(count.value(), 1)))
                                    .toList());
        }

        private Formula forSome(Condition.Part where, RunWord word, Function<RunWord, Formula> body) {
            return closed(() -> Formula.any(word.cuts(terms.freshVariable()).stream()
                    .map(cut -> cut.guard()
                            .and(
                                    switch (where) {
                                        case PREFIX -> body.apply(cut.before());
                                        case SUFFIX -> body.apply(cut.after());
                                        case SUBSTRING -> forSome(Condition.Part.PREFIX, cut.after(), body);
                                    }))
                    .toList()));
        }
    }
}
