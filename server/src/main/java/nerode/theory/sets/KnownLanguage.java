package nerode.theory.sets;

import java.util.List;
import java.util.Optional;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;
import nerode.theory.regular.LinearGrammars;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaSimulation;
import nerode.theory.support.Lazy;

/** A language with whatever descriptions of it there are. Each may throw {@link LimitReached}. */
public interface KnownLanguage {
    Alphabet alphabet();

    /** For a word over any symbols. */
    boolean contains(List<String> word, Budget budget);

    default Optional<Nfa> automaton(Budget budget) {
        return Optional.empty();
    }

    default Optional<Cfg> grammar(Budget budget) {
        return automaton(budget)
                .map(nfa ->
                        LinearGrammars.toGrammar(nfa, LinearGrammars.Side.RIGHT, state -> "q" + state, "S", budget));
    }

    default Optional<SetBuilder> definition() {
        return Optional.empty();
    }

    static KnownLanguage of(Nfa nfa) {
        return new KnownLanguage() {
            @Override
            public Alphabet alphabet() {
                return nfa.alphabet();
            }

            @Override
            public boolean contains(List<String> word, Budget budget) {
                return word.stream().allMatch(alphabet()::contains)
                        && NfaSimulation.accepts(nfa, alphabet().word(word), budget);
            }

            @Override
            public Optional<Nfa> automaton(Budget budget) {
                return Optional.of(nfa);
            }
        };
    }

    static KnownLanguage of(Cfg grammar) {
        Lazy<EarleyParser> parser =
                new Lazy<>(budget -> new EarleyParser(new ShortestWords(new Facts(grammar), budget), budget));
        return new KnownLanguage() {
            @Override
            public Alphabet alphabet() {
                return grammar.terminals();
            }

            @Override
            public boolean contains(List<String> word, Budget budget) {
                return word.stream().allMatch(alphabet()::contains)
                        && parser.get(budget).parse(alphabet().word(word), budget) instanceof Parse.Accepted;
            }

            @Override
            public Optional<Cfg> grammar(Budget budget) {
                return Optional.of(grammar);
            }
        };
    }
}
