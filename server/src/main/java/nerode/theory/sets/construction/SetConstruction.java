package nerode.theory.sets.construction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.SymbolicMembership;
import nerode.theory.support.Lazy;

/** Builds a set's finite automaton or grammar, over the set's alphabet. Each is empty where no method applies. */
public final class SetConstruction {
    private final SetBuilder set;
    private final Budget budget;
    private final Lazy<Optional<SegmentRow>> bounded;
    private final Lazy<Optional<List<SetClause>>> clauses;

    public SetConstruction(SetBuilder given, Budget budget) {
        this.set = given.inlined(budget);
        this.budget = budget;
        this.clauses = new Lazy<>(unused -> OutOfReach.attempt(() -> SetClause.of(set, budget)));
        this.bounded = new Lazy<>(unused -> BoundedForm.of(given, budget)
                .flatMap(form -> OutOfReach.attempt(() -> SegmentRow.of(
                        form,
                        new SymbolicMembership(form.stars(), budget).of(form.word(), given),
                        set.alphabet(),
                        budget))));
    }

    public Optional<Nfa> automaton() {
        return clauses.get(budget)
                .flatMap(all -> OutOfReach.attempt(() -> WordAutomata.joined(
                        false,
                        all.stream().map(clause -> clause.row(true).regular()).toList(),
                        set.alphabet(),
                        budget)))
                .or(() -> bounded.get(budget).flatMap(row -> OutOfReach.attempt(row::regular)))
                .map(nfa -> WordAutomata.small(WordAutomata.restricted(nfa, set.alphabet()), budget));
    }

    public Optional<Cfg> grammar() {
        return clauses.get(budget)
                .flatMap(all -> grammar(all.stream().map(clause -> clause.row(false))))
                .or(() -> bounded.get(budget).flatMap(row -> grammar(Stream.of(row))));
    }

    private Optional<Cfg> grammar(Stream<SegmentRow> rows) {
        return OutOfReach.attempt(() -> RuleBuilder.grammar(
                set.alphabet(),
                rules -> {
                    int start = rules.nonterminal();
                    rows.forEach(row -> rules.add(start, row.contextFree(rules)));
                    return start;
                },
                budget));
    }

    /** For a language of any kind that has this form. */
    public static Optional<Nfa> automaton(KnownLanguage language, BoundedForm form, Budget budget) {
        return OutOfReach.attempt(() -> SegmentRow.of(
                                form,
                                new SymbolicMembership(form.stars(), budget).of(form.word(), language),
                                language.alphabet(),
                                budget)
                        .regular())
                .map(nfa -> WordAutomata.small(WordAutomata.restricted(nfa, language.alphabet()), budget));
    }
}
