package nerode.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.regular.Nfa;

/** Seeded machines over the first letters of a to z. Each has one start state. */
final class Machines {
    private Machines() {}

    private static Nfa.Builder builder(int states, int symbols) {
        return new Nfa.Builder(
                new Alphabet(IntStream.range(0, symbols)
                        .mapToObj(symbol -> Character.toString('a' + symbol))
                        .toList()),
                states);
    }

    /** Complete, with uniform targets and about half of the states final. */
    static Nfa randomDfa(int states, int symbols) {
        Random random = new Random(1);
        Nfa.Builder dfa = builder(states, symbols);
        dfa.addStart(0);
        for (int state = 0; state < states; state++) {
            if (random.nextBoolean()) {
                dfa.addFinal(state);
            }
            for (int symbol = 0; symbol < symbols; symbol++) {
                dfa.addMove(state, symbol, random.nextInt(states));
            }
        }
        return dfa.build();
    }

    /** The words over a and b in which the number of a's is a multiple of the modulus. */
    static Nfa counter(int modulus) {
        Nfa.Builder dfa = builder(modulus, 2);
        dfa.addStart(0);
        dfa.addFinal(0);
        for (int state = 0; state < modulus; state++) {
            dfa.addMove(state, 0, (state + 1) % modulus);
            dfa.addMove(state, 1, state);
        }
        return dfa.build();
    }

    /** The same language from several copies of each state, in random order. Each move leads to a random copy. */
    static Nfa shuffledCopies(Nfa dfa, int copies, long seed) {
        Random random = new Random(seed);
        int states = dfa.stateCount() * copies;
        List<Integer> number =
                new ArrayList<>(IntStream.range(0, states).boxed().toList());
        Collections.shuffle(number, random);
        Nfa.Builder copy = new Nfa.Builder(dfa.alphabet(), states);
        copy.addStart(number.get(dfa.starts()[0] * copies));
        for (int index = 0; index < states; index++) {
            int original = index / copies;
            if (dfa.isFinal(original)) {
                copy.addFinal(number.get(index));
            }
            for (int move = dfa.firstMove(original); move < dfa.endMove(original); move++) {
                int target = dfa.target(move) * copies + random.nextInt(copies);
                copy.addMove(number.get(index), dfa.symbol(move), number.get(target));
            }
        }
        return copy.build();
    }

    /** The words whose n-th symbol from the end is a. Its DFA has 2ⁿ states. */
    static Nfa nthFromTheEnd(int n, int symbols) {
        Nfa.Builder nfa = builder(n + 1, symbols);
        nfa.addStart(0);
        nfa.addFinal(n);
        nfa.addMove(0, 0, 1);
        for (int symbol = 0; symbol < symbols; symbol++) {
            nfa.addMove(0, symbol, 0);
            for (int state = 1; state < n; state++) {
                nfa.addMove(state, symbol, state + 1);
            }
        }
        return nfa.build();
    }
}
