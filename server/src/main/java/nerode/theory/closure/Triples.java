package nerode.theory.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;

/**
 * The triples [p,X,q] such that a symbol X, met in state p, can be worked off ending in state q. They are common to
 * intersection with a finite automaton (Bar-Hillel, Perles and Shamir, 1961) and to the grammar of a pushdown automaton.
 * They are found from the start down, a symbol at a time, as in Earley's algorithm (Lang, "Deterministic techniques for
 * efficient non-deterministic parsers", 1974), so only those that are met and can be finished are ever made: O(q²)
 * steps for each symbol of each expansion, where q is the number of states.
 */
public final class Triples {
    /** What a node or a rule costs, here and in the grammars made from it, in ints. */
    private static final int INTS_PER_ENTRY = 24;

    /** The node of the whole language. */
    static final int START = 0;

    /**
     * One way to work off a symbol: write some terminals, go to a state, and work off these symbols in turn.
     *
     * @param origin any number by which the caller knows it
     */
    public record Expansion(int[] written, int state, int[] symbols, int origin) {}

    @FunctionalInterface
    public interface Expansions {
        List<Expansion> of(int state, int symbol);
    }

    /** Something with words of its own, and so a nonterminal of {@link #binaryGrammar}. */
    public sealed interface Node {}

    private record Whole() implements Node {}

    /** A symbol is met in a state. Its words are all that can have been written by then. */
    public record Head(int state, int symbol) implements Node {}

    public record Triple(int from, int symbol, int to) implements Node {}

    /** The first symbols of an expansion have been worked off, ending in a state. */
    public record Item(int expansion, int dot, int state) implements Node {}

    private record Use(int head, Expansion expansion) {}

    private record Meeting(List<Integer> items, List<Integer> triples) {}

    private final Alphabet alphabet;
    private final Budget budget;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();
    private final List<Use> uses = new ArrayList<>();
    private final Map<Integer, Meeting> meetings = new HashMap<>();
    private final List<Rule> rules = new ArrayList<>();

    /** The language is what the roots write when they end in an accepting state. */
    public Triples(
            Alphabet alphabet, List<Expansion> roots, IntPredicate accepting, Expansions expansions, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
        number(new Whole());
        begin(START, roots);
        for (int node = START + 1; node < nodes.size(); node++) {
            if (nodes.get(node) instanceof Head head) {
                begin(node, expansions.of(head.state(), head.symbol()));
            } else if (nodes.get(node) instanceof Triple triple) {
                Meeting meeting = meeting(number(new Head(triple.from(), triple.symbol())));
                meeting.triples().add(node);
                for (int item : meeting.items()) {
                    advance(item, node);
                }
            } else {
                resume(node, accepting);
            }
        }
    }

    public int size() {
        return nodes.size();
    }

    public Node node(int number) {
        return nodes.get(number);
    }

    public Expansion expansion(Item item) {
        return uses.get(item.expansion()).expansion();
    }

    /** The language, with a nonterminal for each node and numbers for names: to be analysed, not read. */
    public Cfg binaryGrammar() {
        budget.spend(rules.size());
        List<String> names =
                IntStream.range(0, size()).mapToObj(Integer::toString).toList();
        return new Cfg(new Names(names), alphabet, START, rules);
    }

    private void begin(int head, List<Expansion> expansions) {
        for (Expansion expansion : expansions) {
            uses.add(new Use(head, expansion));
            int item = number(new Item(uses.size() - 1, 0, expansion.state()));
            derive(item, Arrays.stream(expansion.written()).map(Rule::terminal).toArray());
        }
    }

    private void resume(int node, IntPredicate accepting) {
        Item item = (Item) nodes.get(node);
        Use use = uses.get(item.expansion());
        if (item.dot() < use.expansion().symbols().length) {
            int head = number(new Head(item.state(), use.expansion().symbols()[item.dot()]));
            derive(head, use.head() == START ? new int[] {node} : new int[] {use.head(), node});
            meeting(head).items().add(node);
            meeting(head).triples().forEach(triple -> advance(node, triple));
        } else if (nodes.get(use.head()) instanceof Head head) {
            derive(number(new Triple(head.state(), head.symbol(), item.state())), node);
        } else if (accepting.test(item.state())) {
            derive(START, node);
        }
    }

    private void advance(int itemNode, int tripleNode) {
        Item item = (Item) nodes.get(itemNode);
        int state = ((Triple) nodes.get(tripleNode)).to();
        derive(number(new Item(item.expansion(), item.dot() + 1, state)), itemNode, tripleNode);
    }

    private Meeting meeting(int head) {
        return meetings.computeIfAbsent(head, unseen -> new Meeting(new ArrayList<>(1), new ArrayList<>(1)));
    }

    private int number(Node node) {
        return numbers.computeIfAbsent(node, unseen -> {
            nodes.add(unseen);
            return nodes.size() - 1;
        });
    }

    private void derive(int node, int... parts) {
        budget.spend(2);
        rules.add(new Rule(node, parts));
        Limit.ENTRIES.check((long) INTS_PER_ENTRY * (rules.size() + nodes.size()));
    }
}
