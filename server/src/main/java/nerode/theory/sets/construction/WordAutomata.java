package nerode.theory.sets.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.LimitReached;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;
import nerode.theory.sets.Assignment;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.Condition;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.Linearization;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;
import nerode.theory.sets.SetBuilder;

/** Finite automata for the conditions on one word variable, over the symbols of that variable. */
final class WordAutomata {
    private final SetBuilder set;
    private final String name;
    private final Alphabet symbols;
    private final Budget budget;
    private final IdentityHashMap<Condition, Optional<Nfa>> known = new IdentityHashMap<>();

    WordAutomata(SetBuilder set, String name, Alphabet symbols, Budget budget) {
        this.set = set;
        this.name = name;
        this.symbols = symbols;
        this.budget = budget;
    }

    /** With no ε-move and no useless state, and minimal unless that is much larger. */
    static Nfa small(Nfa nfa, Budget budget) {
        try {
            return Minimization.partial(nfa, budget.atMost(200L * (nfa.moveCount() + 100)))
                    .machine();
        } catch (LimitReached tooLarge) {
            return Cleanup.trim(Cleanup.withoutEpsilon(nfa, budget), budget).machine();
        }
    }

    /** In halves, so that a long list is not copied again for each member. */
    static Nfa joined(boolean conjoined, List<Nfa> parts, Alphabet symbols, Budget budget) {
        if (parts.size() <= 1) {
            return !parts.isEmpty()
                    ? parts.get(0)
                    : conjoined ? NfaOperations.everything(symbols) : new CountingAutomaton(symbols).withoutWeights();
        }
        Nfa left = joined(conjoined, parts.subList(0, parts.size() / 2), symbols, budget);
        Nfa right = joined(conjoined, parts.subList(parts.size() / 2, parts.size()), symbols, budget);
        return small(
                conjoined ? NfaOperations.intersect(left, right, budget) : NfaOperations.union(left, right, budget),
                budget);
    }

    /** The same words as far as they are over these symbols. */
    static Nfa restricted(Nfa nfa, Alphabet symbols) {
        Nfa.Builder builder = new Nfa.Builder(symbols, nfa.stateCount());
        Arrays.stream(nfa.starts()).forEach(builder::addStart);
        Arrays.stream(nfa.finals()).forEach(builder::addFinal);
        nfa.forEachMove((from, symbol, to) -> {
            if (symbol == Nfa.EPSILON || symbols.contains(nfa.alphabet().name(symbol))) {
                builder.addMove(
                        from,
                        symbol == Nfa.EPSILON
                                ? symbol
                                : symbols.indexOf(nfa.alphabet().name(symbol)),
                        to);
            }
        });
        return builder.build();
    }

    /** Empty unless each part of the condition is found to be regular. */
    Optional<Nfa> of(Condition condition) {
        Optional<Nfa> nfa = known.get(condition);
        if (nfa == null) {
            nfa = OutOfReach.attempt(() -> small(build(condition), budget));
            known.put(condition, nfa);
        }
        return nfa;
    }

    Nfa required(Condition condition) {
        return of(condition).orElseThrow(OutOfReach::new);
    }

    private Nfa build(Condition condition) {
        if (condition.isArithmetic()
                && condition.quantities().flatMap(Quantity::parts).noneMatch(Quantity.Numeral.class::isInstance)) {
            return counted(NfaOperations.everything(symbols), condition, Optional.empty())
                    .regular(budget);
        } else if (condition instanceof Condition.Joined joined) {
            return joined(
                    joined.conjoined(),
                    joined.parts().stream().map(this::required).toList(),
                    symbols,
                    budget);
        } else if (condition instanceof Condition.Not not) {
            return not.denied() instanceof Condition.Some some
                            && some.body().isArithmetic()
                            && some.where() != Condition.Part.SUBSTRING
                    ? everyPart(some)
                    : NfaOperations.complement(required(not.denied()), budget);
        } else if (condition instanceof Condition.In in) {
            return about(
                    in.word(),
                    restricted(set.ranges().get(in.range()).automaton(budget).orElseThrow(OutOfReach::new), symbols));
        } else if (condition instanceof Condition.Same same) {
            boolean first = Piece.wordOf(same.word()).isEmpty();
            return about(first ? same.word() : same.other(), only(first ? same.other() : same.word()));
        } else if (condition instanceof Condition.Has has) {
            return about(has.word(), padded(has.where(), only(has.part())));
        } else if (condition instanceof Condition.Some some) {
            return inside(some)
                    .of(some.body())
                    .map(part -> about(some.word(), padded(some.where(), part)))
                    .orElseGet(() -> some.where() == Condition.Part.SUBSTRING
                            ? about(
                                    some.word(),
                                    padded(some.where(), inside(some).climbs(some.body())))
                            : NfaOperations.complement(everyPart(some), budget));
        }
        return condition instanceof Condition.Places places ? places(places) : numeral(condition);
    }

    WordAutomata inside(Condition.Some some) {
        return new WordAutomata(set, some.variable(), symbols, budget);
    }

    /**
     * For a condition that asks some balance of symbols to reach a height, words of which every such word has one as a
     * substring: those in which the balance climbs there from its lowest point.
     */
    private Nfa climbs(Condition condition) {
        OutOfReach.unless(condition.isArithmetic()
                && condition
                        .quantities()
                        .flatMap(Quantity::parts)
                        .noneMatch(part -> part instanceof Quantity.Count count
                                && count.part().size() > 1));
        CountedLanguage all = counted(NfaOperations.everything(symbols), condition, Optional.empty());
        List<Nfa> ways = new ArrayList<>();
        for (List<Formula.Atom> atoms : new Presburger(budget).cases(all.atEnd())) {
            OutOfReach.unless(atoms.size() == 1 && atoms.get(0).test() == Formula.Test.NOT_NEGATIVE);
            Linear excess = atoms.get(0).term();
            long step = excess.variables()
                    .mapToLong(counter -> Math.abs(excess.factorOf(counter)))
                    .sum();
            Formula between = Formula.atLeast(excess.withoutConstant(), 0)
                    .and(Formula.atMost(excess.withoutConstant(), Linear.of(Math.abs(excess.constant()) + step)));
            ways.add(new CountedLanguage(all.automaton(), atoms.get(0), between).regular(budget));
        }
        return joined(false, ways, symbols, budget);
    }

    /** The words in which no prefix, or no suffix, meets some arithmetic. */
    private Nfa everyPart(Condition.Some some) {
        Nfa nfa = counted(NfaOperations.everything(symbols), Condition.all(List.of()), Optional.of(some))
                .regular(budget);
        return some.where() == Condition.Part.SUFFIX ? NfaOperations.reverse(nfa, budget) : nfa;
    }

    /**
     * The words of a machine that meet some arithmetic.
     *
     * @param forbidden what no part may meet; if it is about suffixes, the result reads the words backwards
     */
    CountedLanguage counted(Nfa machine, Condition arithmetic, Optional<Condition.Some> forbidden) {
        Condition always = forbidden
                .map(some -> {
                    OutOfReach.unless(some.where() != Condition.Part.SUBSTRING
                            && some.word().equals(Piece.variable(name))
                            && Set.of(some.variable()).containsAll(some.body().variables()));
                    return some.body()
                            .substituted(some.variable(), some.word(), 0)
                            .negated();
                })
                .orElse(Condition.all(List.of()));
        OutOfReach.unless(Set.of(name).containsAll(arithmetic.variables()));
        boolean backwards =
                forbidden.filter(some -> some.where() == Condition.Part.SUFFIX).isPresent();
        Nfa reader = backwards ? small(NfaOperations.reverse(machine, budget), budget) : machine;
        Tally tally = new Tally(budget);
        Formula atEnd = tally.formula(arithmetic);
        Formula throughout = tally.formula(always);
        CountingAutomaton automaton = new CountingAutomaton(symbols);
        tally.append(automaton, 0, reader, (state, variable) -> true, backwards).forEach((state, own) -> {
            if (reader.isFinal(state)) {
                own.forEach(automaton::addFinal);
            }
        });
        return new CountedLanguage(automaton, atEnd, throughout);
    }

    /** The variable's values for which a pattern that is just it, either way round, is accepted. */
    private Nfa about(List<Piece> word, Nfa nfa) {
        Optional<List<String>> fixed = Piece.wordOf(word);
        if (fixed.isPresent()) {
            OutOfReach.unless(fixed.get().stream().allMatch(symbols::contains));
            return joined(KnownLanguage.of(nfa).contains(fixed.get(), budget), List.of(), symbols, budget);
        }
        Piece.Variable variable =
                Piece.lone(word).filter(own -> own.name().equals(name)).orElseThrow(OutOfReach::new);
        return variable.reversed() ? NfaOperations.reverse(nfa, budget) : nfa;
    }

    private Nfa only(List<Piece> pattern) {
        List<String> word = Piece.wordOf(pattern).orElseThrow(OutOfReach::new);
        return restricted(
                new BoundedForm(word.isEmpty() ? List.of() : List.of(new BoundedForm.Factor(word, false))).automaton(),
                symbols);
    }

    private Nfa padded(Condition.Part where, Nfa part) {
        Nfa any = NfaOperations.everything(symbols);
        Nfa begun = where == Condition.Part.PREFIX ? part : NfaOperations.concat(any, part, budget);
        return where == Condition.Part.SUFFIX ? begun : NfaOperations.concat(begun, any, budget);
    }

    private Nfa places(Condition.Places at) {
        Optional<List<String>> letter =
                Piece.wordOf(at.other()).filter(word -> word.size() == 1 && Math.abs(at.otherPlace()) == 1);
        if (letter.isPresent()) {
            return placed(at.word(), at.place(), symbol -> letter.get().contains(symbol) == at.equal());
        }
        List<Nfa> ways = new ArrayList<>();
        for (String symbol : symbols.all()) {
            ways.add(NfaOperations.intersect(
                    placed(at.word(), at.place(), symbol::equals),
                    placed(at.other(), at.otherPlace(), other -> symbol.equals(other) == at.equal()),
                    budget));
        }
        return joined(false, ways, symbols, budget);
    }

    private Nfa placed(List<Piece> word, int place, Predicate<String> wanted) {
        int length = Math.abs(place);
        Limit.STATES.check(length);
        budget.spend((long) length * symbols.size());
        Nfa.Builder builder = new Nfa.Builder(symbols, length + 1);
        builder.addStart(0);
        builder.addFinal(length);
        for (int state = 0; state <= length; state++) {
            for (int symbol = 0; symbol < symbols.size(); symbol++) {
                if (state != length - 1 || wanted.test(symbols.name(symbol))) {
                    builder.addMove(state, symbol, Math.min(length, state + 1));
                }
            }
        }
        return about(word, place > 0 ? builder.build() : NfaOperations.reverse(builder.build(), budget));
    }

    /** A comparison of one numeral with constants needs its value only up to a threshold and a period. */
    private Nfa numeral(Condition leaf) {
        List<Quantity> terms = leaf.quantities()
                .flatMap(Quantity::parts)
                .filter(part -> !(part instanceof Quantity.Applied || part instanceof Quantity.Constant))
                .distinct()
                .toList();
        OutOfReach.unless(terms.size() == 1);
        Quantity.Numeral numeral = (Quantity.Numeral) terms.get(0);
        Linearization linear = new Linearization(1, budget);
        Formula formula = linear.formula(
                leaf, unused -> Linearization.Valued.always(Linear.variable(0)), unused -> Formula.of(false));
        OutOfReach.unless(linear.nonlinear().isEmpty());
        long threshold = formula.atoms()
                .filter(atom -> !atom.isCongruence())
                .mapToLong(atom -> Math.abs(atom.term().constant()) + 1)
                .max()
                .orElse(0);
        long period = formula.periodOf(0);
        Limit.STATES.check(threshold + period);
        Nfa.Builder builder = new Nfa.Builder(symbols, (int) (threshold + period));
        builder.addStart(0);
        for (int value = 0; value < threshold + period; value++) {
            budget.spend(symbols.size());
            if (formula.holdsAt(new long[] {value})) {
                builder.addFinal(value);
            }
            for (int symbol = 0; symbol < symbols.size(); symbol++) {
                int digit = Assignment.digit(symbols.name(symbol), numeral.radix());
                long next = (long) value * numeral.radix() + digit;
                if (digit >= 0) {
                    builder.addMove(
                            value, symbol, (int) (next < threshold ? next : threshold + (next - threshold) % period));
                }
            }
        }
        return about(numeral.word(), builder.build());
    }
}
