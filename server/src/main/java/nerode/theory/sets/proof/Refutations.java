package nerode.theory.sets.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.arithmetic.Formula;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.Condition;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;
import nerode.theory.sets.SymbolicMembership;

/** Searches for a proof that a language is outside a class. Finding none shows nothing. */
public record Refutations(KnownLanguage language, String name, Budget budget) {
    public Optional<ClassProof> notRegular() {
        return search(form -> OutOfReach.attempt(() -> formula(form))
                .map(formula -> form.stars() < 2
                        ? Optional.<ClassProof>empty()
                        : new FoolingFamily(language, name, form, formula, budget).find())
                .orElseGet(() -> bySparseCounts(form)
                        .map(proof -> proof.followedBy(List.of(
                                "Every regular language is context-free, so " + name + " is not regular either.")))));
    }

    public Optional<ClassProof> notContextFree() {
        boolean linear = language.definition().stream()
                .flatMap(set -> Stream.concat(
                        set.condition().leaves(),
                        Piece.within(set.pattern())
                                .flatMap(piece -> piece instanceof Piece.Repeated repeated
                                        ? Stream.of(
                                                new Condition.Compared(repeated.exponent(), true, repeated.exponent()))
                                        : Stream.empty())))
                .allMatch(Refutations::isPlainlyLinear);
        // With fewer than three blocks, linear conditions give a context-free language.
        return search(form -> linear && form.stars() < 3
                ? Optional.empty()
                : OutOfReach.attempt(() -> formula(form))
                        .map(formula -> new BlockPumping(name, form, formula, isWhole(form), budget).find())
                        .orElseGet(() -> bySparseCounts(form)));
    }

    private static boolean isPlainlyLinear(Condition leaf) {
        return !(leaf instanceof Condition.Special)
                && leaf.quantities()
                        .flatMap(Quantity::parts)
                        .noneMatch(part -> part instanceof Quantity.Applied applied
                                && applied.operator() != Quantity.Operator.PLUS
                                && applied.operator() != Quantity.Operator.MINUS);
    }

    private Optional<ClassProof> search(Function<BoundedForm, Optional<ClassProof>> method) {
        return TrialForms.of(language, budget)
                .flatMap(form -> method.apply(form).stream())
                .findFirst();
    }

    private Formula formula(BoundedForm form) {
        return new SymbolicMembership(form.stars(), budget).of(form.word(), language);
    }

    private boolean isWhole(BoundedForm form) {
        return BoundedForm.of(language, budget).equals(Optional.of(form));
    }

    private Optional<ClassProof> bySparseCounts(BoundedForm form) {
        return language.definition()
                .flatMap(set -> SparseCounts.of(set, name, form, isWhole(form), budget))
                .flatMap(SparseCounts::notContextFree);
    }
}
