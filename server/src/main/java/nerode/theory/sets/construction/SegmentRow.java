package nerode.theory.sets.construction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.NfaOperations;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.OutOfReach;

/** The words that are some segments one after another, whose counts meet a formula. */
record SegmentRow(List<Segment> segments, Formula formula, Tally tally, Alphabet alphabet, Budget budget) {
    /** @param formula over the variables of the form's word */
    static SegmentRow of(BoundedForm form, Formula formula, Alphabet alphabet, Budget budget) {
        List<Segment> segments = new ArrayList<>();
        int star = 0;
        for (BoundedForm.Factor factor : form.factors()) {
            segments.add(
                    factor.starred()
                            ? new Segment.Counted(List.of(factor.unit()), star++)
                            : new Segment.Fixed(factor.unit()));
        }
        return new SegmentRow(segments, formula, new Tally(budget), alphabet.union(form.alphabet()), budget);
    }

    Nfa regular() {
        return counted(formula).regular(budget);
    }

    /** Nested where the arithmetic allows, as a student would write it, and otherwise with a counter. */
    int contextFree(RuleBuilder rules) {
        return OutOfReach.attempt(() -> new NestedGrammar(this, formula, rules).start())
                .orElseGet(() -> {
                    if (counted(formula).balances().size() <= 1) {
                        return counted(formula).contextFree(rules, budget);
                    }
                    int start = rules.nonterminal();
                    for (List<Formula.Atom> atoms : new Presburger(budget).cases(formula)) {
                        rules.add(
                                start,
                                OutOfReach.attempt(() -> new NestedGrammar(this, Formula.all(atoms), rules).start())
                                        .orElseGet(() ->
                                                counted(Formula.all(atoms)).contextFree(rules, budget)));
                    }
                    return start;
                });
    }

    private CountedLanguage counted(Formula wanted) {
        CountingAutomaton automaton = new CountingAutomaton(alphabet);
        Set<String> seen = new HashSet<>();
        int state = 0;
        for (Segment segment : segments) {
            int next = automaton.addState();
            if (segment instanceof Segment.Fixed fixed) {
                automaton.addPath(state, fixed.word(), next, Linear.ZERO);
            } else if (segment instanceof Segment.Counted counted) {
                automaton.addStep(state, Nfa.EPSILON, next, Linear.ZERO);
                counted.units()
                        .forEach(unit -> automaton.addPath(next, unit, next, Linear.variable(counted.variable())));
            } else {
                OutOfReach.unless(segment instanceof Segment.Regular regular && seen.add(regular.name()));
                Segment.Regular word = (Segment.Regular) segment;
                Nfa machine = word.reversed()
                        ? WordAutomata.small(NfaOperations.reverse(word.values(), budget), budget)
                        : word.values();
                tally.append(automaton, state, machine, (from, name) -> name.equals(word.name()), word.reversed())
                        .forEach((own, states) -> {
                            if (machine.isFinal(own)) {
                                states.forEach(last -> automaton.addStep(last, Nfa.EPSILON, next, Linear.ZERO));
                            }
                        });
            }
            state = next;
        }
        automaton.addFinal(state);
        return new CountedLanguage(automaton, wanted, Formula.of(true));
    }
}
