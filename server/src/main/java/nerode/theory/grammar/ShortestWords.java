package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import nerode.theory.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Each nonterminal's first word, with a tree of the fewest steps for it. A nonterminal is settled by the least tree
 * made of settled ones (Knuth, "A generalization of Dijkstra's algorithm", 1977): O(|G| log |G|) comparisons of words.
 * Trees share their parts, so even a word of 2²⁰⁰ symbols costs nothing until it is asked for.
 */
public final class ShortestWords {
    private final Facts facts;
    private final Cfg grammar;
    private final @Nullable ParseTree[] trees;

    public ShortestWords(Facts facts, Budget budget) {
        this.facts = facts;
        grammar = facts.grammar();
        trees = new ParseTree[grammar.nonterminals().size()];
        WordOrder order = new WordOrder(budget);
        PriorityQueue<ParseTree> queue = new PriorityQueue<>(Comparator.comparing(ParseTree::rope, order)
                .thenComparingLong(ParseTree::steps)
                .thenComparingInt(tree -> tree.rule().orElseThrow()));
        int[] missing = new int[grammar.rules().size()];
        for (int rule = 0; rule < missing.length; rule++) {
            for (int symbol : grammar.rule(rule).right()) {
                missing[rule] += Rule.isTerminal(symbol) ? 0 : 1;
            }
            if (missing[rule] == 0) {
                queue.add(smallestByRule(rule));
            }
        }
        while (!queue.isEmpty()) {
            ParseTree tree = queue.remove();
            if (trees[tree.symbol()] == null) {
                trees[tree.symbol()] = tree;
                order.rank(tree.rope());
                for (Place use : facts.usesOf(tree.symbol())) {
                    if (--missing[use.rule()] == 0) {
                        queue.add(smallestByRule(use.rule()));
                    }
                }
            }
        }
    }

    public Facts facts() {
        return facts;
    }

    /** The length of a symbol's first word, up to {@link Lengths#HUGE}; empty if it derives none. */
    public OptionalLong length(int symbol) {
        return facts.isGenerating(symbol) ? OptionalLong.of(smallest(symbol).length()) : OptionalLong.empty();
    }

    public Optional<int[]> word(int symbol) {
        return facts.isGenerating(symbol) ? Optional.of(smallest(symbol).word()) : Optional.empty();
    }

    public Optional<ParseTree> tree(int symbol) {
        return facts.isGenerating(symbol) ? Optional.of(smallest(symbol).checked()) : Optional.empty();
    }

    /** For a generating symbol, as a part for larger trees: it may be too large to walk. */
    public ParseTree smallest(int symbol) {
        return Rule.isTerminal(symbol) ? ParseTree.leaf(symbol) : Objects.requireNonNull(trees[symbol]);
    }

    /** Likewise, with this generating rule at the root. */
    public ParseTree smallestByRule(int rule) {
        List<ParseTree> children = new ArrayList<>();
        for (int symbol : grammar.rule(rule).right()) {
            children.add(smallest(symbol));
        }
        return ParseTree.node(grammar, rule, children);
    }
}
