package nerode.theory.ambiguity;

import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.parsing.LrConflict;

/** An LR(1) grammar is unambiguous (Knuth, "On the translation of languages from left to right", 1965). */
final class LrProofs {
    private LrProofs() {}

    static Optional<Verdict<AmbiguityWitness>> lalr(Inquiry inquiry, Budget budget) {
        if (inquiry.facts().isEmpty()) {
            return Optional.of(new Verdict.Proved<>("its language is empty"));
        }
        Optional<LrConflict> conflict =
                inquiry.lr(budget).lalrConflicts().stream().findFirst();
        conflict.ifPresent(inquiry::noteLalrConflict);
        return provedWithout(conflict, "it is LALR(1)");
    }

    static Optional<Verdict<AmbiguityWitness>> lr1(Inquiry inquiry, Budget budget) {
        Optional<LrConflict> conflict = inquiry.lr(budget).lr1Conflict(budget);
        conflict.ifPresent(inquiry::noteLr1Conflict);
        return provedWithout(conflict, "it is LR(1)");
    }

    private static Optional<Verdict<AmbiguityWitness>> provedWithout(Optional<LrConflict> conflict, String reason) {
        return conflict.isPresent() ? Optional.empty() : Optional.of(new Verdict.Proved<>(reason));
    }
}
