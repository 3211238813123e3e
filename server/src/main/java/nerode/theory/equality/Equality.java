package nerode.theory.equality;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.closure.GrammarOperations;
import nerode.theory.closure.LengthComparison;
import nerode.theory.equality.Inclusion.Finding;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.regular.Comparison;
import nerode.theory.regular.Difference;
import nerode.theory.regular.Difference.Side;
import nerode.theory.regular.Nfa;

/**
 * Settles whether two grammars have the same language, or one has every word of the other, where one of its methods can:
 * both questions are undecidable (Bar-Hillel, Perles and Shamir, 1961). The alphabets may differ. The methods take turns
 * in {@link Rounds}. Some prove equality at once, and the others one {@link Inclusion} at a time.
 */
public final class Equality {
    private static final long STEPS_FOR_A_SHORTER_WORD = 2_000_000;
    private static final long STEPS_TO_SET_UP = 500;

    /** With more rules than this between them, a difference is likelier to be long, and an induction to be too. */
    private static final int MOST_RULES_OF_EXERCISE = 250;

    private final Cfg left;
    private final Cfg right;
    private final Facts leftFacts;
    private final Facts rightFacts;
    private final boolean bothWays;
    private final Budget budget;
    private final LengthComparison lengths;
    private final Sampling sampling;
    private final Rounds<Verdict<GrammarDifference>> rounds = new Rounds<>();
    /** By the side whose words are proved to be on the other. */
    private final Map<Side, Argument> proofs = new EnumMap<>(Side.class);

    private Equality(Cfg one, Cfg other, boolean bothWays, Budget budget) {
        Alphabet both = one.terminals().union(other.terminals());
        left = Numbered.over(one, both);
        right = Numbered.over(other, both);
        leftFacts = new Facts(left);
        rightFacts = new Facts(right);
        this.bothWays = bothWays;
        this.budget = budget;
        lengths = bothWays ? new LengthComparison(left, right) : LengthComparison.oneWay(left, right);
        sampling = new Sampling(leftFacts, rightFacts, sides());
    }

    /** A proof's reason is a clause that follows "A and B have the same words: ". It never throws {@link LimitReached}. */
    public static Verdict<GrammarDifference> decide(Cfg left, Cfg right, Budget budget) {
        return new Equality(left, right, true, budget).verdict(left, right);
    }

    /** Likewise for "Every word of A is in B: ". A witness is a word of the left. */
    public static Verdict<GrammarDifference> included(Cfg left, Cfg right, Budget budget) {
        return new Equality(left, right, false, budget).verdict(left, right);
    }

    /** Those whose words the other grammar is to have. */
    private List<Side> sides() {
        return bothWays ? List.of(Side.LEFT, Side.RIGHT) : List.of(Side.LEFT);
    }

    /** The order only decides which method is tried first in each round, and the weights what share of it each gets. */
    private Verdict<GrammarDifference> verdict(Cfg namedLeft, Cfg namedRight) {
        boolean large = left.rules().size() + right.rules().size() > MOST_RULES_OF_EXERCISE;
        rounds.with(1, this::byRenaming);
        if (large) {
            rounds.with(32, this::bySampling);
        }
        rounds.with(2, this::byAutomata)
                .with(2, this::byLengths)
                .with(2, this::byNormalising)
                .with(1, slice -> inLockstep(left, right, slice))
                .with(1, slice -> inLockstep(GrammarOperations.reverse(left), GrammarOperations.reverse(right), slice));
        add(1, Inclusion::byListing);
        add(2, Inclusion::byAutomaton);
        for (Side side : sides()) {
            SharedNames names =
                    side == Side.LEFT ? new SharedNames(namedLeft, namedRight) : new SharedNames(namedRight, namedLeft);
            add(large ? 32 : 4, side, slice -> byNames(names, slice));
        }
        add(large ? 1 : 8, Equality::byBrackets);
        add(large ? 4 : 8, Inclusion::byInduction);
        if (!large) {
            add(8, Inclusion::byEnvelope);
            add(8, Inclusion::byEnvelopeFromBothEnds);
            add(4, Inclusion::byArithmetic);
            rounds.with(2, this::bySampling);
        }
        return rounds.run(budget).orElseGet(this::unknown);
    }

    /** For the small pieces into which a method cuts the question. They are mostly regular. */
    private static Verdict<GrammarDifference> ofParts(Cfg smaller, Cfg larger, Budget slice) {
        slice.spend(
                STEPS_TO_SET_UP + 8L * (smaller.rules().size() + larger.rules().size()));
        Equality parts = new Equality(smaller, larger, false, slice);
        parts.rounds.with(2, parts::byAutomata);
        parts.add(2, Inclusion::byAutomaton);
        parts.rounds.with(1, parts::byLengths);
        parts.add(8, Inclusion::byEnvelope);
        parts.add(8, Inclusion::byInduction);
        return Rounds.unlessStopped(parts.rounds.run(slice).orElseGet(parts::unknown), slice);
    }

    private void add(int weight, BiFunction<Inclusion, Budget, Optional<Finding>> method) {
        for (Side side : sides()) {
            Inclusion inclusion =
                    side == Side.LEFT ? new Inclusion(leftFacts, rightFacts) : new Inclusion(rightFacts, leftFacts);
            add(weight, side, slice -> method.apply(inclusion, slice));
        }
    }

    /** A method for one direction does nothing once another has proved it. */
    private void add(int weight, Side side, Function<Budget, Optional<Finding>> method) {
        rounds.with(
                weight,
                slice -> proofs.containsKey(side)
                        ? Optional.empty()
                        : method.apply(slice).flatMap(finding -> noted(finding, side)));
    }

    private Optional<Verdict<GrammarDifference>> noted(Finding finding, Side side) {
        if (finding instanceof Inclusion.Outside outside) {
            return Optional.of(firstUpTo(new Difference(outside.word(), side)));
        }
        proofs.put(side, (Argument) finding);
        return proofs.size() < sides().size()
                ? Optional.empty()
                : Optional.of(new Verdict.Proved<>(Argument.clause(List.copyOf(proofs.values()))));
    }

    static Optional<Finding> byNames(SharedNames names, Budget slice) {
        boolean holds = names.proves((one, other) -> ofParts(one, other, slice), slice);
        return holds ? Optional.of(Argument.SHARED_NAMES) : Optional.empty();
    }

    static Optional<Finding> byBrackets(Inclusion inclusion, Budget slice) {
        boolean holds = BracketLevels.proves(
                Normalising.withoutAbbreviations(inclusion.smaller(), slice),
                Normalising.withoutAbbreviations(inclusion.larger(), slice),
                (one, other) -> ofParts(one, other, slice) instanceof Verdict.Proved<GrammarDifference>,
                slice);
        return holds ? Optional.of(Argument.BRACKETS) : Optional.empty();
    }

    private Optional<Verdict<GrammarDifference>> byLengths(Budget slice) {
        return lengths.firstDifference(LengthComparison.LONGEST, slice).map(found -> refuted(found, true));
    }

    private Optional<Verdict<GrammarDifference>> bySampling(Budget slice) {
        return sampling.search(slice).map(found -> firstUpTo(sampling.shrink(found, budget)));
    }

    private Optional<Verdict<GrammarDifference>> byRenaming(Budget slice) {
        return provedIf(Merged.of(left, right, slice).startsAlike(), "their useful rules are the same but for names");
    }

    private Optional<Verdict<GrammarDifference>> byNormalising(Budget slice) {
        return Normalising.makingAlike(left, right, slice)
                .flatMap(once -> provedIf(true, once + ", their rules are the same but for names"));
    }

    /** Exact for grammars that are not self-embedding, as those of finite languages never are. */
    private Optional<Verdict<GrammarDifference>> byAutomata(Budget slice) {
        Approximation one = new Approximation(leftFacts);
        Approximation other = new Approximation(rightFacts);
        if (!one.isExact() || !other.isExact()) {
            return Optional.empty();
        }
        Nfa ones = one.machine(left.start(), slice);
        Nfa others = other.machine(right.start(), slice);
        Optional<Difference> difference = bothWays
                ? Comparison.firstDifference(ones, others, slice)
                : Comparison.firstOnlyInLeft(ones, others, slice).map(word -> new Difference(word, Side.LEFT));
        String reason = leftFacts.isFinite() && bothWays
                ? "both are finite, and they have the same words"
                : "both are regular, and their automata " + (bothWays ? "are equivalent" : "show it");
        return Optional.of(difference.map(found -> refuted(found, true)).orElse(new Verdict.Proved<>(reason)));
    }

    private Optional<Verdict<GrammarDifference>> inLockstep(Cfg one, Cfg other, Budget slice) {
        return provedIf(
                KorenjakHopcroft.proves(one, other, slice),
                "read symbol by symbol, each can always go on as the other does");
    }

    /** The first difference of all if it can be found quickly, and otherwise this one. */
    private Verdict<GrammarDifference> firstUpTo(Difference found) {
        int length = found.word().indices().length;
        return Rounds.briefly(budget, STEPS_FOR_A_SHORTER_WORD, slice -> lengths.firstDifference(length, slice))
                .map(first -> refuted(first, true))
                .orElseGet(() -> refuted(found, false));
    }

    private Verdict<GrammarDifference> unknown() {
        List<String> clauses = new ArrayList<>();
        for (Side side : proofs.keySet()) {
            clauses.add("every word of the language on the " + (side == Side.LEFT ? "left" : "right")
                    + " is proved to be in the other");
        }
        if (lengths.agreesUpTo() >= 0) {
            clauses.add((bothWays ? "they agree on" : "it holds for") + " every word of length "
                    + lengths.agreesUpTo() + " or less"
                    + (sampling.tried() > 1 ? " and " + sampling.tried() + " random words" : ""));
        }
        clauses.add(rounds.stoppedAt()
                .map(limit -> "the search stopped at " + limit)
                .orElse("no proof applies"));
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
