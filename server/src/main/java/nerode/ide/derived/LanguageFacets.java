package nerode.ide.derived;

import java.util.List;
import java.util.Optional;
import nerode.ide.language.Language;
import nerode.ide.language.Outcome;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.SetBuilder;

/** A language as the theory of sets asks about it. */
public record LanguageFacets(Language language) implements KnownLanguage {
    static List<KnownLanguage> of(List<Language> languages) {
        return languages.stream().<KnownLanguage>map(LanguageFacets::new).toList();
    }

    @Override
    public Alphabet alphabet() {
        return language.alphabet();
    }

    @Override
    public boolean contains(List<String> word, Budget budget) {
        Outcome.Answer answer = language.answer(word, budget);
        if (answer == Outcome.Answer.UNKNOWN) {
            throw new LimitReached("a word that one of its languages leaves undecided");
        }
        return answer == Outcome.Answer.ACCEPT;
    }

    @Override
    public Optional<Nfa> automaton(Budget budget) {
        return language.rank() == Language.Rank.REGULAR
                ? Optional.of(language.automaton(budget).nfa())
                : Optional.empty();
    }

    @Override
    public Optional<Cfg> grammar(Budget budget) {
        return language.rank().isContextFree() ? Optional.of(language.grammar(budget)) : Optional.empty();
    }

    @Override
    public Optional<SetBuilder> definition() {
        return language instanceof MadeLanguage made ? made.definition() : Optional.empty();
    }
}
