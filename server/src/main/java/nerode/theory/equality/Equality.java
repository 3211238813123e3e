package nerode.theory.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.closure.GrammarOperations;
import nerode.theory.closure.LengthComparison;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.regular.Comparison;
import nerode.theory.regular.Difference;
import nerode.theory.regular.Difference.Side;
import nerode.theory.regular.Word;

/**
 * Settles whether two grammars have the same language, or one has every word of the other, where one of its methods can:
 * both questions are undecidable (Bar-Hillel, Perles and Shamir, 1961). The alphabets may differ. The methods take turns
 * in {@link Rounds}. Some prove equality at once, and the others one {@link Inclusion} at a time.
 */
public final class Equality {
    private static final long STEPS_FOR_A_SHORTER_WORD = 2_000_000;

    private final Cfg left;
    private final Cfg right;
    private final Facts leftFacts;
    private final Facts rightFacts;
    private final boolean bothWays;
    private final Inclusion forth;
    private final Inclusion back;
    private final LengthComparison lengths;
    private final Sampling sampling;

    private Equality(Cfg one, Cfg other, boolean bothWays) {
        Alphabet both = one.terminals().union(other.terminals());
        left = Numbered.over(one, both);
        right = Numbered.over(other, both);
        leftFacts = new Facts(left);
        rightFacts = new Facts(right);
        this.bothWays = bothWays;
        forth = new Inclusion(leftFacts, rightFacts);
        back = new Inclusion(rightFacts, leftFacts);
        lengths = bothWays ? new LengthComparison(left, right) : LengthComparison.oneWay(left, right);
        sampling = new Sampling(leftFacts, rightFacts, sides());
    }

    /** A proof's reason is a clause that follows "A and B have the same words: ". It never throws {@link LimitReached}. */
    public static Verdict<GrammarDifference> decide(Cfg left, Cfg right, Budget budget) {
        return new Equality(left, right, true).verdict(budget);
    }

    /** Likewise for "Every word of A is in B: ". A witness is a word of the left. */
    public static Verdict<GrammarDifference> included(Cfg left, Cfg right, Budget budget) {
        return new Equality(left, right, false).verdict(budget);
    }

    /** Those whose words the other grammar is to have. */
    private List<Side> sides() {
        return bothWays ? List.of(Side.LEFT, Side.RIGHT) : List.of(Side.LEFT);
    }

    private Verdict<GrammarDifference> verdict(Budget budget) {
        Rounds<Verdict<GrammarDifference>> rounds = new Rounds<Verdict<GrammarDifference>>()
                .with(1, this::byRenaming)
                .with(2, this::byAutomata)
                .with(
                        2,
                        slice -> lengths.firstDifference(LengthComparison.LONGEST, slice)
                                .map(found -> refuted(found, true)))
                .with(1, this::byNormalising)
                .with(1, slice -> inLockstep(left, right, slice))
                .with(1, slice -> inLockstep(GrammarOperations.reverse(left), GrammarOperations.reverse(right), slice));
        for (Side side : sides()) {
            Inclusion inclusion = side == Side.LEFT ? forth : back;
            rounds.with(1, slice -> after(inclusion.byListing(slice), side, budget))
                    .with(1, slice -> after(inclusion.byAutomaton(slice), side, budget))
                    .with(8, slice -> after(inclusion.byInduction(slice), side, budget));
        }
        rounds.with(4, slice -> sampling.search(slice).map(found -> firstUpTo(sampling.shrink(found, budget), budget)));
        return rounds.run(budget).orElseGet(() -> unknown(rounds.stoppedAt()));
    }

    private Optional<Verdict<GrammarDifference>> after(Optional<Word> outside, Side side, Budget budget) {
        if (outside.isPresent()) {
            Difference found = new Difference(outside.get(), side);
            return Optional.of(bothWays ? firstUpTo(found, budget) : refuted(found, true));
        }
        return forth.proof()
                .flatMap(one ->
                        bothWays ? back.proof().map(other -> Argument.bothWays(one, other)) : Optional.of(one.clause()))
                .map(Verdict.Proved::new);
    }

    private Optional<Verdict<GrammarDifference>> byRenaming(Budget budget) {
        return provedIf(Merged.of(left, right, budget).startsAlike(), "their useful rules are the same but for names");
    }

    private Optional<Verdict<GrammarDifference>> byNormalising(Budget budget) {
        Cfg one = Normalising.withoutAbbreviations(left, budget);
        Cfg other = Normalising.withoutAbbreviations(right, budget);
        return provedIf(
                Merged.of(one, other, budget).startsAlike()
                        || Merged.of(simplest(left, budget), simplest(right, budget), budget)
                                .startsAlike(),
                "once both are simplified, their rules are the same but for names");
    }

    private static Cfg simplest(Cfg grammar, Budget budget) {
        return Normalising.withoutAbbreviations(Normalising.proper(grammar, budget), budget);
    }

    /** Exact for grammars that are not self-embedding, as those of finite languages never are. */
    private Optional<Verdict<GrammarDifference>> byAutomata(Budget budget) {
        Approximation one = new Approximation(leftFacts);
        Approximation other = new Approximation(rightFacts);
        if (!bothWays || !one.isExact() || !other.isExact()) {
            return Optional.empty();
        }
        return Comparison.firstDifference(
                        one.machine(left.start(), budget), other.machine(right.start(), budget), budget)
                .map(found -> refuted(found, true))
                .or(() -> Optional.of(new Verdict.Proved<>(
                        leftFacts.isFinite()
                                ? "both are finite, and they have the same words"
                                : "both are regular, and their automata are equivalent")));
    }

    private Optional<Verdict<GrammarDifference>> inLockstep(Cfg one, Cfg other, Budget budget) {
        return provedIf(
                KorenjakHopcroft.proves(one, other, budget),
                "read symbol by symbol, each can always go on as the other does");
    }

    /** The first difference of all if it can be found quickly, and otherwise this one. */
    private Verdict<GrammarDifference> firstUpTo(Difference found, Budget budget) {
        int length = found.word().indices().length;
        return Rounds.briefly(budget, STEPS_FOR_A_SHORTER_WORD, slice -> lengths.firstDifference(length, slice))
                .map(first -> refuted(first, true))
                .orElseGet(() -> refuted(found, false));
    }

    private Verdict<GrammarDifference> unknown(Optional<String> stoppedAt) {
        List<String> clauses = new ArrayList<>();
        if (forth.proof().isPresent()) {
            clauses.add("every word on the left is proved to be on the right");
        } else if (back.proof().isPresent()) {
            clauses.add("every word on the right is proved to be on the left");
        }
        if (lengths.agreesUpTo() >= 0) {
            clauses.add((bothWays ? "they agree on" : "it holds for") + " every word of length "
                    + lengths.agreesUpTo() + " or less"
                    + (sampling.tried() > 1 ? " and " + sampling.tried() + " random words" : ""));
        }
        clauses.add(stoppedAt.map(limit -> "the search stopped at " + limit).orElse("no proof applies"));
        return new Verdict.Unknown<>(String.join(", and ", clauses));
    }

    private static Verdict<GrammarDifference> refuted(Difference found, boolean isFirstShortest) {
        return new Verdict.Refuted<>(new GrammarDifference(found.word(), found.acceptedBy(), isFirstShortest));
    }

    private Optional<Verdict<GrammarDifference>> provedIf(boolean equal, String reason) {
        return equal
                ? Optional.of(new Verdict.Proved<>(bothWays ? reason : "the two are equal, since " + reason))
                : Optional.empty();
    }
}
