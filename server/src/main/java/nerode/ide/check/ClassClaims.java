package nerode.ide.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.ide.derived.LanguageFacets;
import nerode.ide.derived.SetLanguage;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.Language.Rank;
import nerode.ide.language.RegularLanguage;
import nerode.notation.check.Check;
import nerode.notation.check.Property;
import nerode.notation.grammar.Grammar;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.closure.Residuals;
import nerode.theory.equality.Equality;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.Piece;
import nerode.theory.sets.construction.SetConstruction;
import nerode.theory.sets.proof.ChosenWord;
import nerode.theory.sets.proof.ClassProof;
import nerode.theory.sets.proof.Refutations;
import nerode.theory.sets.proof.RegularCore;

/** Whether a language is regular or context-free, and whether a word cannot be pumped in it. */
record ClassClaims(NamedLanguage side, Budget budget) {
    private static final String ALL_TRIED = "every method that applies was tried";
    private static final double CONSTRUCTION_SHARE = 0.3;
    private static final int STEPS_AT_FIRST = 100_000;
    private static final int STEPS_TO_REFUTE_AT_FIRST = 1_500_000;
    private static final List<Integer> HORIZONS = List.of(3, 6, 12);

    private KnownLanguage known() {
        return new LanguageFacets(side.language());
    }

    Optional<Judgement> judge(Property property) {
        if (side.language().rank() == Rank.TRANSDUCER) {
            return Optional.empty();
        }
        Judgement judgement = Judgement.within(() -> property == Property.REGULAR ? regular() : contextFree());
        String missing = "no " + (property == Property.REGULAR ? "finite automaton" : "grammar") + " was found for "
                + side.name() + ", and no proof that it has none";
        Optional<String> limit = side.language() instanceof SetLanguage set
                ? set.limit().map(own -> "building it stopped at " + own)
                : Optional.empty();
        return Optional.of(
                judgement.truth() != Judgement.Truth.UNDECIDED
                        ? judgement
                        : Judgement.undecided(missing + "; " + limit.orElse(judgement.reason())));
    }

    private Judgement regular() {
        if (side.language().rank() == Rank.REGULAR) {
            return built(side.language());
        }
        Function<Budget, Optional<Judgement>> refutation = share ->
                new Refutations(known(), side.name(), share).notRegular().map(proof -> refuted("regular", proof));
        // A set's rank shows that the quick constructions have failed already.
        Optional<Judgement> quick = side.language() instanceof SetLanguage
                ? Optional.empty()
                : attempt(this::byAutomaton, budget.share(CONSTRUCTION_SHARE).atMost(STEPS_AT_FIRST));
        return quick.or(() -> attempt(refutation, budget.share(0.8).atMost(STEPS_TO_REFUTE_AT_FIRST)))
                .or(() -> attempt(this::byAutomaton, budget.share(0.25)))
                .or(() -> attempt(this::byGuessing, budget.share(0.7)))
                .or(() -> refutation.apply(budget))
                .orElse(Judgement.undecided(ALL_TRIED));
    }

    private static Optional<Judgement> attempt(Function<Budget, Optional<Judgement>> method, Budget share) {
        try {
            return method.apply(share);
        } catch (LimitReached stop) {
            return Optional.empty();
        }
    }

    private Optional<Judgement> byAutomaton(Budget share) {
        return known().grammar(share)
                .flatMap(grammar -> RegularCore.automaton(grammar, share)
                        .or(() -> BoundedForm.of(known(), share)
                                .flatMap(form -> SetConstruction.automaton(known(), form, share))))
                .or(() -> known().definition().flatMap(set -> new SetConstruction(set, share).automaton()))
                .map(this::built);
    }

    /** A machine that is known to take every word of the grammar is proved to take no other. */
    private Optional<Judgement> byGuessing(Budget share) {
        return known().grammar(share)
                .flatMap(grammar -> HORIZONS.stream()
                        .flatMap(horizon -> Residuals.guess(grammar, horizon, share).stream())
                        .filter(guess -> Equality.included(
                                        KnownLanguage.of(guess).grammar(share).orElseThrow(), grammar, share.share(0.6))
                                instanceof Verdict.Proved)
                        .findFirst()
                        .map(this::built));
    }

    private Judgement built(Nfa automaton) {
        return built(new RegularLanguage(side.language().spelling(), unused -> automaton));
    }

    private Judgement built(Language language) {
        return Judgement.holds(side.name()
                        + (language.rank() == Rank.REGULAR
                                ? " is regular: it has a finite automaton"
                                : " is context-free: it has a grammar"))
                .builtAs(language);
    }

    private Judgement contextFree() {
        if (side.language().rank().isContextFree()) {
            return side.language().rank() == Rank.REGULAR
                    ? Judgement.holds(side.name() + " is context-free: it is regular, since it has a finite automaton")
                            .builtAs(side.language())
                    : built(side.language());
        }
        return attempt(
                        share -> known().definition()
                                .flatMap(set -> new SetConstruction(set, share).grammar())
                                .map(grammar -> built(ContextFreeLanguage.of(
                                        Grammar.of(grammar),
                                        side.language().spelling().epsilon()))),
                        budget.share(CONSTRUCTION_SHARE))
                .or(() -> new Refutations(known(), side.name(), budget)
                        .notContextFree()
                        .map(proof -> refuted("context-free", proof)))
                .orElse(Judgement.undecided(ALL_TRIED));
    }

    private Judgement refuted(String property, ClassProof proof) {
        return Judgement.fails(side.name() + " is not " + property + ": " + proof.summary())
                .provedBy(proof.steps());
    }

    Judgement cannotPump(Check.Pumping check) {
        Optional<String> stranger = Piece.symbolsOf(check.word())
                .filter(symbol -> !side.language().alphabet().contains(symbol))
                .findFirst();
        if (stranger.isPresent()) {
            return Judgement.fails("This word will not do: it has " + side.cited(List.of(stranger.get()))
                    + ", which no word of " + side.name() + " has");
        }
        ChosenWord.Ruling ruling =
                new ChosenWord(known(), side.name(), check.word(), check.contextFree(), budget).judge();
        return ruling.proof()
                .map(proof -> refuted(check.contextFree() ? "context-free" : "regular", proof)
                        .negated())
                .or(() -> ruling.fault().map(fault -> Judgement.fails("This word will not do: " + fault)))
                .orElse(Judgement.undecided(
                        "no split was found that pumps, and no proof that none does for all large p"));
    }
}
