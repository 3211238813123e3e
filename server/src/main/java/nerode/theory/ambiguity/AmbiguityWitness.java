package nerode.theory.ambiguity;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.ParseTree;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;

/**
 * A word of the language with two different trees from the start symbol.
 *
 * @param nonterminal where the trees first part, reading from the top and the left
 * @param firstRule the rule that the first tree applies there
 * @param secondRule the second tree's, which is not earlier; the same rule if the trees split its word differently
 * @param firstPart the first tree's subtree there
 * @param secondPart the second tree's, which has the same word
 * @param from how many symbols of the word come before those subtrees
 */
public record AmbiguityWitness(
        int[] word,
        ParseTree first,
        ParseTree second,
        int nonterminal,
        int firstRule,
        int secondRule,
        ParseTree firstPart,
        ParseTree secondPart,
        int from) {
    /** Where the stretch of the word under the two subtrees ends, exclusive. */
    public int to() {
        return from + (int) firstPart.length();
    }

    /** The familiar cause, if the subtrees show one. */
    public Optional<Cause> cause(Cfg grammar) {
        return new Diagnosis(grammar).of(firstPart, secondPart);
    }

    /** The general parser has the last word on every witness, so a fault in a search cannot become a verdict. */
    static Optional<AmbiguityWitness> confirm(int[] word, EarleyParser parser, Budget budget) {
        if (parser.parse(word, budget) instanceof Parse.Accepted accepted) {
            return accepted.secondTree(budget).flatMap(second -> parting(word, accepted.tree(budget), second, budget));
        }
        return Optional.empty();
    }

    static Optional<AmbiguityWitness> parting(int[] word, ParseTree first, ParseTree second, Budget budget) {
        Deque<ParseTree> pairs = new ArrayDeque<>(List.of(first, second));
        int from = 0;
        while (!pairs.isEmpty()) {
            budget.spend();
            ParseTree one = pairs.pop();
            ParseTree other = pairs.pop();
            if (!one.rule().equals(other.rule()) || !Arrays.equals(split(one), split(other))) {
                int rule = one.rule().orElseThrow();
                int otherRule = other.rule().orElseThrow();
                return Optional.of(
                        rule <= otherRule
                                ? new AmbiguityWitness(
                                        word, first, second, one.symbol(), rule, otherRule, one, other, from)
                                : new AmbiguityWitness(
                                        word, second, first, one.symbol(), otherRule, rule, other, one, from));
            }
            from += one.isLeaf() ? 1 : 0;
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
