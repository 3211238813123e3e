package nerode.theory.sets.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.OutOfReach;

/**
 * The words on which an automaton has an accepting run whose sum meets a formula.
 *
 * @param throughout what the sum must meet after every step, and before the first
 */
record CountedLanguage(CountingAutomaton automaton, Formula atEnd, Formula throughout) {
    /** The sums of variables that its inequalities compare, and that can go both up and down. */
    List<Linear> balances() {
        return atoms().filter(CountedLanguage::isBalance)
                .map(CountedLanguage::formOf)
                .distinct()
                .toList();
    }

    Stream<Formula.Atom> atoms() {
        return Stream.concat(atEnd.atoms(), throughout.atoms());
    }

    static boolean isBalance(Formula.Atom atom) {
        return !atom.isCongruence()
                && atom.term().hasFactorOfSign(1)
                && atom.term().hasFactorOfSign(-1);
    }

    static Linear formOf(Formula.Atom atom) {
        return atom.term().withoutConstant().times(atom.term().leadingSign());
    }

    /** Throws {@link OutOfReach} unless finitely much of the sum is seen to matter. */
    Nfa regular(Budget budget) {
        return CounterStates.finite(this, budget).automaton();
    }

    /** With one counter in each case of the formula. Throws {@link OutOfReach} if some case needs more. */
    int contextFree(RuleBuilder rules, Budget budget) {
        if (balances().size() == 1) {
            return new CounterGrammar(CounterStates.beside(this, balances().get(0), budget), rules, budget).start();
        }
        int start = rules.nonterminal();
        for (List<Formula.Atom> atoms : new Presburger(budget).cases(atEnd)) {
            CountedLanguage own = new CountedLanguage(automaton, Formula.all(atoms), throughout);
            rules.add(
                    start,
                    own.balances().size() == 1
                            ? own.contextFree(rules, budget)
                            : OutOfReach.attempt(() -> rules.copy(own.regular(budget)))
                                    .orElseGet(() -> own.withOneBalance(atoms).contextFree(rules, budget)));
        }
        return start;
    }

    /** A band such as b ≤ a ≤ 2b needs one counter if each b may count as either. */
    private CountedLanguage withOneBalance(List<Formula.Atom> atoms) {
        List<Formula.Atom> sides =
                atoms.stream().filter(CountedLanguage::isBalance).toList();
        OutOfReach.unless(sides.size() == 2
                && throughout.is(true)
                && sides.stream().allMatch(side -> side.test() == Formula.Test.NOT_NEGATIVE));
        Linear width = sides.get(0).term().plus(sides.get(1).term());
        OutOfReach.unless(!width.hasFactorOfSign(-1) && width.constant() >= 0);
        Linear chosen = Linear.variable(1
                + IntStream.concat(
                                atEnd.variables(),
                                IntStream.range(0, automaton.stateCount())
                                        .flatMap(state -> automaton.stepsFrom(state).stream()
                                                .flatMapToInt(
                                                        step -> step.weight().variables())))
                        .max()
                        .orElse(0));
        CountingAutomaton choosing = new CountingAutomaton(automaton.alphabet());
        IntStream.range(1, automaton.stateCount()).forEach(state -> choosing.addState());
        for (int state = 0; state < automaton.stateCount(); state++) {
            if (automaton.isFinal(state)) {
                choosing.addFinal(state);
            }
            for (CountingAutomaton.Step step : automaton.stepsFrom(state)) {
                long most = width.dot(step.weight());
                Limit.CASES.check(most);
                LongStream.rangeClosed(0, most)
                        .forEach(amount -> choosing.addStep(
                                step.from(),
                                step.symbol(),
                                step.to(),
                                step.weight().plus(chosen, amount)));
            }
        }
        Linear rest = sides.get(0).term().minus(chosen);
        List<Formula> others = new ArrayList<>(atoms);
        others.removeAll(sides);
        others.add(Formula.atLeast(rest, 0).and(Formula.atMost(rest, Linear.of(width.constant()))));
        return new CountedLanguage(choosing, Formula.all(others), throughout);
    }
}
