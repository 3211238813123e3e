package nerode.theory.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Nfa;
import nerode.theory.support.TupleInterner;

/**
 * Guesses the automaton of a grammar whose language may be regular although it embeds itself, as that of S → SS | a is.
 * Two prefixes lead to one state if the same short words can follow both (Trakhtenbrot and Barzdin, "Finite automata:
 * behavior and synthesis", 1973).
 */
public final class Residuals {
    private Residuals() {}

    /**
     * A DFA that is proved to accept every word of the grammar, and seems to accept no other.
     * One is found if the language's minimal DFA has no more states than the horizon.
     */
    public static Optional<Nfa> guess(Cfg grammar, int horizon, Budget budget) {
        WordSets sets = new WordSets(budget);
        Slices slices = new Slices(grammar, grammar.terminals(), sets, budget);
        int[] words = new int[2 * horizon + 2];
        Arrays.setAll(words, length -> slices.next());
        return automaton(
                        words,
                        horizon,
                        sets,
                        new Nfa.Builder(grammar.terminals(), 1),
                        grammar.terminals().size(),
                        budget)
                .filter(dfa -> Products.firstOnlyInGrammar(grammar, dfa, budget).isEmpty());
    }

    /** A residual is, for each length that is still in sight, the words that can follow a prefix. */
    private static Optional<Nfa> automaton(
            int[] words, int horizon, WordSets sets, Nfa.Builder dfa, int symbols, Budget budget) {
        List<int[]> residuals = new ArrayList<>(List.of(words));
        TupleInterner states = TupleInterner.forSearch();
        states.add(Arrays.copyOf(words, horizon + 1));
        dfa.addStart(0);
        for (int state = 0; state < residuals.size(); state++) {
            int[] residual = residuals.get(state);
            if (residual.length == horizon + 1) {
                return Optional.empty();
            }
            if (residual[0] == WordSets.EPSILON) {
                dfa.addFinal(state);
            }
            for (int symbol = 0; symbol < symbols; symbol++) {
                budget.spend(residual.length);
                int[] next = new int[residual.length - 1];
                for (int length = 0; length < next.length; length++) {
                    next[length] = sets.after(residual[length + 1], symbol);
                }
                int target = states.intern(Arrays.copyOf(next, horizon + 1));
                if (target == residuals.size()) {
                    residuals.add(next);
                    dfa.addState();
                } else if (!Arrays.equals(next, 0, next.length, residuals.get(target), 0, next.length)) {
                    return Optional.empty();
                }
                dfa.addMove(state, symbol, target);
            }
        }
        return Optional.of(dfa.build());
    }
}
