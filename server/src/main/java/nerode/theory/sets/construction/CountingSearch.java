package nerode.theory.sets.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.LinearSet;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.arithmetic.Semilinear;
import nerode.theory.closure.Products;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;
import nerode.theory.regular.Word;
import nerode.theory.sets.Condition;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.SetBuilder;

/**
 * Decides whether {@code { w | … }} has a word, where each clause of its condition is regular but for arithmetic on
 * counts and one context-free language. The counts of that language's words are its Parikh image.
 */
public final class CountingSearch {
    private final SetBuilder set;
    private final WordGrammars grammars;
    private final Budget budget;

    private CountingSearch(SetBuilder set, Budget budget) {
        this.set = set;
        this.grammars = WordGrammars.on(set, set.onlyVariable().orElseThrow(OutOfReach::new), budget);
        this.budget = budget;
    }

    /** A shortest word; empty if there is none. Throws {@link OutOfReach} where the set is of another sort. */
    public static Optional<List<String>> shortestWord(SetBuilder given, Budget budget) {
        CountingSearch search = new CountingSearch(given.inlined(budget), budget);
        List<Supplier<Optional<List<String>>>> clauses =
                WordClause.of(search.set.condition(), search.grammars.automata(), search.grammars.symbols(), budget)
                        .stream()
                        .map(search::prepared)
                        .toList();
        return clauses.stream().flatMap(clause -> clause.get().stream()).min(Comparator.comparingInt(List::size));
    }

    /** It is known to be within reach before any clause is solved. */
    private Supplier<Optional<List<String>>> prepared(WordClause clause) {
        List<Condition> others = new ArrayList<>(clause.others());
        List<Condition> arithmetic = new ArrayList<>(clause.arithmetic());
        Optional<Condition.Some> prefix = others.stream()
                .flatMap(other -> other instanceof Condition.Some some
                                && some.where() == Condition.Part.PREFIX
                                && some.body().isArithmetic()
                                && some.word().equals(Piece.variable(grammars.name()))
                        ? Stream.of(some)
                        : Stream.empty())
                .findFirst();
        prefix.ifPresent(some -> {
            others.remove(some);
            arithmetic.add(some.body());
        });
        OutOfReach.unless(others.size() <= 1);
        Tally tally = new Tally(budget);
        Formula formula = tally.formula(Condition.all(arithmetic));
        Linear length = tally.length(grammars.name());
        Cfg grammar = others.isEmpty()
                ? KnownLanguage.of(NfaOperations.everything(grammars.symbols()))
                        .grammar(budget)
                        .orElseThrow()
                : grammars.ofLeaf(others.get(0));
        if (arithmetic.isEmpty()) {
            return () -> Products.firstInBoth(grammar, clause.regular(), budget).map(Word::symbols);
        }
        int size = clause.regular().stateCount();
        Nfa machine = prefix.isPresent() ? inTwoPhases(clause.regular()) : clause.regular();
        CountingAutomaton automaton = new CountingAutomaton(grammars.symbols());
        tally.append(automaton, 0, machine, (state, name) -> name.equals(grammars.name()) || state < size, false)
                .forEach((state, own) -> {
                    if (machine.isFinal(state)) {
                        own.forEach(automaton::addFinal);
                    }
                });
        return () -> leastCounts(automaton.sumsOn(grammar, budget), formula, length, tally.size())
                .map(counts -> {
                    Nfa exactly = new CountedLanguage(automaton, counts, Formula.of(true)).regular(budget);
                    return Products.firstInBoth(grammar, WordAutomata.small(exactly, budget), budget)
                            .orElseThrow()
                            .symbols();
                });
    }

    /** The machine twice, with a free move from the first copy to the second where the prefix ends. */
    private static Nfa inTwoPhases(Nfa machine) {
        int size = machine.stateCount();
        Nfa.Builder builder = new Nfa.Builder(machine.alphabet(), 2 * size);
        Arrays.stream(machine.starts()).forEach(builder::addStart);
        Arrays.stream(machine.finals()).forEach(state -> builder.addFinal(size + state));
        IntStream.range(0, size).forEach(state -> builder.addMove(state, Nfa.EPSILON, size + state));
        machine.forEachMove((from, symbol, to) -> {
            builder.addMove(from, symbol, to);
            builder.addMove(size + from, symbol, size + to);
        });
        return builder.build();
    }

    /** A formula that just the counts of a shortest word meet. */
    private Optional<Formula> leastCounts(Semilinear sums, Formula wanted, Linear length, int dimension) {
        Optional<long[]> best = Optional.empty();
        for (LinearSet linear : sums.sets()) {
            IntFunction<Linear> coordinates = at -> linear.coordinate(at, 0);
            Optional<long[]> own = new Presburger(budget)
                    .least(wanted.substituted(coordinates), length.substituted(coordinates))
                    .map(times -> IntStream.range(0, dimension)
                            .mapToLong(at -> coordinates.apply(at).valueAt(times))
                            .toArray());
            best = Stream.of(best, own).flatMap(Optional::stream).min(Comparator.comparingLong(length::valueAt));
        }
        return best.map(counts -> Formula.all(IntStream.range(0, dimension)
                .mapToObj(at -> Formula.equal(Linear.variable(at), Linear.of(counts[at])))
                .toList()));
    }
}
