package nerode.theory.equality;

import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.closure.Products;
import nerode.theory.closure.WordSearches;
import nerode.theory.equality.induction.Induction;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.regular.Word;

/**
 * The methods for one direction: whether every word of a trim grammar is a word of another over the same alphabet. Each
 * gives the first word that is not, if it finds one. Once one of them has a proof, the others do nothing.
 */
final class Inclusion {
    private final Facts smaller;
    private final Facts larger;
    private Optional<Argument> proof = Optional.empty();

    Inclusion(Facts smaller, Facts larger) {
        this.smaller = smaller;
        this.larger = larger;
    }

    Optional<Argument> proof() {
        return proof;
    }

    /** Decides it where the smaller language is finite. */
    Optional<Word> byListing(Budget budget) {
        if (proof.isPresent() || !smaller.isFinite()) {
            return Optional.empty();
        }
        Verdict<Word> verdict = WordSearches.included(smaller.grammar(), larger.grammar(), budget);
        if (verdict instanceof Verdict.Refuted<Word> refuted) {
            return Optional.of(refuted.witness());
        }
        if (verdict instanceof Verdict.Proved<Word>) {
            proof = Optional.of(smaller.isEmpty() ? Argument.NO_WORDS : Argument.FINITE);
        } else {
            // The search keeps it to itself if the budget ran out, but then this throws.
            budget.share(1).spend();
        }
        return Optional.empty();
    }

    /** Decides it where the larger grammar does not embed itself, and so has a finite automaton. */
    Optional<Word> byAutomaton(Budget budget) {
        Approximation regular = new Approximation(larger);
        if (proof.isPresent() || !regular.isExact()) {
            return Optional.empty();
        }
        Optional<Word> outside = Products.firstOnlyInGrammar(
                smaller.grammar(), regular.machine(larger.grammar().start(), budget), budget);
        proof = outside.isEmpty() ? Optional.of(Argument.AUTOMATON) : proof;
        return outside;
    }

    Optional<Word> byInduction(Budget budget) {
        if (proof.isEmpty() && !smaller.isEmpty() && !larger.isEmpty()) {
            Merged both = Merged.of(plain(smaller, budget), plain(larger, budget), budget);
            proof = Induction.prove(both.grammar(), both.grammar().start(), both.otherStart(), budget)
                    .map(lemmas -> Argument.INDUCTION);
        }
        return Optional.empty();
    }

    private static Cfg plain(Facts facts, Budget budget) {
        return Normalising.withoutAbbreviations(facts.grammar(), budget);
    }
}
