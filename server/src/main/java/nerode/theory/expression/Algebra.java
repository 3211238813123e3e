package nerode.theory.expression;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.theory.Budget;
import nerode.theory.expression.Term.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Union, concatenation and star that apply the identities of regular expressions (Salomaa, "Two complete axiom systems
 * for the algebra of regular events", 1966) wherever they shorten the result. Each keeps the language.
 */
final class Algebra {
    /** Wider unions are only freed of repeats: comparing every two alternatives would cost more than it saves. */
    private static final int MOST_ALTERNATIVES_COMPARED = 16;

    /** How far the recursive identities look into their operands. */
    private static final int MOST_LEVELS = 8;

    /** Some part of an expression has been replaced by an equal one. */
    record Use(Term before, Term after, Set<Identity> identities) {}

    private final Budget budget;

    /** The identities applied so far, but for those of ∅, ε and repeats; absent where nobody asks. */
    private final @Nullable List<Use> uses;

    Algebra(Budget budget) {
        this(budget, null);
    }

    Algebra(Budget budget, @Nullable List<Use> uses) {
        this.budget = budget;
        this.uses = uses;
    }

    /** An expression as it was written, simplified from the inside out. */
    Term of(Regex regex) {
        budget.spend();
        if (regex instanceof Regex.Symbol symbol) {
            return Term.symbol(symbol.name());
        }
        List<Term> parts = regex.operands().stream().map(this::of).toList();
        if (regex instanceof Regex.Power power) {
            return concat(Term.copies(power.count(), parts.get(0)).toArray(Term[]::new));
        }
        if (regex instanceof Regex.Option) {
            return union(List.of(Term.EPSILON, parts.get(0)));
        }
        if (regex instanceof Regex.Repeat) {
            return regex instanceof Regex.Star ? star(parts.get(0)) : concat(parts.get(0), star(parts.get(0)));
        }
        return regex instanceof Regex.Union || regex instanceof Regex.EmptySet
                ? union(parts)
                : concat(parts.toArray(Term[]::new));
    }

    /** before + into · loop* · outOf. */
    Term bypass(Term before, Term into, Term loop, Term outOf) {
        return into.is(Kind.EMPTY_SET) || outOf.is(Kind.EMPTY_SET)
                ? before
                : union(List.of(before, concat(concat(into, star(loop)), outOf)));
    }

    /** ∅r = ∅, εr = r, and r*s = sr* = r* where s holds ε and lies within r*. */
    Term concat(Term... terms) {
        List<Term> factors = new ArrayList<>();
        for (Term term : terms) {
            if (term.is(Kind.EMPTY_SET)) {
                return term;
            }
            budget.spend(1L + term.factors().size());
            for (Term factor : term.factors()) {
                while (!factors.isEmpty() && absorbs(factor, last(factors))) {
                    noteAbsorbed(last(factors), factor, factor);
                    factors.remove(factors.size() - 1);
                }
                if (factors.isEmpty() || !absorbs(last(factors), factor)) {
                    factors.add(factor);
                } else {
                    noteAbsorbed(last(factors), factor, last(factors));
                }
            }
        }
        return Term.sequenceOf(factors);
    }

    private void noteAbsorbed(Term left, Term right, Term star) {
        if (uses != null) {
            Term other = star.equals(left) ? right : left;
            boolean optional = other.equals(Term.flatChoice(List.of(Term.EPSILON, star.body())));
            Identity identity = other.equals(star)
                    ? Identity.STAR_BESIDE_STAR
                    : optional ? Identity.OPTION_BESIDE_STAR : Identity.INCLUDED_BESIDE_STAR;
            uses.add(new Use(Term.sequenceOf(List.of(left, right)), star, Set.of(identity)));
        }
    }

    private boolean absorbs(Term star, Term neighbour) {
        return star.is(Kind.STAR) && neighbour.isNullable() && isWithin(neighbour, star, MOST_LEVELS);
    }

    /** ∅* = ε* = ε, (ε+r)* = (r*)* = (rr*)* = r*, and (r*+s)* = (r*s*)* = (r+s)*. */
    Term star(Term body) {
        List<Term> pieces = new ArrayList<>();
        Set<Identity> identities = EnumSet.noneOf(Identity.class);
        addStarredPieces(body, pieces, identities);
        if (uses != null && !identities.isEmpty() && !body.is(Kind.EPSILON)) {
            uses.add(new Use(
                    Term.starOf(body),
                    Term.starOf(Term.flatChoice(pieces)),
                    body.is(Kind.STAR) ? Set.of(Identity.STAR_OF_STAR) : identities));
        }
        Term simpler = union(pieces);
        return simpler.is(Kind.EMPTY_SET) ? Term.EPSILON : Term.starOf(simpler);
    }

    /** Adds terms without ε whose union has the same star as this one (Brüggemann-Klein's star normal form, 1993). */
    private void addStarredPieces(Term term, List<Term> pieces, Set<Identity> identities) {
        budget.spend();
        Term same = asStarWithEpsilon(term).orElse(term);
        if (same.is(Kind.STAR)) {
            identities.add(same.equals(term) ? Identity.STAR_UNDER_STAR : Identity.PLUS_UNDER_STAR);
            addStarredPieces(same.body(), pieces, identities);
        } else if (same.is(Kind.UNION) || same.isNullable()) {
            if (!same.is(Kind.UNION)) {
                identities.add(same.is(Kind.EPSILON) ? Identity.EPSILON_UNDER_STAR : Identity.SEQUENCE_UNDER_STAR);
            }
            for (Term part : same.is(Kind.UNION) ? same.alternatives() : same.factors()) {
                addStarredPieces(part, pieces, identities);
            }
        } else {
            pieces.add(same);
        }
    }

    /** r* for rr* or r*r: what the term is once ε is added to it. */
    private static Optional<Term> asStarWithEpsilon(Term term) {
        List<Term> factors = term.factors();
        if (factors.size() < 2) {
            return Optional.empty();
        }
        if (isStarOf(factors.get(0), factors.subList(1, factors.size()))) {
            return Optional.of(factors.get(0));
        }
        return Optional.of(last(factors)).filter(star -> isStarOf(star, factors.subList(0, factors.size() - 1)));
    }

    private static boolean isStarOf(Term star, List<Term> factors) {
        return star.is(Kind.STAR) && star.body().factors().equals(factors);
    }

    /** ∅+r = r, r+s = s where r lies within s, ε+rr* = r*, and rs+rt = r(s+t) on either side where that is shorter. */
    Term union(List<Term> terms) {
        return union(terms, MOST_LEVELS);
    }

    private Term union(List<Term> terms, int levels) {
        Set<Term> distinct = new LinkedHashSet<>();
        terms.forEach(term -> distinct.addAll(term.alternatives()));
        budget.spend(1L + distinct.size());
        List<Term> alternatives = new ArrayList<>(distinct);
        boolean shrinking = levels > 0 && alternatives.size() <= MOST_ALTERNATIVES_COMPARED;
        while (shrinking) {
            shrinking = mergeAPair(alternatives, levels);
        }
        return Term.choiceOf(alternatives);
    }

    private boolean mergeAPair(List<Term> alternatives, int levels) {
        for (Term x : alternatives) {
            for (Term y : alternatives) {
                Optional<Term> merged = x.equals(y) ? Optional.empty() : merge(x, y, levels);
                if (merged.isPresent()) {
                    alternatives.removeAll(List.of(x, y));
                    merged.get().alternatives().stream()
                            .filter(part -> !alternatives.contains(part))
                            .forEach(alternatives::add);
                    return true;
                }
            }
        }
        return false;
    }

    /** Something shorter than x+y, so that merging comes to an end. */
    private Optional<Term> merge(Term x, Term y, int levels) {
        if (isWithin(x, y, MOST_LEVELS)) {
            noteMerged(x, y, y, Identity.INCLUDED_ALTERNATIVE);
            return Optional.of(y);
        }
        int noted = uses == null ? 0 : uses.size();
        Optional<Term> merged = (x.is(Kind.EPSILON) ? asStarWithEpsilon(y) : factorOut(x, y, levels))
                .filter(term -> term.size() <= x.size() + y.size());
        if (merged.isPresent() && x.is(Kind.EPSILON)) {
            noteMerged(x, y, merged.get(), Identity.UNROLLED_STAR);
        } else if (merged.isEmpty() && uses != null) {
            uses.subList(noted, uses.size()).clear();
        }
        return merged;
    }

    private void noteMerged(Term x, Term y, Term merged, Identity identity) {
        if (uses != null) {
            uses.add(new Use(Term.choiceOf(List.of(x, y)), merged, Set.of(identity)));
        }
    }

    private Optional<Term> factorOut(Term one, Term other, int levels) {
        List<Term> x = one.factors();
        List<Term> y = other.factors();
        int most = Math.min(x.size(), y.size());
        int prefix = 0;
        while (prefix < most && x.get(prefix).equals(y.get(prefix))) {
            prefix++;
        }
        int suffix = 0;
        while (prefix + suffix < most && x.get(x.size() - 1 - suffix).equals(y.get(y.size() - 1 - suffix))) {
            suffix++;
        }
        if (prefix + suffix == 0) {
            return Optional.empty();
        }
        List<Term> middles = List.of(
                Term.sequenceOf(x.subList(prefix, x.size() - suffix)),
                Term.sequenceOf(y.subList(prefix, y.size() - suffix)));
        Term front = Term.sequenceOf(x.subList(0, prefix));
        Term back = Term.sequenceOf(x.subList(x.size() - suffix, x.size()));
        if (uses != null) {
            noteMerged(
                    one,
                    other,
                    Term.flatSequence(List.of(front, Term.flatChoice(middles), back)),
                    suffix == 0 ? Identity.COMMON_PREFIX : prefix == 0 ? Identity.COMMON_SUFFIX : Identity.COMMON_ENDS);
        }
        return Optional.of(concat(front, union(middles, levels - 1), back));
    }

    /** True only if every word of x is in y; it may miss an inclusion that their shapes do not show. */
    private boolean isWithin(Term x, Term y, int levels) {
        budget.spend();
        if (x.equals(y) || (x.is(Kind.EPSILON) && y.isNullable())) {
            return true;
        }
        if (levels == 0) {
            return false;
        }
        if (x.is(Kind.UNION)) {
            return allWithin(x.alternatives(), y, levels - 1);
        }
        if (y.is(Kind.UNION)) {
            return y.alternatives().stream().anyMatch(alternative -> isWithin(x, alternative, levels - 1));
        }
        if (!y.is(Kind.STAR)) {
            return false;
        }
        if (x.is(Kind.STAR)) {
            return isWithin(x.body(), y, levels - 1);
        }
        return isWithin(x, y.body(), levels - 1) || (x.is(Kind.CONCAT) && allWithin(x.factors(), y, levels - 1));
    }

    private boolean allWithin(List<Term> terms, Term y, int levels) {
        return terms.stream().allMatch(term -> isWithin(term, y, levels));
    }

    private static Term last(List<Term> terms) {
        return terms.get(terms.size() - 1);
    }
}
