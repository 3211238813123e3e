package nerode.theory.sets.construction;

import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.grammar.Cfg;

/** Grammars for the words whose symbols' weights add up as a formula asks. */
public final class CountingGrammars {
    private CountingGrammars() {}

    /** @param onTotal over the variables 0 and 1: the sum of the positive weights in a word, and that of the negative ones' magnitudes */
    public static Cfg of(Alphabet alphabet, long[] weights, Formula onTotal, Budget budget) {
        CountingAutomaton automaton = new CountingAutomaton(alphabet);
        automaton.addFinal(0);
        for (int symbol = 0; symbol < weights.length; symbol++) {
            automaton.addStep(
                    0, symbol, 0, Linear.variable(weights[symbol] > 0 ? 0 : 1).times(Math.abs(weights[symbol])));
        }
        return RuleBuilder.grammar(
                alphabet,
                rules -> new CountedLanguage(automaton, onTotal, Formula.of(true)).contextFree(rules, budget),
                budget);
    }
}
