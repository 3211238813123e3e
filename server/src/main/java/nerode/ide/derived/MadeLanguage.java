package nerode.ide.derived;

import java.util.Optional;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.Language;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.sets.SetBuilder;

/** A language that is defined by a set or by an operation, and has a machine or a grammar only if one can be built. */
public interface MadeLanguage extends Language {
    /** Its machine or grammar. */
    Optional<Language> built();

    /** Why it has no machine and no grammar, as a sentence; empty if it has one. */
    Optional<String> obstacle();

    /** As a set, unless its operation has no such form. */
    Optional<SetBuilder> definition();

    /** How many definitions are nested in it. */
    int depth();

    static int depthOf(Language language) {
        return language instanceof MadeLanguage made ? made.depth() : 0;
    }

    /** Whether a set is written in it, or in a language from which it is made. */
    static boolean restsOnASet(Language language) {
        return language instanceof SetLanguage || language instanceof SetOperation;
    }

    @Override
    default Rank rank() {
        return built().map(Language::rank).orElse(Rank.BEYOND);
    }

    @Override
    default Alphabet alphabet() {
        return spelling().alphabet();
    }

    @Override
    default AutomatonLanguage automaton(Budget budget) {
        return built().orElseThrow().automaton(budget);
    }

    @Override
    default Cfg grammar(Budget budget) {
        return built().orElseThrow().grammar(budget);
    }
}
