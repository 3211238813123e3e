package nerode.theory.equality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.theory.Budget;
import nerode.theory.closure.Products;
import nerode.theory.closure.Residuals;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.regular.LinearGrammars;
import nerode.theory.regular.Nfa;

/**
 * A deterministic grammar that is proved to have every word of a given one, and seems to have no other. An induction
 * over its rules is much easier than one over rules such as S → SS, which say nothing of where a word is to be cut.
 *
 * @param argument what a proof that goes through it is called
 */
record Envelope(Cfg grammar, Argument argument) {
    private static final int[] HORIZONS = {3, 6, 12};
    private static final long STEPS_FOR_HORIZON = 20_000;
    private static final int MOST_INNER_TRIES = 16;

    /** One for the first grammar, if it is proved to have every word of the second too. */
    static Optional<Envelope> of(Cfg grammar, Cfg inner, Budget budget) {
        Function<Cfg, Cfg> plain = found -> Numbered.over(found, grammar.terminals());
        Optional<Nfa> regular = automaton(grammar, budget);
        if (regular.isPresent()) {
            return regular.filter(dfa ->
                            Products.firstOnlyInGrammar(inner, dfa, budget).isEmpty())
                    .map(dfa ->
                            LinearGrammars.toGrammar(dfa, LinearGrammars.Side.RIGHT, Integer::toString, "S", budget))
                    .map(found -> new Envelope(plain.apply(found), Argument.THROUGH_AUTOMATON));
        }
        return CountingGuess.of(grammar, budget)
                .filter(guess -> guess.includes(inner, budget))
                .flatMap(guess -> guess.grammar(budget))
                .map(found -> new Envelope(plain.apply(found), Argument.THROUGH_COUNTING));
    }

    /** The grammar with its outermost nonterminals that have an envelope replaced by it. Empty if none has. */
    static Optional<Envelope> ofParts(Cfg grammar, Budget budget) {
        Optional<Envelope> whole = Optional.empty();
        List<Integer> todo = new ArrayList<>(List.of(grammar.start()));
        BitSet seen = new BitSet();
        seen.set(grammar.start());
        for (int index = 0; index < Math.min(todo.size(), MOST_INNER_TRIES); index++) {
            int nonterminal = todo.get(index);
            Cfg part =
                    Rewrites.trim(new Cfg(grammar.nonterminals(), grammar.terminals(), nonterminal, grammar.rules()));
            budget.spend(8L * grammar.rules().size());
            if (new Approximation(new Facts(part)).isExact()) {
                continue;
            }
            Optional<Envelope> own = of(part, part, budget);
            if (own.isPresent()) {
                whole = Optional.of(own.get()
                        .replacing(nonterminal, whole.map(Envelope::grammar).orElse(grammar)));
                continue;
            }
            for (int rule : grammar.rulesOf(nonterminal)) {
                for (int symbol : grammar.rule(rule).right()) {
                    if (!Rule.isTerminal(symbol) && !seen.get(symbol)) {
                        seen.set(symbol);
                        todo.add(symbol);
                    }
                }
            }
        }
        return whole;
    }

    private Envelope replacing(int nonterminal, Cfg host) {
        Cfg both = Merged.sideBySide(host, grammar);
        List<Rule> rules = new ArrayList<>(both.rules());
        rules.removeIf(rule -> rule.left() == nonterminal);
        rules.add(new Rule(nonterminal, host.nonterminals().size() + grammar.start()));
        return new Envelope(new Cfg(both.nonterminals(), both.terminals(), both.start(), rules), argument);
    }

    private static Optional<Nfa> automaton(Cfg grammar, Budget budget) {
        Approximation approximation = new Approximation(new Facts(grammar));
        if (approximation.isExact()) {
            return Optional.of(approximation.minimal(grammar.start(), budget));
        }
        for (int horizon : HORIZONS) {
            Optional<Nfa> guess =
                    Rounds.briefly(budget, STEPS_FOR_HORIZON, slice -> Residuals.guess(grammar, horizon, slice));
            if (guess.isPresent()) {
                return guess;
            }
        }
        return Optional.empty();
    }
}
