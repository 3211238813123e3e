package nerode.ide.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.ide.derived.LanguageFacets;
import nerode.ide.derived.MadeLanguage;
import nerode.ide.language.Language.Rank;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.language.PhraseStructureLanguage;
import nerode.ide.language.PushdownLanguage;
import nerode.ide.language.ShortlexSearch;
import nerode.notation.check.Property;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.PrefixPair;
import nerode.theory.closure.WordSearches;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.phrase.WordList;
import nerode.theory.pushdown.Determinism;
import nerode.theory.pushdown.PrefixFreeness;
import nerode.theory.regular.Counterexamples;
import nerode.theory.regular.LanguageSize;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;
import nerode.theory.regular.Pumping;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.construction.SetInclusion;
import nerode.theory.sets.proof.Refutations;

/** Whether a language is empty, finite, universal or prefix-free. */
record LanguageClaims(NamedLanguage side, Budget budget) {
    private static final int MOST_LISTED = 10_000;

    Optional<Judgement> judge(Property property) {
        if (rank() == Rank.TRANSDUCER) {
            return Optional.empty();
        }
        return ofSet(property)
                .or(() -> Optional.of(
                        switch (property) {
                            case EMPTY -> empty();
                            case FINITE -> finite();
                            case UNIVERSAL -> universal();
                            default -> prefixFree();
                        }));
    }

    /** What a set's arithmetic settles where its rank does not. */
    private Optional<Judgement> ofSet(Property property) {
        if (!MadeLanguage.restsOnASet(side.language())
                || rank() == Rank.REGULAR
                || (rank() == Rank.CONTEXT_FREE && property != Property.UNIVERSAL)) {
            return Optional.empty();
        }
        KnownLanguage own = new LanguageFacets(side.language());
        KnownLanguage all = KnownLanguage.of(NfaOperations.everything(own.alphabet()));
        Budget share = budget.share(0.5);
        Judgement judgement = Judgement.within(() -> switch (property) {
            case EMPTY ->
                Judgement.of(
                        new SetInclusion(own, SetBuilder.difference(all, all), share).decide(),
                        reason -> side.name() + " has no word: " + reason,
                        this::notEmpty);
            case UNIVERSAL ->
                Judgement.of(
                        new SetInclusion(all, own, share).decide(),
                        reason -> side.name() + " has every word over its alphabet: " + reason,
                        this::notUniversal);
            case FINITE ->
                new Refutations(own, side.name(), share)
                        .notRegular()
                        .map(proof -> Judgement.fails(
                                side.name() + " is infinite, since it is not regular: " + proof.summary()))
                        .orElse(Judgement.undecided(""));
            default -> Judgement.undecided("");
        });
        return Optional.of(judgement).filter(found -> found.truth() != Judgement.Truth.UNDECIDED);
    }

    private Judgement notEmpty(List<String> word) {
        return Judgement.fails(side.cited(word) + " is in " + side.name()).shownBy(word);
    }

    private Judgement notUniversal(List<String> word) {
        return Judgement.fails(side.cited(word) + " is not in " + side.name()).shownBy(word);
    }

    private Rank rank() {
        return side.language().rank();
    }

    private Nfa nfa() {
        return side.language().automaton(budget).nfa();
    }

    private Judgement empty() {
        Function<List<String>, Judgement> refuted = this::notEmpty;
        if (side.language().isEvidentlyEmpty()) {
            return Judgement.holds(side.name() + " has no word");
        }
        if (side.language() instanceof PhraseStructureLanguage phrase) {
            WordList list = WordList.first(phrase.rules(), 1, budget);
            return list.words().stream()
                    .findFirst()
                    .map(side::symbols)
                    .map(refuted)
                    .orElse(
                            list.completeBelow().isEmpty()
                                    ? Judgement.holds(side.name() + " has no word")
                                    : Judgement.undecided("no word of it has fewer than "
                                            + English.count(list.completeBelow().getAsInt(), "symbol")
                                            + list.limit()
                                                    .map(limit -> ", and the search stopped at " + limit)
                                                    .orElse("")));
        }
        if (!rank().isContextFree()) {
            return bySearch("word of it", side.language()::answerWithin, refuted);
        }
        Optional<int[]> first = rank() == Rank.REGULAR
                ? LanguageSize.firstWords(nfa(), 1, budget).stream().findFirst()
                : firstWord(side.language().grammar(budget));
        return first.map(side::symbols).map(refuted).orElse(Judgement.holds(side.name() + " has no word"));
    }

    private Optional<int[]> firstWord(Cfg cfg) {
        return new ShortestWords(new Facts(cfg), budget).word(cfg.start());
    }

    private Judgement finite() {
        Judgement finite = Judgement.holds(side.name() + " has finitely many words");
        if (rank() == Rank.REGULAR) {
            return Pumping.pumpableWord(nfa(), budget)
                    .map(split -> {
                        List<String> word = Stream.of(split.x(), split.y(), split.z())
                                .map(side::symbols)
                                .flatMap(List::stream)
                                .toList();
                        return Judgement.fails(side.name() + " is infinite: in its word " + side.cited(word) + ", the "
                                        + side.cited(side.symbols(split.y())) + " "
                                        + side.language().spelling().after(side.symbols(split.x()))
                                        + " can be repeated at will")
                                .shownBy(word);
                    })
                    .orElse(finite);
        }
        if (rank() == Rank.CONTEXT_FREE) {
            return nerode.theory.grammar.PumpingDerivation.ofLanguage(
                            new ShortestWords(new Facts(side.language().grammar(budget)), budget), budget)
                    .map(split -> Judgement.fails(
                                    side.name() + " is infinite: it has " + side.cited(side.symbols(split.pumped(1)))
                                            + ", " + side.cited(side.symbols(split.pumped(2))) + " and so on")
                            .shownBy(side.symbols(split.pumped(1))))
                    .orElse(finite);
        }
        if (side.language().isEvidentlyEmpty()
                || (side.language() instanceof PhraseStructureLanguage phrase
                        && WordList.first(phrase.rules(), MOST_LISTED, budget)
                                .completeBelow()
                                .isEmpty())) {
            return finite;
        }
        return Judgement.undecided("no search over words can show whether " + side.name() + " is finite");
    }

    private Judgement universal() {
        Function<List<String>, Judgement> refuted = this::notUniversal;
        if (rank() == Rank.CONTEXT_FREE) {
            return Judgement.of(
                    WordSearches.universal(side.language().grammar(budget), budget),
                    reason -> side.name() + " has every word over its alphabet: " + reason,
                    word -> refuted.apply(word.symbols()));
        }
        if (rank() != Rank.REGULAR) {
            return bySearch(
                    "missing word",
                    (word, steps) -> side.language().answerWithin(word, steps).negated(),
                    refuted);
        }
        return Counterexamples.toUniversal(nfa(), budget)
                .map(side::symbols)
                .map(refuted)
                .orElse(Judgement.holds(side.name() + " has every word over its alphabet"));
    }

    private Judgement prefixFree() {
        if (rank() == Rank.REGULAR) {
            return Counterexamples.toPrefixFree(nfa(), budget)
                    .map(pair -> notPrefixFree(side.symbols(pair.prefix()), side.symbols(pair.word())))
                    .orElse(Judgement.holds("No word of " + side.name() + " begins another"));
        }
        Function<PrefixPair, Judgement> refuted =
                pair -> notPrefixFree(side.symbols(pair.prefix()), side.symbols(pair.word()));
        if (side.language() instanceof PushdownLanguage pushdown && Determinism.holds(pushdown.pda(), budget)) {
            return PrefixFreeness.firstPair(pushdown.pda(), budget)
                    .map(refuted)
                    .orElse(Judgement.holds("No word of " + side.name() + " begins another"));
        }
        if (rank() == Rank.CONTEXT_FREE) {
            return Judgement.of(
                    WordSearches.prefixFree(side.language().grammar(budget), budget),
                    reason -> "No word of " + side.name() + " begins another: " + reason,
                    refuted);
        }
        Map<List<String>, List<String>> prefixes = new HashMap<>();
        return bySearch(
                "word that another begins",
                (word, steps) -> {
                    Answer member = side.language().answerWithin(word, steps.share(0.5));
                    Answer begun = Answer.REJECT;
                    for (int length = 0;
                            length < word.size() && member != Answer.REJECT && begun != Answer.ACCEPT;
                            length++) {
                        begun = begun.or(side.language().answerWithin(word.subList(0, length), steps.share(0.5)));
                        if (begun == Answer.ACCEPT) {
                            prefixes.put(word, word.subList(0, length));
                        }
                    }
                    return member.and(begun);
                },
                word -> notPrefixFree(prefixes.getOrDefault(word, List.of()), word));
    }

    private Judgement notPrefixFree(List<String> prefix, List<String> word) {
        return Judgement.fails(side.name() + " has both " + side.cited(word) + " and its prefix " + side.cited(prefix))
                .shownBy(word);
    }

    private Judgement bySearch(
            String sought, BiFunction<List<String>, Budget, Answer> test, Function<List<String>, Judgement> refuted) {
        ShortlexSearch.Result result = ShortlexSearch.first(1, side.language().alphabet(), test, budget);
        return result.found().stream().findFirst().map(refuted).orElse(Judgement.undecided(result.howFar(sought)));
    }
}
