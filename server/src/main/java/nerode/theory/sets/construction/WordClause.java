package nerode.theory.sets.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.regular.LanguageSize;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.Condition;

/**
 * A conjunction of conditions on one word variable, sorted by what each needs.
 *
 * @param regular the words that meet all of those which are regular
 * @param others those which are neither regular nor arithmetic
 */
record WordClause(Nfa regular, List<Condition> arithmetic, List<Condition> others) {
    static List<WordClause> of(Condition condition, WordAutomata automata, Alphabet symbols, Budget budget) {
        List<WordClause> clauses = new ArrayList<>();
        for (List<Condition> members : condition.clauses(
                part -> part.isArithmetic() || automata.of(part).isPresent(), budget)) {
            List<Nfa> regular = new ArrayList<>();
            List<Condition> arithmetic = new ArrayList<>();
            List<Condition> others = new ArrayList<>();
            members.forEach(member -> automata.of(member)
                    .ifPresentOrElse(regular::add, () -> (member.isArithmetic() ? arithmetic : others).add(member)));
            Nfa all = WordAutomata.joined(true, regular, symbols, budget);
            if (!LanguageSize.isEmpty(all, budget)) {
                clauses.add(new WordClause(all, arithmetic, others));
            }
        }
        return clauses;
    }

    /** What its one other condition forbids, if that is arithmetic on every prefix or every suffix. */
    Optional<Condition.Some> forbiddenPart() {
        return others.size() == 1
                        && others.get(0) instanceof Condition.Not not
                        && not.denied() instanceof Condition.Some some
                        && some.body().isArithmetic()
                ? Optional.of(some)
                : Optional.empty();
    }
}
