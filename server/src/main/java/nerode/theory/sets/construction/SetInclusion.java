package nerode.theory.sets.construction;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.regular.Comparison;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.BoundedInclusion;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.SetBuilder;

/** Decides whether one language is inside another, where one of them is bounded or the right one only counts. */
public record SetInclusion(KnownLanguage left, KnownLanguage right, Budget budget) {
    /** A refutation has a shortest word. A method that meets a limit gives way to the next. */
    public Verdict<List<String>> decide() {
        boolean described = left.definition().isPresent();
        List<Function<Budget, Verdict<List<String>>>> methods = described
                ? List.of(this::byDefinition, this::byLeftForm, this::byCounting, this::byRightForm)
                : List.of(this::byRightForm, this::byCounting, this::byLeftForm);
        String tried = "no exact method applies";
        for (Function<Budget, Verdict<List<String>>> method : methods) {
            try {
                Optional<Verdict<List<String>>> verdict = OutOfReach.attempt(() -> method.apply(budget.share(0.8)));
                if (verdict.isPresent()) {
                    return verdict.get();
                }
            } catch (LimitReached stop) {
                tried = "the arithmetic stopped at " + stop.limit();
            }
        }
        return new Verdict.Unknown<>(tried);
    }

    private static Verdict<List<String>> verdict(Optional<List<String>> witness, String argument) {
        return witness.<Verdict<List<String>>>map(Verdict.Refuted::new).orElse(new Verdict.Proved<>(argument));
    }

    private Verdict<List<String>> byDefinition(Budget share) {
        SetBuilder one = left.definition().orElseThrow(OutOfReach::new);
        SetBuilder other = right.definition().orElseThrow(OutOfReach::new);
        OutOfReach.unless(one.pattern().equals(other.pattern())
                && one.condition().equals(other.condition())
                && one.words().equals(other.words())
                && one.ranges().size() == other.ranges().size()
                && IntStream.range(0, one.ranges().size())
                        .allMatch(i -> one.ranges()
                                .get(i)
                                .automaton(share)
                                .flatMap(own -> other.ranges()
                                        .get(i)
                                        .automaton(share)
                                        .filter(theirs -> Comparison.firstDifference(own, theirs, share)
                                                .isEmpty()))
                                .isPresent()));
        return new Verdict.Proved<>("they are defined alike");
    }

    private Verdict<List<String>> byLeftForm(Budget share) {
        BoundedForm form = BoundedForm.of(left, share).orElseThrow(OutOfReach::new);
        return verdict(BoundedInclusion.shortestOnlyInLeft(form, left, right, share), BoundedInclusion.argument(form));
    }

    private Verdict<List<String>> byRightForm(Budget share) {
        OutOfReach.unless(right.definition().isPresent());
        BoundedForm form = BoundedForm.of(right, share).orElseThrow(OutOfReach::new);
        Optional<List<String>> formless =
                CountingSearch.shortestWord(SetBuilder.difference(left, KnownLanguage.of(form.automaton())), share);
        return verdict(
                Stream.of(formless, BoundedInclusion.shortestOnlyInLeft(form, left, right, share))
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingInt(List::size)),
                BoundedInclusion.argument(form));
    }

    private Verdict<List<String>> byCounting(Budget share) {
        return verdict(
                CountingSearch.shortestWord(SetBuilder.difference(left, right), share),
                right.automaton(share).isPresent()
                        ? "none of its words leads the other's automaton to reject"
                        : "the counts in its words always meet the condition (Parikh's theorem)");
    }
}
