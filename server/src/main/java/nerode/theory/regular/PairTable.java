package nerode.theory.regular;

import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Limit;

/**
 * The table of pairs of states, each marked with the first word that just one of the two accepts (Myhill, 1957; Nerode,
 * 1958). It is filled as books do: first the pairs with one final state, then those that move to a marked pair, so a
 * word's length is the round that marks its cell. O(n² · |Σ| log |Σ|).
 */
public final class PairTable {
    private final FirstWords words;

    private PairTable(FirstWords words) {
        this.words = words;
    }

    /** The moves must be deterministic; a missing one is a move to a trap. */
    public static PairTable of(Nfa dfa, Budget budget) {
        Refinement.requireDeterministicMoves(dfa);
        Nfa complete = Cleanup.complete(dfa, budget).machine();
        int count = complete.stateCount();
        Limit.STATES.check(count * (count + 1L) / 2);
        Nfa.Builder pairs = new Nfa.Builder(dfa.alphabet(), cell(count, 0));
        for (int p = 0; p < count; p++) {
            for (int q = 0; q < p; q++) {
                if (complete.isFinal(p) != complete.isFinal(q)) {
                    pairs.addFinal(cell(p, q));
                }
                for (int symbol = 0; symbol < dfa.alphabet().size(); symbol++) {
                    budget.spend();
                    int next = cell(
                            complete.target(complete.firstMove(p) + symbol),
                            complete.target(complete.firstMove(q) + symbol));
                    pairs.addMove(cell(p, q), symbol, next);
                }
            }
        }
        return new PairTable(FirstWords.acceptedFrom(pairs.build(), budget));
    }

    /** Empty where the states are equivalent. */
    public Optional<int[]> separatingWord(int p, int q) {
        return words.word(cell(p, q));
    }

    private static int cell(int p, int q) {
        int row = Math.max(p, q);
        return row * (row + 1) / 2 + Math.min(p, q);
    }
}
