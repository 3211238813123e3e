package nerode.ide.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.check.Judgement.Truth;
import nerode.ide.derived.LanguageFacets;
import nerode.ide.derived.SetLanguage;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.language.Trial;
import nerode.notation.check.Check.Relation;
import nerode.theory.Alphabet;
import nerode.theory.Verdict;
import nerode.theory.regular.NfaOperations;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.construction.SetInclusion;

/**
 * Compares two languages of which one rests on a set. Each inclusion is decided by arithmetic where that applies; what
 * is left goes to the methods for any languages.
 */
record SetComparisons(Comparisons general) {
    private static final double ARITHMETIC_SHARE = 0.4;
    private static final double SHORTER_WORD_SHARE = 0.2;

    Judgement judge(Relation relation) {
        KnownLanguage left = new LanguageFacets(general.left().language());
        KnownLanguage right = new LanguageFacets(general.right().language());
        if (relation == Relation.EQUAL) {
            return explained(equality(left, right));
        }
        KnownLanguage allowed = relation == Relation.INCLUDED
                ? right
                : SetBuilder.difference(KnownLanguage.of(NfaOperations.everything(left.alphabet())), right);
        Verdict<List<String>> verdict = included(left, allowed);
        return explained(
                verdict instanceof Verdict.Unknown
                        ? general.byRank(relation)
                        : Judgement.of(
                                verdict,
                                reason -> general.holds(relation).reason() + ": " + reason,
                                word -> general.refuted(relation, word)));
    }

    private Verdict<List<String>> included(KnownLanguage one, KnownLanguage other) {
        return new SetInclusion(one, other, general.budget().share(ARITHMETIC_SHARE)).decide();
    }

    private Judgement equality(KnownLanguage left, KnownLanguage right) {
        Comparisons swapped =
                new Comparisons(/* left= */ general.right(), /* right= */ general.left(), general.budget());
        Judgement forth = inclusion(general, included(left, right));
        Judgement back = inclusion(swapped, included(right, left));
        if (forth.truth() == Truth.UNDECIDED && back.truth() == Truth.UNDECIDED) {
            return general.byRank(Relation.EQUAL);
        }
        forth = completed(forth, back, general);
        back = completed(back, forth, swapped);
        Optional<Judgement> refuted = Stream.of(forth, back)
                .filter(own -> own.truth() == Truth.FAILS)
                .min(Comparator.<Judgement>comparingInt(
                                own -> own.witness().orElseThrow().size())
                        .thenComparing(
                                own -> String.join(" ", own.witness().orElseThrow()), Alphabet.CODE_POINT_ORDER));
        if (refuted.isPresent()) {
            return refuted.get();
        }
        if (forth.truth() == Truth.HOLDS && back.truth() == Truth.HOLDS) {
            return Judgement.holds(general.holds(Relation.EQUAL).reason()
                    + (!argumentOf(forth).isEmpty() && argumentOf(forth).equals(argumentOf(back))
                            ? ": " + argumentOf(forth)
                            : ". " + forth.reason() + ". " + back.reason()));
        }
        boolean proved = forth.truth() == Truth.HOLDS;
        return Judgement.undecided("every word of " + (proved ? general.left() : general.right()).name() + " is in "
                + (proved ? general.right() : general.left()).name() + "; the other way round, "
                + (proved ? back : forth).reason());
    }

    private String argumentOf(Judgement inclusion) {
        return inclusion
                .reason()
                .substring(Math.min(
                        inclusion.reason().length(),
                        general.holds(Relation.INCLUDED).reason().length() + 2));
    }

    private static Judgement inclusion(Comparisons sides, Verdict<List<String>> verdict) {
        return Judgement.of(
                verdict,
                reason -> sides.holds(Relation.INCLUDED).reason() + ": " + reason,
                word -> sides.refuted(Relation.INCLUDED, word));
    }

    /** Once the other inclusion has failed, only a shorter word is still of interest. */
    private static Judgement completed(Judgement own, Judgement other, Comparisons sides) {
        if (own.truth() != Truth.UNDECIDED) {
            return own;
        }
        if (other.truth() != Truth.FAILS) {
            return Judgement.within(() -> sides.byRank(Relation.INCLUDED));
        }
        int length = other.witness().orElseThrow().size();
        return Judgement.within(() -> new Comparisons(
                        sides.left(), sides.right(), sides.budget().share(SHORTER_WORD_SHARE))
                .onlyInLeftUpTo(length)
                .orElse(own));
    }

    /** With what a set says of the witness: the condition that it breaks, or else the values that spell it. */
    Judgement explained(Judgement judgement) {
        return judgement
                .witness()
                .flatMap(word -> Stream.of(general.left(), general.right())
                        .filter(side -> side.language() instanceof SetLanguage)
                        .map(side -> Trial.of(side.language(), word, general.budget())
                                .outcome())
                        .filter(outcome -> outcome.answer() != Answer.UNKNOWN)
                        .min(Comparator.comparing(outcome -> outcome.answer() == Answer.ACCEPT))
                        .map(outcome -> Judgement.fails(judgement.reason() + ": "
                                        + outcome.reason().get())
                                .shownBy(word)))
                .orElse(judgement);
    }
}
