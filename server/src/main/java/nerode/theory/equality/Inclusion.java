package nerode.theory.equality;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.closure.Products;
import nerode.theory.closure.WordSearches;
import nerode.theory.equality.induction.Induction;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rewrites;
import nerode.theory.regular.Word;
import nerode.theory.sets.BoundedInclusion;
import nerode.theory.sets.OutOfReach;

/** The methods for one direction: whether every word of a trim grammar is a word of another over the same alphabet. */
final class Inclusion {
    /** What a method settles. */
    sealed interface Finding permits Argument, Outside {}

    /** A shortest word of the smaller language that the larger lacks. */
    record Outside(Word word) implements Finding {}

    private final Facts smaller;
    private final Facts larger;
    /** Kept from one round to the next. */
    private final Map<Envelope.Reading, Optional<Envelope>> envelopes = new EnumMap<>(Envelope.Reading.class);

    Inclusion(Facts smaller, Facts larger) {
        this.smaller = smaller;
        this.larger = larger;
    }

    Cfg smaller() {
        return smaller.grammar();
    }

    Cfg larger() {
        return larger.grammar();
    }

    /** Decides it where the smaller language is finite. */
    Optional<Finding> byListing(Budget budget) {
        if (!smaller.isFinite()) {
            return Optional.empty();
        }
        Verdict<Word> verdict = WordSearches.included(smaller(), larger(), budget);
        return finding(Rounds.unlessStopped(verdict, budget), Argument.FINITE);
    }

    /** Decides it where the larger grammar does not embed itself, and so has a finite automaton. */
    Optional<Finding> byAutomaton(Budget budget) {
        Approximation regular = new Approximation(larger);
        if (!regular.isExact()) {
            return Optional.empty();
        }
        return Optional.of(Products.firstOnlyInGrammar(smaller(), regular.machine(larger().start(), budget), budget)
                .<Finding>map(Outside::new)
                .orElse(Argument.AUTOMATON));
    }

    /** Decides it where the smaller language is found to lie within some w₁*…wₖ*. */
    Optional<Finding> byArithmetic(Budget budget) {
        return OutOfReach.attempt(() -> BoundedInclusion.included(smaller(), larger(), budget))
                .flatMap(verdict -> verdict)
                .flatMap(verdict -> finding(verdict, Argument.BOUNDED));
    }

    Optional<Finding> byInduction(Budget budget) {
        return induction(smaller(), budget) ? Optional.of(Argument.INDUCTION) : Optional.empty();
    }

    /** The same, for a language in between that has plainer rules. */
    Optional<Finding> byEnvelope(Budget budget) {
        return through(Envelope.Reading.FROM_THE_LEFT, budget);
    }

    Optional<Finding> byEnvelopeFromBothEnds(Budget budget) {
        return through(Envelope.Reading.FROM_BOTH_ENDS, budget);
    }

    private Optional<Finding> through(Envelope.Reading reading, Budget budget) {
        return envelopes
                .computeIfAbsent(
                        reading,
                        unseen -> Envelope.of(larger(), smaller(), reading, budget)
                                .or(() -> Envelope.ofParts(smaller(), reading, budget)))
                .filter(envelope -> induction(Rewrites.trim(envelope.grammar()), budget))
                .map(Envelope::argument);
    }

    private boolean induction(Cfg grammar, Budget budget) {
        if (smaller.isEmpty() || larger.isEmpty()) {
            return false;
        }
        Merged both = Merged.of(plain(grammar, budget), plain(larger(), budget), budget);
        return Induction.proves(both.grammar(), both.grammar().start(), both.otherStart(), budget);
    }

    private static Cfg plain(Cfg grammar, Budget budget) {
        Cfg folded = Refolding.of(Normalising.withoutAbbreviations(grammar, budget), budget);
        return Normalising.withoutAbbreviations(folded, budget);
    }

    private static Optional<Finding> finding(Verdict<Word> verdict, Argument argument) {
        if (verdict instanceof Verdict.Refuted<Word> refuted) {
            return Optional.of(new Outside(refuted.witness()));
        }
        return verdict instanceof Verdict.Proved<Word> ? Optional.of(argument) : Optional.empty();
    }
}
