package nerode.theory.expression;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.expression.Term.Kind;

/**
 * An expression as a formula gives it, and what the identities make of it. The steps between are found when they are
 * asked for, by running the {@link Algebra} again and putting each part that it replaces into the whole.
 */
public final class Simplification {
    /** The whole expression after one use of these identities. */
    public record Step(Regex expression, Set<Identity> identities) {}

    private final Supplier<Regex> written;
    private final Function<Algebra, Term> calculation;
    private final Term result;

    private Simplification(Supplier<Regex> written, Function<Algebra, Term> calculation, Term result) {
        this.written = written;
        this.calculation = calculation;
        this.result = result;
    }

    public static Simplification of(Regex written, Budget budget) {
        return new Simplification(() -> written, algebra -> algebra.of(written), new Algebra(budget).of(written));
    }

    /** The union of some labels. */
    static Simplification ofUnion(List<Regex> alternatives, Budget budget) {
        return of(alternatives.size() == 1 ? alternatives.get(0) : new Regex.Union(alternatives), budget);
    }

    /** before + into · loop* · outOf, whose result is known. It is written without a ∅ for what is absent. */
    static Simplification ofBypass(Term before, Term into, Term loop, Term outOf, Term result) {
        Supplier<Regex> written = () -> {
            Regex through = new Regex.Concat(
                    loop.is(Kind.EMPTY_SET)
                            ? List.of(into.toRegex(), outOf.toRegex())
                            : List.of(into.toRegex(), new Regex.Star(loop.toRegex()), outOf.toRegex()));
            return before.is(Kind.EMPTY_SET) ? through : new Regex.Union(List.of(before.toRegex(), through));
        };
        return new Simplification(written, algebra -> algebra.bypass(before, into, loop, outOf), result);
    }

    static Simplification ofBypass(Term before, Term into, Term loop, Term outOf, Algebra algebra) {
        return ofBypass(before, into, loop, outOf, algebra.bypass(before, into, loop, outOf));
    }

    /** The same as a coefficient, which is also written without its factors ε, as an unknown alone is. */
    static Simplification ofCoefficient(Term before, Term into, Term loop, Term outOf, Algebra algebra) {
        Supplier<Regex> written = () -> {
            Term rounds = loop.is(Kind.EMPTY_SET) ? Term.EPSILON : Term.starOf(loop);
            Regex through = Term.flatSequence(List.of(into, rounds, outOf)).toRegex();
            return before.is(Kind.EMPTY_SET) ? through : new Regex.Union(List.of(before.toRegex(), through));
        };
        Function<Algebra, Term> calculation = any -> any.bypass(before, into, loop, outOf);
        return new Simplification(written, calculation, calculation.apply(algebra));
    }

    public Regex written() {
        return written.get();
    }

    public Regex result() {
        return result.toRegex();
    }

    Term term() {
        return result;
    }

    /** The last one is the result. There are none if that is the written expression, but for the order of a union. */
    public List<Step> steps(Budget budget) {
        List<Algebra.Use> uses = new ArrayList<>();
        Term simplest = calculation.apply(new Algebra(budget, uses));
        List<Step> steps = new ArrayList<>();
        Set<Identity> first = EnumSet.noneOf(Identity.class);
        Term whole = added(withoutUnits(written(), first), first, steps);
        Set<Identity> unplaced = EnumSet.noneOf(Identity.class);
        for (Algebra.Use use : uses) {
            budget.spend(whole.size());
            Optional<Term> next = replaced(whole, use);
            if (next.isPresent()) {
                whole = added(next.get(), use.identities(), steps);
            } else {
                unplaced.addAll(use.identities());
            }
        }
        // Where a part stood twice, a use may have been put into the wrong copy. What is left is then one step.
        if (!whole.equals(simplest)) {
            uses.stream().filter(use -> unplaced.isEmpty()).forEach(use -> unplaced.addAll(use.identities()));
            steps.add(new Step(simplest.toRegex(), unplaced));
        }
        return steps;
    }

    /** Adds a step if it used an identity, and then one that drops the alternatives which it left repeated. */
    private static Term added(Term term, Set<Identity> identities, List<Step> steps) {
        if (!identities.isEmpty()) {
            steps.add(new Step(term.toRegex(), identities));
        }
        Term distinct = withoutRepeats(term);
        if (!distinct.equals(term)) {
            steps.add(new Step(distinct.toRegex(), Set.of(Identity.REPEATED_ALTERNATIVE)));
        }
        return distinct;
    }

    /** With only union, concatenation and star, and with no ∅ or ε that changes nothing. */
    private static Term withoutUnits(Regex regex, Set<Identity> used) {
        if (regex instanceof Regex.Symbol symbol) {
            return Term.symbol(symbol.name());
        }
        List<Term> parts =
                regex.operands().stream().map(part -> withoutUnits(part, used)).toList();
        if (regex instanceof Regex.Power power) {
            used.add(Identity.POWER);
            return sequence(Term.copies(power.count(), parts.get(0)), used);
        }
        if (regex instanceof Regex.Option) {
            used.add(Identity.OPTION);
            return choice(List.of(Term.EPSILON, parts.get(0)), used);
        }
        if (regex instanceof Regex.Plus) {
            used.add(Identity.PLUS);
            return sequence(List.of(parts.get(0), star(parts.get(0), used)), used);
        }
        if (regex instanceof Regex.Star) {
            return star(parts.get(0), used);
        }
        return regex instanceof Regex.Union || regex instanceof Regex.EmptySet
                ? choice(parts, used)
                : sequence(parts, used);
    }

    private static Term star(Term body, Set<Identity> used) {
        if (body.is(Kind.EMPTY_SET) || body.is(Kind.EPSILON)) {
            used.add(Identity.STAR_OF_NOTHING);
            return Term.EPSILON;
        }
        return Term.starOf(body);
    }

    private static Term sequence(List<Term> factors, Set<Identity> used) {
        if (factors.contains(Term.EMPTY_SET)) {
            used.add(Identity.EMPTY_FACTOR);
            return Term.EMPTY_SET;
        }
        if (factors.contains(Term.EPSILON)) {
            used.add(Identity.EPSILON_FACTOR);
        }
        return Term.flatSequence(factors);
    }

    private static Term choice(List<Term> alternatives, Set<Identity> used) {
        if (alternatives.contains(Term.EMPTY_SET)) {
            used.add(Identity.EMPTY_ALTERNATIVE);
        }
        return Term.flatChoice(alternatives);
    }

    private static Term withoutRepeats(Term term) {
        Stream<Term> parts = term.parts().stream().map(Simplification::withoutRepeats);
        return term.withParts((term.is(Kind.UNION) ? parts.distinct() : parts).toList());
    }

    /** The term with the first place that has what the use replaces, innermost first, replaced. */
    private static Optional<Term> replaced(Term term, Algebra.Use use) {
        Term before = use.before();
        List<Term> parts = new ArrayList<>(term.parts());
        for (int i = 0; i < parts.size(); i++) {
            Optional<Term> inner = parts.get(i).size() < before.size() ? Optional.empty() : replaced(parts.get(i), use);
            if (inner.isPresent()) {
                parts.set(i, inner.get());
                return Optional.of(term.withParts(parts));
            }
        }
        if (term.is(Kind.UNION) && before.is(Kind.UNION) && parts.containsAll(before.parts())) {
            parts.removeAll(before.parts());
            parts.add(use.after());
            return Optional.of(term.withParts(parts));
        }
        int at =
                term.is(Kind.CONCAT) && before.is(Kind.CONCAT) ? Collections.indexOfSubList(parts, before.parts()) : -1;
        if (at >= 0) {
            parts.subList(at, at + before.parts().size()).clear();
            parts.add(at, use.after());
            return Optional.of(term.withParts(parts));
        }
        return term.equals(before) ? Optional.of(use.after()) : Optional.empty();
    }
}
