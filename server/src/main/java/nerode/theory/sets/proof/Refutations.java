package nerode.theory.sets.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.arithmetic.Formula;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.Condition;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.SymbolicMembership;

/** Searches for a proof that a language is outside a class. Finding none shows nothing. */
public record Refutations(KnownLanguage language, String name, Budget budget) {
    private static final long FIRST_STEPS = 400_000;

    /** Looks for a proof on one form. */
    private interface Method {
        Optional<ClassProof> on(BoundedForm form, Formula formula, Budget share);
    }

    public Optional<ClassProof> notRegular() {
        return search(
                2,
                (form, formula, share) -> new FoolingFamily(language, name, form, formula, share).find(),
                List.of("Every regular language is context-free, so " + name + " is not regular either."));
    }

    public Optional<ClassProof> notContextFree() {
        return search(
                3,
                (form, formula, share) -> new BlockPumping(name, form, formula, isWhole(form), share).find(),
                List.of());
    }

    /**
     * A form that takes long is put back, and gets more steps once the others have had theirs.
     *
     * @param fewestStars with fewer, linear conditions give a language of the class
     * @param corollary what follows a proof that a set with other conditions is not context-free
     */
    private Optional<ClassProof> search(int fewestStars, Method method, List<String> corollary) {
        boolean linear = language.definition().map(Refutations::isPlainlyLinear).orElse(true);
        List<BoundedForm> forms = TrialForms.of(language, budget).stream()
                .filter(form -> !linear || form.stars() >= fewestStars)
                .toList();
        for (long steps = FIRST_STEPS; !forms.isEmpty(); steps *= 8) {
            List<BoundedForm> slow = new ArrayList<>();
            for (BoundedForm form : forms) {
                Budget share = budget.atMost(forms.size() == 1 ? Long.MAX_VALUE : steps);
                budget.spend(1024);
                try {
                    Optional<ClassProof> proof = OutOfReach.attempt(
                                    () -> new SymbolicMembership(form.stars(), share).of(form.word(), language))
                            .map(formula -> form.stars() < fewestStars
                                    ? Optional.<ClassProof>empty()
                                    : method.on(form, formula, share))
                            .orElseGet(() -> bySparseCounts(form, share).map(found -> found.followedBy(corollary)));
                    if (proof.isPresent()) {
                        return proof;
                    }
                } catch (LimitReached stop) {
                    if (forms.size() == 1) {
                        throw stop;
                    }
                    slow.addAll(stop.isOfBudget() ? List.of(form) : List.of());
                }
            }
            forms = slow;
        }
        return Optional.empty();
    }

    private static boolean isPlainlyLinear(SetBuilder set) {
        Stream<Quantity> exponents = Piece.within(set.pattern())
                .flatMap(piece ->
                        piece instanceof Piece.Repeated repeated ? Stream.of(repeated.exponent()) : Stream.empty());
        return set.condition().leaves().noneMatch(Condition.Special.class::isInstance)
                && Stream.concat(exponents, set.condition().quantities())
                        .flatMap(Quantity::parts)
                        .noneMatch(part -> part instanceof Quantity.Applied applied
                                && applied.operator() != Quantity.Operator.PLUS
                                && applied.operator() != Quantity.Operator.MINUS);
    }

    private boolean isWhole(BoundedForm form) {
        return BoundedForm.of(language, budget).equals(Optional.of(form));
    }

    private Optional<ClassProof> bySparseCounts(BoundedForm form, Budget share) {
        return language.definition()
                .flatMap(set -> SparseCounts.of(set, name, form, isWhole(form), share))
                .flatMap(SparseCounts::notContextFree);
    }
}
