package nerode.theory.sets;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;

/** What a set asks of its variables. */
public sealed interface Condition {
    enum Part {
        PREFIX,
        SUFFIX,
        SUBSTRING
    }

    /** Of all its parts if {@code conjoined}, and else of any. */
    record Joined(boolean conjoined, List<Condition> parts) implements Condition {}

    record Not(Condition denied) implements Condition {}

    /** The left equals the right, or else is at most it. False where either has no value. */
    record Compared(Quantity left, boolean equal, Quantity right) implements Condition {}

    /** It is prime, or else a square. */
    record Special(Quantity number, boolean prime) implements Condition {}

    record Same(List<Piece> word, List<Piece> other) implements Condition {}

    record Has(Part where, List<Piece> word, List<Piece> part) implements Condition {}

    /** @param range its number among the languages that the set names */
    record In(List<Piece> word, int range) implements Condition {}

    /** Both places exist, and their symbols are equal or else differ. Places count from 1, and from the end at −1. */
    record Places(List<Piece> word, int place, boolean equal, List<Piece> other, int otherPlace) implements Condition {}

    /** The body holds with some such part of the word as the variable, whose name is used nowhere outside it. */
    record Some(Part where, List<Piece> word, String variable, Condition body) implements Condition {}

    static Condition all(List<Condition> parts) {
        return parts.size() == 1 ? parts.get(0) : new Joined(true, parts);
    }

    static Condition any(List<Condition> parts) {
        return parts.size() == 1 ? parts.get(0) : new Joined(false, parts);
    }

    default Condition negated() {
        return this instanceof Not not ? not.denied : new Not(this);
    }

    /** The conditions that are not made of others by and, or and not. */
    default Stream<Condition> leaves() {
        if (this instanceof Joined joined) {
            return joined.parts.stream().flatMap(Condition::leaves);
        }
        return this instanceof Not not ? not.denied.leaves() : Stream.of(this);
    }

    default Condition withLeaves(UnaryOperator<Condition> change) {
        if (this instanceof Joined joined) {
            List<Condition> parts = new ArrayList<>();
            joined.parts.forEach(part -> parts.add(part.withLeaves(change)));
            return new Joined(joined.conjoined, parts);
        }
        return this instanceof Not not ? not.denied.withLeaves(change).negated() : change.apply(this);
    }

    /** Whether it only compares numbers. */
    default boolean isArithmetic() {
        return leaves().allMatch(leaf -> leaf instanceof Compared || leaf instanceof Special);
    }

    default Stream<Quantity> quantities() {
        return leaves().flatMap(leaf -> leaf instanceof Compared compared
                ? Stream.of(compared.left, compared.right)
                : leaf instanceof Special special ? Stream.of(special.number) : Stream.empty());
    }

    /** Its free word and number variables. */
    default Set<String> variables() {
        Set<String> names = new LinkedHashSet<>();
        quantities().flatMap(Quantity::variables).forEach(names::add);
        leaves().forEach(leaf -> {
            leaf.withWords(word -> {
                Piece.variablesOf(word).forEach(names::add);
                return word;
            });
            if (leaf instanceof Some some) {
                some.body.variables().stream()
                        .filter(name -> !name.equals(some.variable))
                        .forEach(names::add);
            }
        });
        return names;
    }

    /** With a pattern in the place of a word variable, and the ranges numbered from {@code firstRange} on. */
    default Condition substituted(String name, List<Piece> value, int firstRange) {
        return withLeaves(leaf -> {
            Condition changed = leaf.withWords(word -> Piece.substituted(word, name, value));
            if (changed instanceof Compared compared) {
                return new Compared(
                        compared.left.substituted(name, value),
                        compared.equal,
                        compared.right.substituted(name, value));
            } else if (changed instanceof Special special) {
                return new Special(special.number.substituted(name, value), special.prime);
            } else if (changed instanceof Some some) {
                return new Some(some.where, some.word, some.variable, some.body.substituted(name, value, firstRange));
            }
            return changed instanceof In in ? new In(in.word, in.range + firstRange) : changed;
        });
    }

    private Condition withWords(UnaryOperator<List<Piece>> change) {
        if (this instanceof Same same) {
            return new Same(change.apply(same.word), change.apply(same.other));
        } else if (this instanceof Has has) {
            return new Has(has.where, change.apply(has.word), change.apply(has.part));
        } else if (this instanceof In in) {
            return new In(change.apply(in.word), in.range);
        } else if (this instanceof Places at) {
            return new Places(change.apply(at.word), at.place, at.equal, change.apply(at.other), at.otherPlace);
        }
        return this instanceof Some some
                ? new Some(some.where, change.apply(some.word), some.variable, some.body)
                : this;
    }

    /** Conjunctions whose disjunction it is. Their members are conditions that are to be kept whole, leaves, or the negations of those. */
    default List<List<Condition>> clauses(Predicate<Condition> keptWhole, Budget budget) {
        boolean denied = this instanceof Not;
        Condition plain = denied ? negated() : this;
        if (!(plain instanceof Joined joined) || keptWhole.test(plain)) {
            return List.of(List.of(this));
        }
        boolean conjoined = joined.conjoined != denied;
        List<List<Condition>> clauses = new ArrayList<>(conjoined ? List.of(List.of()) : List.of());
        for (Condition part : joined.parts) {
            List<List<Condition>> own = (denied ? part.negated() : part).clauses(keptWhole, budget);
            Limit.CASES.check(conjoined ? (long) clauses.size() * own.size() : clauses.size() + own.size());
            budget.spend((long) clauses.size() * own.size());
            if (conjoined) {
                clauses = clauses.stream()
                        .flatMap(clause -> own.stream()
                                .map(more -> Stream.concat(clause.stream(), more.stream())
                                        .toList()))
                        .toList();
            } else {
                clauses.addAll(own);
            }
        }
        return clauses;
    }
}
