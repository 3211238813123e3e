package nerode.theory.ambiguity;

import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.equality.Rounds;
import nerode.theory.grammar.Facts;

/**
 * Settles whether a grammar is unambiguous, where one of its methods can: the question is undecidable (Cantor, 1962;
 * Floyd, 1962). Useless rules do not count. The LALR(1) test comes first, and the other methods then take turns in
 * {@link Rounds} of one budget; running out gives an unknown verdict, never {@link LimitReached}.
 */
public final class Ambiguity {
    private static final int USUAL_CAUSES = 5;
    private static final double LALR_SHARE = 0.7;
    private static final long LARGEST_ROUND_AT_ONCE = 32_000;

    private record Stage(Method method, int weight) {}

    private static final List<Stage> PROOFS = List.of(
            new Stage(LrProofs::lr1, 8),
            new Stage(LrProofs::moreLookahead, 1),
            new Stage(OverlapProof::attempt, 1),
            new Stage(LrProofs::mirrored, 1),
            new Stage(NoncanonicalProof::attempt, 1));

    private static final List<Stage> ALL = List.of(
            new Stage(LrProofs::lr1, 8),
            new Stage(LengthSearch::byWholeWord, 1),
            new Stage(ConflictSearch::fromAllConflicts, 2),
            new Stage(LrProofs::moreLookahead, 1),
            new Stage(OverlapProof::attempt, 1),
            new Stage(LrProofs::mirrored, 1),
            new Stage(NoncanonicalProof::attempt, 1),
            new Stage(RandomSearch::attempt, 2),
            new Stage(LengthSearch::byInnerWord, 1));

    private final AmbiguityContext context;
    private final Rounds<Verdict<AmbiguityWitness>> rounds = new Rounds<>();
    private Optional<String> lalrStop = Optional.empty();

    private Ambiguity(Facts facts, List<Stage> stages) {
        context = new AmbiguityContext(facts);
        stages.forEach(
                stage -> rounds.with(stage.weight(), slice -> stage.method().attempt(context, slice)));
    }

    /** The proofs alone, as far as they are cheap, to be shown at once. It never refutes. */
    public static AmbiguityReport prove(Facts facts, Budget budget) {
        Ambiguity run = new Ambiguity(facts, PROOFS);
        return run.lalr(budget)
                .or(() -> run.rounds.run(LARGEST_ROUND_AT_ONCE, budget))
                .filter(verdict -> verdict instanceof Verdict.Proved)
                .map(run.context::proved)
                .orElseGet(run::unsettled);
    }

    /** Every method. Where the shortest-first search gets that far, the witness is the first shortest ambiguous word. */
    public static AmbiguityReport decide(Facts facts, Budget budget) {
        return decide(facts, USUAL_CAUSES, budget);
    }

    /** With up to so many witnesses. */
    public static AmbiguityReport decide(Facts facts, int mostCauses, Budget budget) {
        Ambiguity run = new Ambiguity(facts, ALL);
        return run.lalr(budget.share(LALR_SHARE))
                .or(() -> run.rounds.run(budget))
                .map(verdict -> verdict instanceof Verdict.Refuted<AmbiguityWitness> refuted
                        ? run.context.refuted(
                                Witnesses.startingFrom(refuted.witness(), run.context, mostCauses, budget))
                        : run.context.proved(verdict))
                .orElseGet(run::unsettled);
    }

    private Optional<Verdict<AmbiguityWitness>> lalr(Budget budget) {
        try {
            return LrProofs.lalr(context, budget);
        } catch (LimitReached reached) {
            lalrStop = Optional.of(reached.limit());
            return Optional.empty();
        }
    }

    private AmbiguityReport unsettled() {
        return context.unsettled(rounds.stoppedAt().or(() -> lalrStop));
    }
}
