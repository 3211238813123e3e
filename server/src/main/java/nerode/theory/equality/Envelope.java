package nerode.theory.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.closure.Products;
import nerode.theory.closure.Residuals;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.regular.LinearGrammars;
import nerode.theory.regular.Minimization;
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
    private static final int MOST_STATES_IN_PAIRS = 8;

    /** How the grammar of an automaton goes through a word. */
    enum Reading {
        FROM_THE_LEFT,
        /** As a rule such as S → aSb does. Only small automata are read like this. */
        FROM_BOTH_ENDS
    }

    /** One for the first grammar, if it is proved to have every word of the second too. */
    static Optional<Envelope> of(Cfg grammar, Cfg inner, Reading reading, Budget budget) {
        Function<Cfg, Cfg> plain = found -> Numbered.over(found, grammar.terminals());
        Optional<Nfa> regular = automaton(grammar, budget);
        if (regular.isPresent() || reading == Reading.FROM_BOTH_ENDS) {
            return regular.filter(dfa -> reading == Reading.FROM_THE_LEFT || suitsPairs(dfa))
                    .filter(dfa ->
                            Products.firstOnlyInGrammar(inner, dfa, budget).isEmpty())
                    .map(dfa -> reading == Reading.FROM_BOTH_ENDS
                            ? fromBothEnds(dfa, budget)
                            : LinearGrammars.toGrammar(dfa, LinearGrammars.Side.RIGHT, Integer::toString, "S", budget))
                    .map(found -> new Envelope(plain.apply(found), Argument.THROUGH_AUTOMATON));
        }
        return CountingGuess.of(grammar, budget)
                .filter(guess -> guess.includes(inner, budget))
                .flatMap(guess -> guess.grammar(budget))
                .map(found -> new Envelope(plain.apply(found), Argument.THROUGH_COUNTING));
    }

    /** With one state or one symbol, reading from the left is just as good. */
    private static boolean suitsPairs(Nfa dfa) {
        return dfa.stateCount() > 1
                && dfa.stateCount() <= MOST_STATES_IN_PAIRS
                && IntStream.range(0, dfa.moveCount()).anyMatch(move -> dfa.symbol(move) != dfa.symbol(0));
    }

    /** A nonterminal for the words that lead from one state to another (Amar and Putzolu, "On a family of linear grammars", 1964). */
    private static Cfg fromBothEnds(Nfa dfa, Budget budget) {
        int states = dfa.stateCount();
        IntBinaryOperator between = (from, to) -> 1 + from * states + to;
        List<Rule> rules = new ArrayList<>();
        Arrays.stream(dfa.finals()).forEach(last -> rules.add(new Rule(0, between.applyAsInt(dfa.starts()[0], last))));
        IntStream.range(0, states).forEach(state -> rules.add(new Rule(between.applyAsInt(state, state))));
        dfa.forEachMove((from, first, next) -> {
            budget.spend(8L * dfa.moveCount());
            rules.add(new Rule(between.applyAsInt(from, next), Rule.terminal(first)));
            dfa.forEachMove((before, last, to) -> rules.add(new Rule(
                    between.applyAsInt(from, to),
                    Rule.terminal(first),
                    between.applyAsInt(next, before),
                    Rule.terminal(last))));
        });
        return Numbered.grammar(1 + states * states, dfa.alphabet(), 0, rules);
    }

    /** The grammar with its outermost nonterminals that have an envelope replaced by it. Empty if none has. */
    static Optional<Envelope> ofParts(Cfg grammar, Reading reading, Budget budget) {
        Optional<Envelope> whole = Optional.empty();
        List<Integer> todo = new ArrayList<>(List.of(grammar.start()));
        BitSet seen = new BitSet();
        seen.set(grammar.start());
        for (int index = 0; index < Math.min(todo.size(), MOST_INNER_TRIES); index++) {
            int nonterminal = todo.get(index);
            Cfg part =
                    Rewrites.trim(new Cfg(grammar.nonterminals(), grammar.terminals(), nonterminal, grammar.rules()));
            budget.spend(8L * grammar.rules().size());
            Facts facts = new Facts(part);
            if (reading == Reading.FROM_THE_LEFT ? new Approximation(facts).isExact() : facts.isFinite()) {
                continue;
            }
            Optional<Envelope> own = of(part, part, reading, budget);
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
                    Rounds.within(budget, STEPS_FOR_HORIZON, slice -> Residuals.guess(grammar, horizon, slice));
            if (guess.isPresent()) {
                return guess.map(dfa -> Minimization.partial(dfa, budget).machine());
            }
        }
        return Optional.empty();
    }
}
