package nerode.theory.sets;

import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Word;

/** Decides inclusion in a language for the words of one {@link BoundedForm}, by comparing the formulas of their exponents. */
public final class BoundedInclusion {
    private BoundedInclusion() {}

    /** For two grammars; empty unless the left is found to be bounded. A refutation has a shortest word. */
    public static Optional<Verdict<Word>> included(Cfg left, Cfg right, Budget budget) {
        KnownLanguage one = KnownLanguage.of(left);
        return BoundedForm.of(one, budget)
                .map(form -> shortestOnlyInLeft(form, one, KnownLanguage.of(right), budget)
                        .<Verdict<Word>>map(word -> new Verdict.Refuted<>(
                                new Word(left.terminals(), left.terminals().word(word))))
                        .orElseGet(() -> new Verdict.Proved<>(argument(form))));
    }

    public static String argument(BoundedForm form) {
        return "the words have the form " + form.text() + ", and arithmetic on the exponents settles it";
    }

    public static Optional<List<String>> shortestOnlyInLeft(
            BoundedForm form, KnownLanguage left, KnownLanguage right, Budget budget) {
        RunWord word = form.word();
        SymbolicMembership membership = new SymbolicMembership(form.stars(), budget);
        return new Presburger(budget)
                .least(membership.of(word, left).and(membership.of(word, right).negated()), word.length())
                .map(word::at);
    }
}
