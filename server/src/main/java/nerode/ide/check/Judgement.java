package nerode.ide.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import nerode.ide.language.Language;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;

/**
 * Whether a claim holds.
 *
 * @param reason the fact that settles it either way, or what was tried, as a sentence without its full stop
 * @param witness a word that shows the fact
 * @param places the rules of the grammar that it is about which show it, with a word on each
 * @param limit the limit on size that left it open
 * @param steps the paragraphs of its proof, where it has one to show
 * @param built the machine or grammar that proves it
 */
public record Judgement(
        Truth truth,
        String reason,
        Optional<List<String>> witness,
        Map<Integer, String> places,
        Optional<String> limit,
        List<String> steps,
        Optional<Language> built) {
    public enum Truth {
        HOLDS,
        FAILS,
        UNDECIDED
    }

    static Judgement holds(String reason) {
        return of(Truth.HOLDS, reason);
    }

    static Judgement fails(String reason) {
        return of(Truth.FAILS, reason);
    }

    static Judgement undecided(String reason) {
        return of(Truth.UNDECIDED, reason);
    }

    private static Judgement of(Truth truth, String reason) {
        return new Judgement(truth, reason, Optional.empty(), Map.of(), Optional.empty(), List.of(), Optional.empty());
    }

    static <W> Judgement of(Verdict<W> verdict, UnaryOperator<String> proved, Function<W, Judgement> refuted) {
        if (verdict instanceof Verdict.Refuted<W> counter) {
            return refuted.apply(counter.witness());
        }
        return verdict instanceof Verdict.Proved<W> proof
                ? holds(proved.apply(proof.reason()))
                : undecided(((Verdict.Unknown<W>) verdict).tried());
    }

    /** The judgement, or an undecided one if a limit stops it. */
    static Judgement within(Supplier<Judgement> decision) {
        try {
            return decision.get();
        } catch (LimitReached stop) {
            Optional<String> limit = stop.isOfBudget() ? Optional.empty() : Optional.of(stop.limit());
            return new Judgement(
                    Truth.UNDECIDED,
                    "the work stopped at " + stop.limit(),
                    Optional.empty(),
                    Map.of(),
                    limit,
                    List.of(),
                    Optional.empty());
        }
    }

    Judgement shownBy(List<String> word) {
        return new Judgement(truth, reason, Optional.of(word), places, limit, steps, built);
    }

    Judgement at(Map<Integer, String> rules) {
        return new Judgement(truth, reason, witness, rules, limit, steps, built);
    }

    Judgement provedBy(List<String> paragraphs) {
        return new Judgement(truth, reason, witness, places, limit, paragraphs, built);
    }

    Judgement builtAs(Language language) {
        return new Judgement(truth, reason, witness, places, limit, steps, Optional.of(language));
    }

    Judgement negated() {
        Truth opposite = truth == Truth.UNDECIDED ? truth : truth == Truth.HOLDS ? Truth.FAILS : Truth.HOLDS;
        return new Judgement(opposite, reason, witness, places, limit, steps, built);
    }
}
