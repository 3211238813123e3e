package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;
import net.automatalib.util.automaton.Automata;
import net.automatalib.util.automaton.fsa.NFAs;
import net.automatalib.util.automaton.minimizer.HopcroftMinimizer;

/** Our machines in the forms of dk.brics.automaton and AutomataLib, made with none of the algorithms under test. */
public final class Oracles {
    private Oracles() {}

    /** Each symbol must be one character. */
    public static Automaton brics(Nfa nfa) {
        State[] states = Stream.generate(State::new).limit(nfa.stateCount()).toArray(State[]::new);
        State start = new State();
        for (int state = 0; state < states.length; state++) {
            for (int member : closure(nfa, state)) {
                for (State source : nfa.isStart(state) ? List.of(states[state], start) : List.of(states[state])) {
                    source.setAccept(source.isAccept() || nfa.isFinal(member));
                    for (int move = nfa.firstMove(member, 0); move < nfa.endMove(member); move++) {
                        char symbol = nfa.alphabet().name(nfa.symbol(move)).charAt(0);
                        source.addTransition(new Transition(symbol, states[nfa.target(move)]));
                    }
                }
            }
        }
        Automaton automaton = new Automaton();
        automaton.setInitialState(start);
        automaton.setDeterministic(false);
        automaton.restoreInvariant();
        automaton.determinize();
        return automaton;
    }

    /** All the words over an alphabet of single characters. */
    public static Automaton everything(Alphabet alphabet) {
        return Automaton.makeCharSet(String.join("", alphabet.all())).repeat();
    }

    /** AutomataLib's complete subset automaton, not minimised. */
    public static CompactDFA<String> determinized(Nfa nfa) {
        CompactNFA<String> copy =
                new CompactNFA<>(Alphabets.fromList(nfa.alphabet().all()));
        for (int state = 0; state < nfa.stateCount(); state++) {
            copy.addState(nfa.isFinal(state));
        }
        for (int start : nfa.starts()) {
            closure(nfa, start).forEach(member -> copy.setInitial(member, true));
        }
        nfa.forEachMove((from, symbol, to) -> {
            if (symbol != Nfa.EPSILON) {
                closure(nfa, to)
                        .forEach(member -> copy.addTransition(
                                Integer.valueOf(from), nfa.alphabet().name(symbol), member));
            }
        });
        return NFAs.determinize(copy, copy.getInputAlphabet(), false, false);
    }

    /** The size of the minimal complete machine, by AutomataLib. */
    public static int minimalSize(Nfa nfa) {
        CompactDFA<String> dfa = determinized(nfa);
        return nfa.alphabet().size() == 0
                ? 1
                : HopcroftMinimizer.minimizeDFA(dfa, dfa.getInputAlphabet()).size();
    }

    /** By AutomataLib. The machines must have the same alphabet, and its symbols may be of any length. */
    public static void assertSameLanguage(Nfa expected, Nfa actual) {
        assertEquals(expected.alphabet(), actual.alphabet());
        assertTrue(Automata.testEquivalence(
                determinized(expected),
                determinized(actual),
                expected.alphabet().all()));
    }

    public static void assertLanguage(Automaton expected, Nfa actual) {
        assertEqualLanguages(expected, brics(actual));
    }

    public static void assertEqualLanguages(Automaton expected, Automaton actual) {
        assertTrue(
                expected.subsetOf(actual),
                () -> "lost " + expected.minus(actual).getShortestExample(true));
        assertTrue(
                actual.subsetOf(expected),
                () -> "gained " + actual.minus(expected).getShortestExample(true));
    }

    static Set<Integer> closure(Nfa nfa, int state) {
        Set<Integer> closure = new TreeSet<>(Set.of(state));
        Deque<Integer> pending = new ArrayDeque<>(closure);
        while (!pending.isEmpty()) {
            Arrays.stream(nfa.targets(pending.pop(), Nfa.EPSILON))
                    .filter(closure::add)
                    .forEach(pending::push);
        }
        return closure;
    }
}
