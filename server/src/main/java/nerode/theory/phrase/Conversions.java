package nerode.theory.phrase;

import java.util.Optional;
import java.util.function.UnaryOperator;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.LimitReached;
import nerode.theory.tape.TapeMachine;

/**
 * The conversions between tape machines and grammars, after Hopcroft and Ullman, "Introduction to Automata Theory,
 * Languages, and Computation", 1979, sections 9.2 and 9.3. Each keeps the language, the empty word included, and the
 * input alphabet, and throws {@link LimitReached} if the budget ends or the result grows too large.
 *
 * <p>New names have the shape {@code word_1} or {@code [a,X,q0]}, and differ from each other and from the input symbols.
 * Each part of a bracketed name goes through {@code partName} first, which need not keep parts distinct.
 */
public final class Conversions {
    private Conversions() {}

    /**
     * A grammar of type 1 for a linear bounded automaton, else of type 0. For m moves, k tapes and c pairs of an input
     * and a tape symbol, the first has O(m c |Σ|) rules and the second O(m c k).
     */
    public static Grouped<PhraseGrammar> toGrammar(TapeMachine machine, UnaryOperator<String> partName, Budget budget) {
        return machine.isLinearBounded()
                ? new BoundedGrammar(machine, partName, budget).build()
                : new TuringGrammar(machine, partName, budget).build();
    }

    /**
     * A nondeterministic machine with three two-way tapes, of a size linear in the grammar's, plus the longest right
     * side times the terminals. The blank is {@code _} unless that is a terminal.
     */
    public static Grouped<TapeMachine> toTuringMachine(
            PhraseGrammar grammar, UnaryOperator<String> partName, Budget budget) {
        return new DerivingMachine(SymbolFacts.trim(grammar, budget), partName, budget).build();
    }

    /**
     * A linear bounded automaton, of a size linear in the grammar's. Nothing if the rules are not of type 1, or if a
     * terminal is one of the markers, which the automaton could not tell from the end of its input.
     */
    public static Optional<Grouped<TapeMachine>> toLba(
            PhraseGrammar grammar, UnaryOperator<String> partName, Budget budget) {
        if (Hierarchy.firstNotOfType(grammar, 1).isPresent()
                || grammar.terminals().contains(TapeMachine.LEFT_MARKER)
                || grammar.terminals().contains(TapeMachine.RIGHT_MARKER)) {
            return Optional.empty();
        }
        return Optional.of(new ReducingMachine(SymbolFacts.trim(grammar, budget), partName, budget).build());
    }
}
