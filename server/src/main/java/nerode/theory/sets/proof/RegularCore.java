package nerode.theory.sets.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.closure.Products;
import nerode.theory.equality.Approximation;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.regular.Nfa;
import nerode.theory.support.Digraph;

/**
 * Finds the finite automaton of a grammar whose nesting adds no words. It allows the nesting only a few levels, which
 * gives a regular part of the language, and tests whether that part is all of it.
 */
public final class RegularCore {
    private static final int DEEPEST = 3;
    private static final int MOST_RULES = 2_000;

    private RegularCore() {}

    public static Optional<Nfa> automaton(Cfg given, Budget budget) {
        Cfg grammar = Rewrites.trim(given);
        Approximation whole = new Approximation(new Facts(grammar));
        if (whole.isExact()) {
            return Optional.of(whole.minimal(grammar.start(), budget));
        }
        for (int depth = 1; depth <= DEEPEST && grammar.rules().size() <= MOST_RULES; depth++) {
            for (boolean rightmost : new boolean[] {true, false}) {
                Cfg shallow = unfolded(grammar, depth, rightmost);
                Approximation exact = new Approximation(new Facts(shallow));
                Nfa part = exact.minimal(shallow.start(), budget);
                if (exact.isExact()
                        && Products.firstOnlyInGrammar(grammar, part, budget).isEmpty()) {
                    return Optional.of(part);
                }
            }
        }
        return Optional.empty();
    }

    /** A copy of each nonterminal for each level. A recursive use goes one level down, unless it is at the chosen end of its rule. */
    private static Cfg unfolded(Cfg grammar, int depth, boolean rightmost) {
        Digraph.Components groups = new Facts(grammar).graph(rule -> true).components();
        int size = grammar.nonterminals().size();
        List<Rule> rules = new ArrayList<>();
        for (int level = 1; level <= depth + 1; level++) {
            for (Rule rule : grammar.rules()) {
                int[] right = rule.right().clone();
                for (int place = 0; place < right.length; place++) {
                    if (!Rule.isTerminal(right[place])) {
                        boolean nests = groups.together(rule.left(), right[place])
                                && place != (rightmost ? right.length - 1 : 0);
                        right[place] += size
                                * (!groups.together(rule.left(), right[place]) ? depth + 1 : nests ? level - 1 : level);
                    }
                }
                rules.add(new Rule(rule.left() + size * level, right));
            }
        }
        Names names = new Names(IntStream.range(0, size * (depth + 2))
                .mapToObj(Integer::toString)
                .toList());
        return Rewrites.trim(new Cfg(names, grammar.terminals(), grammar.start() + size * (depth + 1), rules));
    }
}
