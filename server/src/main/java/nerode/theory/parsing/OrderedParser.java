package nerode.theory.parsing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.Rule;

/**
 * Finds the tree that a top-down parser with unlimited lookahead builds, if at each choice it takes the first rule that
 * can lead to the end of the word. That is the tree whose choices come first in the order of a dictionary.
 */
public final class OrderedParser {
    private record Stretch(int nonterminal, int from) {}

    private final Facts facts;
    private final Cfg grammar;
    private final int[] word;
    private final Comparator<ParseTree> order;
    private final Budget budget;
    /** For each nonterminal and place, its first tree that ends at each later place. */
    private final Map<Stretch, Map<Integer, ParseTree>> best = new HashMap<>();

    private final Map<Stretch, Set<Stretch>> callers = new HashMap<>();
    private final Set<Stretch> stale = new LinkedHashSet<>();

    /** @param order of two trees of one nonterminal and one word */
    private OrderedParser(Facts facts, int[] word, Comparator<ParseTree> order, Budget budget) {
        this.facts = facts;
        this.grammar = facts.grammar();
        this.word = word;
        this.order = order;
        this.budget = budget;
    }

    /** Ends at the budget if a cycle makes ever earlier trees. */
    public static Optional<ParseTree> firstTree(Facts facts, int[] word, Comparator<ParseTree> order, Budget budget) {
        OrderedParser parser = new OrderedParser(facts, word, order, budget);
        Map<Integer, ParseTree> whole =
                parser.treesOf(new Stretch(facts.grammar().start(), 0));
        while (!parser.stale.isEmpty()) {
            Stretch next = parser.stale.iterator().next();
            parser.stale.remove(next);
            parser.improve(next);
        }
        return Optional.ofNullable(whole.get(word.length));
    }

    private Map<Integer, ParseTree> treesOf(Stretch stretch) {
        return best.computeIfAbsent(stretch, unused -> {
            stale.add(stretch);
            return new HashMap<>();
        });
    }

    private void improve(Stretch stretch) {
        Map<Integer, ParseTree> trees = treesOf(stretch);
        for (int rule : grammar.rulesOf(stretch.nonterminal())) {
            List<List<ParseTree>> rows = facts.isUsefulRule(rule) ? List.of(List.of()) : List.of();
            for (int position = 0; position < grammar.rule(rule).length() && !rows.isEmpty(); position++) {
                rows = longer(rows, grammar.rule(rule).symbol(position), stretch);
            }
            for (List<ParseTree> row : rows) {
                ParseTree tree = ParseTree.node(grammar, rule, row);
                int end = stretch.from() + (int) tree.length();
                budget.spend(tree.steps());
                if (!trees.containsKey(end) || order.compare(tree, trees.get(end)) < 0) {
                    trees.put(end, tree);
                    stale.addAll(callers.getOrDefault(stretch, Set.of()));
                }
            }
        }
    }

    private List<List<ParseTree>> longer(List<List<ParseTree>> rows, int symbol, Stretch caller) {
        List<List<ParseTree>> longer = new ArrayList<>();
        for (List<ParseTree> row : rows) {
            int at = caller.from()
                    + (int) row.stream().mapToLong(ParseTree::length).sum();
            Collection<ParseTree> next;
            if (Rule.isTerminal(symbol)) {
                next = at < word.length && word[at] == Rule.terminalIndex(symbol)
                        ? List.of(ParseTree.leaf(symbol))
                        : List.of();
            } else {
                callers.computeIfAbsent(new Stretch(symbol, at), unused -> new LinkedHashSet<>())
                        .add(caller);
                next = treesOf(new Stretch(symbol, at)).values();
            }
            budget.spend(1 + next.size() * (row.size() + 1L));
            next.forEach(tree ->
                    longer.add(Stream.concat(row.stream(), Stream.of(tree)).toList()));
        }
        return longer;
    }
}
