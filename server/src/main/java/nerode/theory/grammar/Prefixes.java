package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A grammar in binary form, for building words from parts that are shared. Its nodes are the nonterminals (under their
 * own numbers), the terminals, ε, and each nonempty prefix of a right side. Every node but a terminal or ε is a union of
 * joins of two nodes: a prefix is a shorter one and a symbol, and a nonterminal is each whole right side and ε. The size
 * is linear (Lange and Leiß, "To CNF or not to CNF?", 2009).
 */
public final class Prefixes {
    /**
     * The words of {@code node} include those of {@code front} followed by those of {@code back}.
     *
     * @param covered how many symbols of the rule the node stands for
     */
    public record Join(int node, int front, int back, int rule, int covered) {}

    private final int nonterminals;
    private final int epsilon;
    private final List<List<Join>> making = new ArrayList<>();
    private final List<List<Join>> using = new ArrayList<>();

    public Prefixes(Cfg grammar, IntPredicate chosenRules) {
        nonterminals = grammar.nonterminals().size();
        epsilon = nonterminals + grammar.terminals().size();
        while (size() <= epsilon) {
            newNode();
        }
        IntStream.range(0, grammar.rules().size()).filter(chosenRules).forEach(index -> {
            Rule rule = grammar.rule(index);
            int prefix = epsilon;
            for (int position = 0; position < rule.length(); position++) {
                int symbol = rule.symbol(position);
                int last = Rule.isTerminal(symbol) ? terminalNode(Rule.terminalIndex(symbol)) : symbol;
                int longer = newNode();
                add(new Join(longer, prefix, last, index, position + 1));
                prefix = longer;
            }
            add(new Join(rule.left(), prefix, epsilon, index, rule.length()));
        });
    }

    public int size() {
        return making.size();
    }

    public int terminalNode(int terminal) {
        return nonterminals + terminal;
    }

    /** The node of ε. The terminals come just before it, and the prefixes after it, each after the shorter ones. */
    public int epsilon() {
        return epsilon;
    }

    /** Shared for speed: do not change it. */
    public List<Join> making(int node) {
        return making.get(node);
    }

    /** The joins of which the node is a part. Shared for speed: do not change it. */
    public List<Join> using(int node) {
        return using.get(node);
    }

    private int newNode() {
        making.add(new ArrayList<>(1));
        using.add(new ArrayList<>(1));
        return size() - 1;
    }

    private void add(Join join) {
        making.get(join.node()).add(join);
        using.get(join.front()).add(join);
        if (join.back() != join.front()) {
            using.get(join.back()).add(join);
        }
    }
}
