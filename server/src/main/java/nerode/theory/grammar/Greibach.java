package nerode.theory.grammar;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The stages that put a terminal first in every rule of a grammar with no ε-rule, unit rule or useless symbol: by
 * substitution (Hopcroft and Ullman, "Introduction to Automata Theory", 1979, section 4.6), or else by left corners
 * (Rosenkrantz, "Matrix equations and normal forms for context-free grammars", 1967), which is at most cubic.
 */
final class Greibach {
    private Greibach() {}

    static void leadWithTerminals(Draft draft) {
        Facts facts = new Facts(draft.snapshot());
        List<Integer> all = IntStream.range(0, facts.grammar().nonterminals().size())
                .filter(facts::isUseful)
                .boxed()
                .toList();
        LeftCorners corners = new LeftCorners(draft, facts, all);
        boolean small = draft.attempt(corners.allowance(), () -> {
            for (List<Integer> group : Recursion.left(facts).groups()) {
                Substitution.removeLeftRecursion(draft, group, Tails.WITHOUT_EPSILON);
            }
            substituteBack(draft);
        });
        if (!small) {
            corners.transform(Tails.WITHOUT_EPSILON);
            draft.dropUsesOfRuleless();
            draft.stage("Rewrite by left corners, since substitution grows too large");
            substituteBack(draft);
        }
        draft.keepUsefulRules();
    }

    /** With no left recursion, each nonterminal can come after those that its rules begin with. */
    private static void substituteBack(Draft draft) {
        PlaceGraph leading = new PlaceGraph(draft.snapshot(), place -> place.position() == 0);
        for (int nonterminal : leading.components().order()) {
            Substitution.expandLeading(draft, nonterminal, any -> true);
        }
        draft.stage("Substitute for each nonterminal that begins a rule");
    }
}
