package nerode.theory.ambiguity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.grammar.Contexts;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.LrAnalysis;
import nerode.theory.parsing.LrConflict;
import org.jspecify.annotations.Nullable;

/** What the methods share while they work on one grammar: analyses made on first use, and what has been learnt. */
final class Inquiry {
    private final Facts facts;
    private @Nullable LrAnalysis lr;
    private @Nullable ShortestWords shortest;
    private @Nullable Contexts contexts;
    private Optional<LrConflict> conflict = Optional.empty();
    private boolean notLr1;
    private OptionalInt noWitnessUpTo = OptionalInt.empty();
    private Optional<String> stoppedAt = Optional.empty();

    Inquiry(Facts facts) {
        this.facts = facts;
    }

    Facts facts() {
        return facts;
    }

    LrAnalysis lr(Budget budget) {
        if (lr == null) {
            lr = new LrAnalysis(facts, budget);
        }
        return lr;
    }

    ShortestWords shortest(Budget budget) {
        if (shortest == null) {
            shortest = new ShortestWords(facts, budget);
        }
        return shortest;
    }

    Contexts contexts(Budget budget) {
        if (contexts == null) {
            contexts = new Contexts(shortest(budget), budget);
        }
        return contexts;
    }

    Optional<Verdict<AmbiguityWitness>> confirm(int[] word, Budget budget) {
        return AmbiguityWitness.confirm(word, new EarleyParser(shortest(budget), budget), budget)
                .map(Verdict.Refuted::new);
    }

    void noteLalrConflict(LrConflict found) {
        conflict = conflict.or(() -> Optional.of(found));
    }

    void noteLr1Conflict(LrConflict found) {
        conflict = Optional.of(found);
        notLr1 = true;
    }

    void noteNoWitnessUpTo(int length) {
        if (length > noWitnessUpTo.orElse(-1)) {
            noWitnessUpTo = OptionalInt.of(length);
        }
    }

    void noteStop(LimitReached reached) {
        stoppedAt = Optional.of(reached.limit());
    }

    AmbiguityReport settled(Verdict<AmbiguityWitness> verdict) {
        boolean lr1 = verdict instanceof Verdict.Proved && !notLr1;
        return new AmbiguityReport(verdict, lr1 ? Optional.empty() : conflict, noWitnessUpTo);
    }

    AmbiguityReport unsettled() {
        List<String> clauses = new ArrayList<>();
        clauses.add(
                notLr1
                        ? "it is not LR(1)"
                        : conflict.isPresent() ? "it is not LALR(1)" : "the LR(1) test did not finish");
        noWitnessUpTo.ifPresent(length -> clauses.add("no word of length " + length + " or less has two trees"));
        stoppedAt.ifPresent(limit -> clauses.add("the search stopped at " + limit));
        String last = clauses.remove(clauses.size() - 1);
        String tried = clauses.isEmpty() ? last : String.join(", ", clauses) + ", and " + last;
        return new AmbiguityReport(new Verdict.Unknown<>(tried), conflict, noWitnessUpTo);
    }
}
