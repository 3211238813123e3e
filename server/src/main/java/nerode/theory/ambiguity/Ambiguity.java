package nerode.theory.ambiguity;

import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.grammar.Facts;

/**
 * Settles whether a grammar is unambiguous, where one of its methods can: the question is undecidable (Cantor, 1962;
 * Floyd, 1962). Useless rules do not count. The methods run cheapest first, each on a share of what is left of one
 * budget; running out gives an unknown verdict, never {@link LimitReached}.
 */
public final class Ambiguity {
    private record Stage(Method method, double share) {}

    private static final List<Stage> PROOFS = List.of(new Stage(LrProofs::lalr, 1), new Stage(LrProofs::lr1, 1));

    private static final List<Stage> ALL = List.of(
            new Stage(LrProofs::lalr, 0.7),
            new Stage(LrProofs::lr1, 0.5),
            new Stage(LengthSearch::byWholeWord, 0.5),
            new Stage(LengthSearch::byInnerWord, 1));

    private Ambiguity() {}

    /** The cheap proofs alone, to be shown at once. It never refutes. */
    public static AmbiguityReport prove(Facts facts, Budget budget) {
        return run(PROOFS, facts, budget);
    }

    /** Every method. Where the shortest-first search finds the witness, it is the first shortest ambiguous word. */
    public static AmbiguityReport decide(Facts facts, Budget budget) {
        return run(ALL, facts, budget);
    }

    private static AmbiguityReport run(List<Stage> stages, Facts facts, Budget budget) {
        Inquiry inquiry = new Inquiry(facts);
        for (Stage stage : stages) {
            try {
                Optional<Verdict<AmbiguityWitness>> verdict =
                        stage.method().attempt(inquiry, budget.share(stage.share()));
                if (verdict.isPresent()) {
                    return inquiry.settled(verdict.get());
                }
            } catch (LimitReached reached) {
                inquiry.noteStop(reached);
            }
        }
        return inquiry.unsettled();
    }
}
