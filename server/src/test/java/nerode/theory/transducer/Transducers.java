package nerode.theory.transducer;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.regular.Machines;
import nerode.theory.regular.Nfa;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.transducer.impl.CompactMealy;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Transducers for tests, and their behaviour worked out with none of the algorithms under test. */
public final class Transducers {
    /** The output of a move that is missing, and of all after it. */
    public static final String STUCK = "!";

    private static final Alphabet BITS = Alphabet.of("0", "1");

    private Transducers() {}

    public static Arbitrary<Moore> moores() {
        return Arbitraries.randomValue(random -> {
            Nfa graph = randomGraph(random);
            return new Moore(
                    graph,
                    BITS,
                    IntStream.generate(() -> randomOutput(random))
                            .limit(graph.stateCount())
                            .toArray());
        });
    }

    public static Arbitrary<Mealy> mealies() {
        return Arbitraries.randomValue(
                random -> Mealy.of(randomGraph(random), BITS, (state, symbol) -> randomOutput(random)));
    }

    private static Nfa randomGraph(Random random) {
        return Machines.randomDfa(
                random, 1 + random.nextInt(7), random.nextInt(8) == 0 ? Alphabet.of("b") : Machines.AB);
    }

    /** Mostly the same one, so that states are often equivalent and differences come late. */
    private static int randomOutput(Random random) {
        return random.nextInt(4) / 3;
    }

    /** AutomataLib's complete machine for the moves and their outputs, with one more state for being stuck. */
    public static CompactMealy<String, String> automataLib(Transducer machine, Alphabet inputs) {
        Nfa graph = machine.graph();
        CompactMealy<String, String> mealy = new CompactMealy<>(Alphabets.fromList(inputs.all()));
        List<Integer> states =
                Stream.generate(mealy::addState).limit(graph.stateCount() + 1L).toList();
        mealy.setInitialState(states.get(machine.start()));
        states.forEach(state -> inputs.all()
                .forEach(symbol -> mealy.setTransition(state, symbol, states.get(graph.stateCount()), STUCK)));
        graph.forEachMove((from, symbol, to) -> mealy.setTransition(
                states.get(from),
                graph.alphabet().name(symbol),
                states.get(to),
                machine.outputs().name(machine.outputOfMove(graph.firstMove(from, symbol)))));
        return mealy;
    }
}
