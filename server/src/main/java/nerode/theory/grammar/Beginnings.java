package nerode.theory.grammar;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.support.Digraph;

/** The terminals and the nonterminals with which the forms of a grammar can begin. */
final class Beginnings {
    private final Facts facts;
    private final Budget budget;
    private final Digraph corners;
    private final BitSet[] first;

    Beginnings(Facts facts, Budget budget) {
        this.facts = facts;
        this.budget = budget;
        Cfg grammar = facts.grammar();
        corners = new Digraph(grammar.nonterminals().size());
        first = Stream.generate(BitSet::new)
                .limit(grammar.nonterminals().size())
                .toArray(BitSet[]::new);
        for (Rule rule : grammar.rules()) {
            leading(rule).forEach(symbol -> {
                if (Rule.isTerminal(symbol)) {
                    first[rule.left()].set(Rule.terminalIndex(symbol));
                } else {
                    corners.add(rule.left(), symbol);
                }
            });
        }
        // Those that a nonterminal begins with come before it, so only left recursion needs a second round.
        int[] order = corners.components().order();
        for (boolean growing = true; growing; ) {
            growing = false;
            for (int nonterminal : order) {
                int before = first[nonterminal].cardinality();
                for (int edge = corners.firstEdge(nonterminal); edge != Digraph.END; edge = corners.nextEdge(edge)) {
                    budget.spend();
                    first[nonterminal].or(first[corners.target(edge)]);
                }
                growing |= first[nonterminal].cardinality() > before;
            }
        }
    }

    /** The symbols up to the first that cannot vanish. */
    private IntStream leading(Rule rule) {
        long nullable = Arrays.stream(rule.right()).takeWhile(facts::isNullable).count();
        return Arrays.stream(rule.right()).limit(nullable + 1);
    }

    /** By their indices in the alphabet. */
    BitSet terminals(Rule rule) {
        BitSet terminals = new BitSet();
        leading(rule).forEach(symbol -> {
            if (Rule.isTerminal(symbol)) {
                terminals.set(Rule.terminalIndex(symbol));
            } else {
                terminals.or(first[symbol]);
            }
        });
        return terminals;
    }

    BitSet nonterminals(Rule rule) {
        BitSet reached = corners.reachableFrom(
                leading(rule).filter(symbol -> !Rule.isTerminal(symbol)).toArray());
        budget.spend(reached.cardinality());
        return reached;
    }

    /** The terminals with which two of these rules can begin, though their first symbols differ. */
    BitSet shared(List<Rule> rules) {
        Map<Integer, BitSet> bySymbol = new HashMap<>();
        rules.stream()
                .filter(rule -> rule.length() > 0)
                .forEach(rule -> bySymbol.computeIfAbsent(rule.symbol(0), unseen -> new BitSet())
                        .or(terminals(rule)));
        BitSet seen = new BitSet();
        BitSet shared = new BitSet();
        for (BitSet own : bySymbol.values()) {
            own.stream().filter(seen::get).forEach(shared::set);
            seen.or(own);
        }
        return shared;
    }
}
