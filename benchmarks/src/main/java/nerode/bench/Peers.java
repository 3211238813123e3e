package nerode.bench;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.stream.Stream;
import nerode.theory.regular.Nfa;
import net.automatalib.alphabet.Alphabet;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;

/** A machine with one start state and no ε-moves, in each peer's own fastest form. */
final class Peers {
    private Peers() {}

    private static Alphabet<Integer> alphabet(Nfa machine) {
        return Alphabets.integers(0, machine.alphabet().size() - 1);
    }

    static CompactDFA<Integer> compactDfa(Nfa dfa) {
        CompactDFA<Integer> copy = new CompactDFA<>(alphabet(dfa), dfa.stateCount());
        for (int state = 0; state < dfa.stateCount(); state++) {
            copy.addIntState(dfa.isFinal(state));
        }
        copy.setInitialState(dfa.starts()[0]);
        dfa.forEachMove((from, symbol, to) -> copy.setTransition(from, symbol, to));
        return copy;
    }

    static CompactNFA<Integer> compactNfa(Nfa nfa) {
        CompactNFA<Integer> copy = new CompactNFA<>(alphabet(nfa), nfa.stateCount());
        for (int state = 0; state < nfa.stateCount(); state++) {
            copy.addIntState(nfa.isFinal(state));
        }
        copy.setInitial(nfa.starts()[0], true);
        nfa.forEachMove((from, symbol, to) -> copy.addTransition(from, symbol, to));
        return copy;
    }

    static Automaton brics(Nfa nfa) {
        State[] states = Stream.generate(State::new).limit(nfa.stateCount()).toArray(State[]::new);
        for (int state : nfa.finals()) {
            states[state].setAccept(true);
        }
        nfa.forEachMove((from, symbol, to) -> states[from].addTransition(new Transition((char) symbol, states[to])));
        Automaton copy = new Automaton();
        copy.setInitialState(states[nfa.starts()[0]]);
        copy.setDeterministic(false);
        copy.reduce();
        return copy;
    }

    /** A time means nothing unless both sides gave the same answer. */
    static void requireAgreement(Object ours, Object theirs) {
        if (!ours.equals(theirs)) {
            throw new IllegalStateException("Nerode gave " + ours + ", and its peer " + theirs);
        }
    }
}
