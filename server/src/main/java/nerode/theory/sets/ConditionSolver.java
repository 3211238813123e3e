package nerode.theory.sets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;

/**
 * Finds values for the variables that a match has left open. Linear conditions are solved at once. Otherwise a variable
 * takes one value after another, for as long as the linear facts allow a larger one.
 */
record ConditionSolver(SetBuilder set, Budget budget) {
    Optional<Assignment> solve(Condition condition, Assignment known) {
        Condition rest = simplified(condition, known);
        if (rest instanceof Condition.Joined joined && joined.parts().isEmpty()) {
            return joined.conjoined() ? Optional.of(known) : Optional.empty();
        }
        List<String> open =
                rest.variables().stream().filter(name -> !known.knows(name)).toList();
        Optional<String> word = open.stream().filter(set.words()::containsKey).findFirst();
        Linearization terms = new Linearization(open.size(), budget);
        List<Condition> unread = new ArrayList<>();
        Formula formula = terms.formula(
                rest.withLeaves(leaf -> isOnNumbers(leaf, known) ? leaf : new Condition.In(List.of(), 0)),
                quantity -> known.value(quantity)
                        .map(value -> Linearization.Valued.always(Linearization.linear(value)))
                        .orElseGet(() -> quantity instanceof Quantity.Unknown unknown
                                ? Linearization.Valued.always(Linear.variable(open.indexOf(unknown.name())))
                                : List.of()),
                leaf -> {
                    unread.add(leaf);
                    return Formula.atLeast(Linear.variable(terms.freshVariable()), 1);
                });
        Presburger solver = new Presburger(budget);
        if (unread.isEmpty() && terms.nonlinear().isEmpty()) {
            return solver.solution(formula).map(values -> {
                Assignment all = known;
                for (int i = 0; i < open.size(); i++) {
                    all = all.with(open.get(i), Linear.variable(i).valueAt(values));
                }
                return all;
            });
        }
        if (word.isPresent()) {
            return solver.isSatisfiable(formula) ? byWords(word.get(), rest, known) : Optional.empty();
        }
        int variable = terms.nonlinear().stream()
                .flatMapToInt(term ->
                        IntStream.concat(term.left().variables(), term.right().variables()))
                .filter(each -> each < open.size())
                .min()
                .orElse(0);
        long[] floors = new long[open.size()];
        for (; ; floors[variable]++) {
            Formula facts = Formula.all(
                    terms.nonlinear().stream().map(term -> term.facts(floors)).toList());
            Linear unknown = Linear.variable(variable);
            Optional<long[]> least =
                    solver.least(formula.and(facts).and(Formula.atLeast(unknown, floors[variable])), unknown);
            if (least.isEmpty()) {
                return Optional.empty();
            }
            floors[variable] = unknown.valueAt(least.get());
            Optional<Assignment> found = solve(rest, known.with(open.get(variable), floors[variable]));
            if (found.isPresent()) {
                return found;
            }
        }
    }

    private static boolean isOnNumbers(Condition leaf, Assignment known) {
        return leaf.isArithmetic()
                && leaf.quantities()
                        .flatMap(Quantity::parts)
                        .filter(part -> part instanceof Quantity.Count || part instanceof Quantity.Numeral)
                        .flatMap(Quantity::variables)
                        .allMatch(known::knows);
    }

    /** For a variable that is repeated no times, and so is free to be any word. */
    private Optional<Assignment> byWords(String name, Condition condition, Assignment known) {
        for (Deque<List<String>> words = new ArrayDeque<>(List.of(List.of())); !words.isEmpty(); ) {
            List<String> word = words.poll();
            Optional<Assignment> found = solve(condition, known.with(name, word));
            if (found.isPresent()) {
                return found;
            }
            set.symbolsOf(name)
                    .all()
                    .forEach(symbol -> words.add(
                            Stream.concat(word.stream(), Stream.of(symbol)).toList()));
            Limit.STATES.check(words.size());
        }
        return Optional.empty();
    }

    /** With every leaf that the values settle taken out. */
    private Condition simplified(Condition condition, Assignment known) {
        budget.spend(2);
        if (condition instanceof Condition.Not not) {
            Condition inner = simplified(not.denied(), known);
            return inner instanceof Condition.Joined joined && joined.parts().isEmpty()
                    ? truth(!joined.conjoined())
                    : inner.negated();
        }
        if (!(condition instanceof Condition.Joined joined)) {
            Optional<Boolean> settled = holds(condition, known);
            return settled.isPresent()
                    ? truth(settled.get())
                    : condition.variables().stream().allMatch(known::knows) ? truth(false) : condition;
        }
        List<Condition> open = new ArrayList<>();
        for (Condition part : joined.parts()) {
            Condition own = simplified(part, known);
            if (!(own instanceof Condition.Joined inner && inner.parts().isEmpty())) {
                open.add(own);
            } else if (inner.conjoined() != joined.conjoined()) {
                return own;
            }
        }
        return new Condition.Joined(joined.conjoined(), open);
    }

    private static Condition truth(boolean value) {
        return new Condition.Joined(value, List.of());
    }

    /** Empty if some term in it has no value, or none yet. */
    private Optional<Boolean> holds(Condition leaf, Assignment known) {
        budget.spend(known.words().values().stream().mapToLong(List::size).sum() / 4);
        if (leaf instanceof Condition.Compared compared) {
            return known.value(compared.left())
                    .flatMap(left -> known.value(compared.right())
                            .map(right -> compared.equal() ? left.equals(right) : left.compareTo(right) <= 0));
        } else if (leaf instanceof Condition.Special special) {
            return known.value(special.number()).map(number -> {
                budget.spend((long) number.bitLength() * number.bitLength());
                return Nonlinear.isSpecial(number, special.prime());
            });
        } else if (leaf instanceof Condition.Same same) {
            return known.word(same.word())
                    .flatMap(word -> known.word(same.other()).map(word::equals));
        } else if (leaf instanceof Condition.In in) {
            return known.word(in.word())
                    .map(word -> set.ranges().get(in.range()).contains(word, budget));
        } else if (leaf instanceof Condition.Has has) {
            return known.word(has.word())
                    .flatMap(word -> known.word(has.part()).map(part -> switch (has.where()) {
                        case PREFIX -> Assignment.standsAt(part, word, 0);
                        case SUFFIX -> Assignment.standsAt(part, word, word.size() - part.size());
                        case SUBSTRING -> part.isEmpty() || Assignment.occurrences(part, word) > 0;
                    }));
        } else if (leaf instanceof Condition.Places at) {
            return known.word(at.word())
                    .flatMap(word -> known.word(at.other())
                            .map(other -> symbolAt(word, at.place())
                                    .flatMap(symbol -> symbolAt(other, at.otherPlace())
                                            .map(second -> symbol.equals(second) == at.equal()))
                                    .orElse(false)));
        }
        Condition.Some some = (Condition.Some) leaf;
        return some.variables().stream().allMatch(known::knows)
                ? known.word(some.word()).map(word -> holdsForSomePart(some, word, known))
                : Optional.empty();
    }

    private boolean holdsForSomePart(Condition.Some some, List<String> word, Assignment known) {
        for (int from = 0; from <= (some.where() == Condition.Part.PREFIX ? 0 : word.size()); from++) {
            for (int to = some.where() == Condition.Part.SUFFIX ? word.size() : from; to <= word.size(); to++) {
                if (solve(some.body(), known.with(some.variable(), word.subList(from, to)))
                        .isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Optional<String> symbolAt(List<String> word, int place) {
        int index = place > 0 ? place - 1 : word.size() + place;
        return index >= 0 && index < word.size() ? Optional.of(word.get(index)) : Optional.empty();
    }
}
