package nerode.theory.ambiguity;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.theory.Verdict;
import nerode.theory.parsing.LrConflict;

/**
 * What is known of the claim that a grammar is unambiguous.
 *
 * @param conflict the conflict that keeps the grammar from being LR(1), or from being LALR(1) if that test was cut short
 * @param noWitnessUpTo a length up to which every word certainly has one tree at most, if a search got that far
 * @param witnesses a few that part at different pairs of rules, shortest first; the first is the verdict's
 */
public record AmbiguityReport(
        Verdict<AmbiguityWitness> verdict,
        Optional<LrConflict> conflict,
        OptionalInt noWitnessUpTo,
        List<AmbiguityWitness> witnesses) {
    public boolean isSettled() {
        return !(verdict instanceof Verdict.Unknown);
    }
}
