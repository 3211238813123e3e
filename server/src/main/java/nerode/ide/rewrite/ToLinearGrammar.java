package nerode.ide.rewrite;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.language.RegularLanguage;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.NonterminalNames;
import nerode.notation.layout.Rewritten;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.regular.LinearGrammars;
import nerode.theory.regular.LinearGrammars.Side;
import nerode.theory.regular.Nfa;

/**
 * A right- or left-linear grammar: a nonterminal for each state, and a rule for each move.
 *
 * <pre>{@code
 * dfa M          ⇒   grammar M
 *   start p            Q -> Pa
 *   final q            P -> ε
 *   p -> q : a
 * }</pre>
 */
public record ToLinearGrammar(Side side) implements Rewrite {
    @Override
    public String target() {
        return side.name().toLowerCase(Locale.ROOT) + "-linear";
    }

    @Override
    public String title(Original original) {
        return original.titleFor(target() + " grammar");
    }

    @Override
    public String explanation(Original original) {
        return side == Side.RIGHT
                ? "One nonterminal for each state, and rules such as A → aB."
                : "One nonterminal for each state, and rules such as A → Ba.";
    }

    @Override
    public boolean fits(Original original) {
        return original.isRegular();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.grammar()
                .map(grammar ->
                        LinearGrammars.firstOffendingRule(grammar.cfg(), side).isPresent())
                .orElse(true);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        if (original.isFiniteAutomaton()) {
            return Rewritten.to(Grammar.of(original.language().automaton(budget).toGrammar(side, budget)));
        }
        AutomatonLanguage machine = machine(original, budget);
        String start = startBeside(
                machine.nfa(), new NonterminalNames(machine.alphabet().all()));
        return Rewritten.to(
                Grammar.of(LinearGrammars.toGrammar(machine.nfa(), side, machine.states()::name, start, budget)));
    }

    /** Where the states are not the user's: a small machine, whose states have the names of their nonterminals. */
    public AutomatonLanguage machine(Original original, Budget budget) {
        AutomatonLanguage automaton = original.language().automaton(budget);
        Nfa nfa = RegularLanguage.plainest(automaton.nfa(), budget);
        NonterminalNames names = new NonterminalNames(automaton.alphabet().all());
        startBeside(nfa, names);
        int[] roots = side == Side.RIGHT ? nfa.starts() : nfa.finals();
        String[] states = new String[nfa.stateCount()];
        IntStream.concat(Arrays.stream(roots), IntStream.range(0, states.length))
                .distinct()
                .forEach(state -> states[state] = names.nextLetter());
        return new AutomatonLanguage(nfa, new Names(List.of(states)), automaton.spelling());
    }

    /** S goes to a start symbol of its own only if no one state can be it. */
    private String startBeside(Nfa nfa, NonterminalNames names) {
        boolean needed = (side == Side.RIGHT ? nfa.starts() : nfa.finals()).length != 1;
        return needed ? names.nextLetter() : names.orNextLetter("S'");
    }
}
