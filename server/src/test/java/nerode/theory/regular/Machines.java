package nerode.theory.regular;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Machines for tests: random ones, families of any size, and ones written out by hand. */
public final class Machines {
    public static final Alphabet AB = Alphabet.of("a", "b");

    private static final List<Alphabet> ALPHABETS =
            List.of(AB, AB, AB, AB, Alphabet.of("a"), Alphabet.of("b", "c"), Alphabet.of("a", "b", "c"), Alphabet.of());

    private Machines() {}

    /** Up to seven states, with ε-moves, any number of start states, and alphabets that differ. */
    public static Arbitrary<Nfa> nfas() {
        return Arbitraries.randomValue(Machines::randomNfa);
    }

    /** Up to nine states and one start state; often partial, with unreachable and dead states. */
    public static Arbitrary<Nfa> dfas() {
        return Arbitraries.randomValue(random -> randomDfa(random, 1 + random.nextInt(9), randomAlphabet(random)));
    }

    public static Alphabet randomAlphabet(Random random) {
        return ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    }

    public static Nfa randomNfa(Random random) {
        int count = 1 + random.nextInt(7);
        Alphabet alphabet = randomAlphabet(random);
        Nfa.Builder builder = new Nfa.Builder(alphabet, count);
        int starts = random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(4) / 3;
        random.ints(starts, 0, count).forEach(builder::addStart);
        random.ints(1 + random.nextInt(2), 0, count).forEach(builder::addFinal);
        for (int left = count + random.nextInt(2 * count); left > 0; left--) {
            int symbol = alphabet.size() == 0 || random.nextInt(5) == 0 ? Nfa.EPSILON : random.nextInt(alphabet.size());
            builder.addMove(random.nextInt(count), symbol, random.nextInt(count));
        }
        return builder.build();
    }

    public static Nfa randomDfa(Random random, int count, Alphabet alphabet) {
        Nfa.Builder builder = new Nfa.Builder(alphabet, count);
        builder.addStart(random.nextInt(count));
        double missing = 0.2 * random.nextInt(3);
        for (int state = 0; state < count; state++) {
            if (random.nextInt(3) == 0) {
                builder.addFinal(state);
            }
            for (int symbol = 0; symbol < alphabet.size(); symbol++) {
                if (random.nextDouble() >= missing) {
                    builder.addMove(state, symbol, random.nextInt(count));
                }
            }
        }
        return builder.build();
    }

    /** Starts in state 0. Moves are written as in "0a1 1ε2", with one digit a state. */
    public static Nfa of(String moves, int... finals) {
        List<String> all = Pattern.compile(" ").splitAsStream(moves).toList();
        Alphabet alphabet = new Alphabet(all.stream()
                .map(move -> move.substring(1, 2))
                .filter(symbol -> !symbol.equals("ε"))
                .toList());
        int last = all.stream()
                .mapToInt(move -> Math.max(move.charAt(0), move.charAt(2)) - '0')
                .max()
                .orElseThrow();
        Nfa.Builder builder = new Nfa.Builder(alphabet, last + 1);
        builder.addStart(0);
        Arrays.stream(finals).forEach(builder::addFinal);
        for (String move : all) {
            int symbol = move.charAt(1) == 'ε' ? Nfa.EPSILON : alphabet.indexOf(move.substring(1, 2));
            builder.addMove(move.charAt(0) - '0', symbol, move.charAt(2) - '0');
        }
        return builder.build();
    }

    /** A line of that many moves on one symbol of {@link #AB}, or on ε, with a final state at its end. */
    public static Nfa chain(int moves, int symbol) {
        Nfa.Builder builder = new Nfa.Builder(AB, moves + 1);
        builder.addStart(0);
        builder.addFinal(moves);
        IntStream.range(0, moves).forEach(state -> builder.addMove(state, symbol, state + 1));
        return builder.build();
    }

    /** The words whose nth symbol from the end is a: n + 1 states, and 2ⁿ when deterministic. */
    public static Nfa nthFromTheEnd(int n) {
        Nfa.Builder builder = new Nfa.Builder(AB, n + 1);
        builder.addStart(0);
        builder.addFinal(n);
        builder.addMove(0, 0, 1);
        for (int state = 0; state < n; state++) {
            builder.addMove(state, 0, state == 0 ? 0 : state + 1);
            builder.addMove(state, 1, state == 0 ? 0 : state + 1);
        }
        return builder.build();
    }

    /** The same moves between other start and final states. */
    public static Nfa withEnds(Nfa nfa, int[] starts, int[] finals) {
        Nfa.Builder builder = new Nfa.Builder(nfa.alphabet(), nfa.stateCount());
        Arrays.stream(starts).forEach(builder::addStart);
        Arrays.stream(finals).forEach(builder::addFinal);
        nfa.forEachMove(builder::addMove);
        return builder.build();
    }

    public static Nfa startingAt(Nfa nfa, int state) {
        return withEnds(nfa, new int[] {state}, nfa.finals());
    }
}
