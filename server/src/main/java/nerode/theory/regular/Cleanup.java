package nerode.theory.regular;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/** Rewrites that keep the language, the alphabet and the order of the states. */
public final class Cleanup {
    private Cleanup() {}

    /**
     * Sends every missing move to a trap: one that the machine has, or else a new last state with no origins. A
     * complete machine is unchanged. O(m + n · |Σ|).
     */
    public static Construction complete(Nfa nfa, Budget budget) {
        int count = nfa.stateCount();
        int trap = IntStream.range(0, count)
                .filter(state -> isTrap(nfa, state))
                .findFirst()
                .orElse(count);
        Nfa complete = nfa.isComplete() ? nfa : withTrap(nfa, trap, budget);
        return new Construction(complete, origins(IntStream.range(0, count).toArray(), complete.stateCount()));
    }

    /** Sends every missing move to a new last state. */
    static Nfa withNewTrap(Nfa nfa, Budget budget) {
        return withTrap(nfa, nfa.stateCount(), budget);
    }

    private static Nfa withTrap(Nfa nfa, int trap, Budget budget) {
        Nfa.Builder builder = withSameEnds(nfa, nfa.alphabet());
        nfa.forEachMove(builder::addMove);
        int last = trap == nfa.stateCount() ? builder.addState() : nfa.stateCount() - 1;
        for (int state = 0; state <= last; state++) {
            budget.spend(nfa.alphabet().size());
            for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
                if (state == trap || nfa.firstMove(state, symbol) == nfa.firstMove(state, symbol + 1)) {
                    builder.addMove(state, symbol, trap);
                }
            }
        }
        return builder.build();
    }

    /** Keeps the states on accepting runs. An empty language keeps one start state and no moves. Linear. */
    public static Construction trim(Nfa nfa, Budget budget) {
        BitSet useful = Reachability.useful(nfa, budget);
        if (useful.isEmpty()) {
            Nfa.Builder lone = new Nfa.Builder(nfa.alphabet(), 1);
            lone.addStart(0);
            return new Construction(
                    lone.build(), origins(Arrays.stream(nfa.starts()).limit(1).toArray(), 1));
        }
        int[] kept = useful.stream().toArray();
        int[] number = new int[nfa.stateCount()];
        Nfa.Builder builder = new Nfa.Builder(nfa.alphabet(), kept.length);
        for (int state = 0; state < kept.length; state++) {
            number[kept[state]] = state;
            if (nfa.isStart(kept[state])) {
                builder.addStart(state);
            }
            if (nfa.isFinal(kept[state])) {
                builder.addFinal(state);
            }
        }
        nfa.forEachMove((from, symbol, to) -> {
            if (useful.get(from) && useful.get(to)) {
                builder.addMove(number[from], symbol, number[to]);
            }
        });
        return new Construction(builder.build(), origins(kept, kept.length));
    }

    /**
     * The same states and start states with no ε-moves: δ′(p, a) = closure(δ(closure(p), a)), as in Hopcroft and Ullman
     * (1979), and p is final if its closure holds a final state. Each state accepts what it did. O(n · |Σ| · m).
     */
    public static Nfa withoutEpsilon(Nfa nfa, Budget budget) {
        Nfa.Builder builder = withSameEnds(nfa, nfa.alphabet());
        StateSet closure = new StateSet(nfa);
        SymbolBuckets targets = new SymbolBuckets(nfa.alphabet());
        for (int state = 0; state < nfa.stateCount(); state++) {
            closure.clear();
            closure.add(state);
            closure.close(budget);
            if (closure.hasFinal()) {
                builder.addFinal(state);
            }
            targets.clear();
            for (int i = 0; i < closure.size(); i++) {
                targets.addTargets(nfa, closure.get(i), budget);
            }
            for (int symbol : targets.symbols()) {
                closure.setToClosureOf(targets.values(symbol), budget);
                for (int i = 0; i < closure.size(); i++) {
                    builder.addMove(state, symbol, closure.get(i));
                }
            }
        }
        return builder.build();
    }

    /** The machine's states, start states and final states, awaiting moves. */
    static Nfa.Builder withSameEnds(Nfa nfa, Alphabet alphabet) {
        Nfa.Builder builder = new Nfa.Builder(alphabet, nfa.stateCount());
        Arrays.stream(nfa.starts()).forEach(builder::addStart);
        Arrays.stream(nfa.finals()).forEach(builder::addFinal);
        return builder;
    }

    private static boolean isTrap(Nfa nfa, int state) {
        return !nfa.isFinal(state)
                && nfa.isComplete(state)
                && IntStream.range(nfa.firstMove(state), nfa.endMove(state))
                        .allMatch(move -> nfa.target(move) == state);
    }

    /** The kept states come first; any after them are new. */
    static int[][] origins(int[] kept, int total) {
        return IntStream.range(0, total)
                .mapToObj(state -> state < kept.length ? new int[] {kept[state]} : new int[0])
                .toArray(int[][]::new);
    }
}
