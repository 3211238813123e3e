package nerode.theory.ambiguity;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.grammar.ParseTree;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;

/**
 * A word of the language with two different trees from the start symbol.
 *
 * @param nonterminal where the trees first part, reading from the top and the left
 * @param firstRule the rule that the first tree applies there
 * @param secondRule the second tree's, which is not earlier; the same rule if the trees split its word differently
 */
public record AmbiguityWitness(
        int[] word, ParseTree first, ParseTree second, int nonterminal, int firstRule, int secondRule) {
    /** The general parser has the last word on every witness, so a fault in a search cannot become a verdict. */
    static Optional<AmbiguityWitness> confirm(int[] word, EarleyParser parser, Budget budget) {
        if (parser.parse(word, budget) instanceof Parse.Accepted accepted) {
            return accepted.secondTree(budget).flatMap(second -> parting(word, accepted.tree(budget), second, budget));
        }
        return Optional.empty();
    }

    private static Optional<AmbiguityWitness> parting(int[] word, ParseTree first, ParseTree second, Budget budget) {
        Deque<ParseTree> pairs = new ArrayDeque<>(List.of(first, second));
        while (!pairs.isEmpty()) {
            budget.spend();
            ParseTree one = pairs.pop();
            ParseTree other = pairs.pop();
            if (!one.rule().equals(other.rule()) || !Arrays.equals(split(one), split(other))) {
                int rule = one.rule().orElseThrow();
                int otherRule = other.rule().orElseThrow();
                return Optional.of(
                        rule <= otherRule
                                ? new AmbiguityWitness(word, first, second, one.symbol(), rule, otherRule)
                                : new AmbiguityWitness(word, second, first, one.symbol(), otherRule, rule));
            }
            for (int position = one.children().size() - 1; position >= 0; position--) {
                pairs.push(other.children().get(position));
                pairs.push(one.children().get(position));
            }
        }
        return Optional.empty();
    }

    private static long[] split(ParseTree tree) {
        return tree.children().stream().mapToLong(ParseTree::length).toArray();
    }
}
