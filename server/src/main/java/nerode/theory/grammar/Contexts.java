package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import nerode.theory.Budget;
import org.jspecify.annotations.Nullable;

/**
 * How the start symbol reaches each nonterminal. The least |uv| with S ⇒* uAv is a shortest path, where a place weighs
 * what the other symbols of its rule must derive (Dijkstra, 1959): O(|G| log |G|) for all nonterminals.
 */
public final class Contexts {
    private record Distance(int nonterminal, long length) {}

    /** A word of a nonterminal, and the way down from it to the word that is being wrapped. */
    private record Wrapping(
            int nonterminal,
            Rope word,
            long steps,
            @Nullable Place place,
            @Nullable Wrapping inner) {}

    private final ShortestWords shortest;
    private final Facts facts;
    private final Cfg grammar;
    private final long[] lengths;
    /** For each useful rule and each position in it, the first word of the symbols before it, and from it on. */
    private final Rope[][] before;

    private final Rope[][] from;
    private final long[] ruleSteps;

    public Contexts(ShortestWords shortest, Budget budget) {
        this.shortest = shortest;
        facts = shortest.facts();
        grammar = facts.grammar();
        before = new Rope[grammar.rules().size()][];
        from = new Rope[before.length][];
        ruleSteps = new long[before.length];
        lengths = new long[grammar.nonterminals().size()];
        BitSet settled = new BitSet();
        PriorityQueue<Distance> queue = new PriorityQueue<>(Comparator.comparingLong(Distance::length));
        queue.add(new Distance(grammar.start(), 0));
        while (!queue.isEmpty()) {
            budget.spend();
            Distance next = queue.remove();
            if (!settled.get(next.nonterminal())) {
                settled.set(next.nonterminal());
                lengths[next.nonterminal()] = next.length();
                Arrays.stream(grammar.rulesOf(next.nonterminal()))
                        .filter(facts::isUsefulRule)
                        .forEach(rule -> follow(rule, queue));
            }
        }
    }

    /** The least |uv| with S ⇒* uAv, up to {@link Lengths#HUGE}; empty for a useless nonterminal. */
    public OptionalLong length(int nonterminal) {
        return facts.isUseful(nonterminal) ? OptionalLong.of(lengths[nonterminal]) : OptionalLong.empty();
    }

    /**
     * A tree of the fewest steps for S ⇒* αAβ; empty if A is unreachable. A useful A is reached by useful rules, so
     * that the form leads on to a word. Linear time.
     */
    public Optional<ParseTree> reach(int nonterminal) {
        ParseTree leaf = ParseTree.leaf(nonterminal);
        if (nonterminal == grammar.start()) {
            return Optional.of(leaf);
        }
        return new PlaceGraph(grammar, place -> !facts.isUseful(nonterminal) || facts.isUsefulRule(place.rule()))
                .shortestChain(grammar.start(), nonterminal, any -> true)
                .map(chain -> leaf.under(grammar, chain, ParseTree::leaf, ParseTree::leaf));
    }

    /** The tree of the first word of the language that uses this rule; empty if the rule is useless. */
    public Optional<ParseTree> treeUsing(int rule, Budget budget) {
        return facts.isUsefulRule(rule) ? wrap(shortest.smallestByRule(rule), budget) : Optional.empty();
    }

    /** The tree of the first word of the language that has this subtree; empty if its root is useless. */
    public Optional<ParseTree> wrap(ParseTree tree, Budget budget) {
        return firstWrapping(tree.symbol(), tree.rope(), budget).map(outermost -> {
            List<Place> chain = new ArrayList<>();
            for (Wrapping at = outermost; at != null && at.place() != null; at = at.inner()) {
                chain.add(at.place());
            }
            return tree.under(grammar, chain, shortest::smallest, shortest::smallest)
                    .checked();
        });
    }

    /** The first word uwv with S ⇒* uAv; empty if A is useless. */
    public Optional<int[]> wrap(int nonterminal, int[] word, Budget budget) {
        Rope rope = Rope.EMPTY;
        for (int terminal : word) {
            rope = rope.then(Rope.of(Rule.terminal(terminal)));
        }
        return firstWrapping(nonterminal, rope, budget)
                .map(wrapping -> wrapping.word().word());
    }

    private void follow(int index, PriorityQueue<Distance> queue) {
        Rule rule = grammar.rule(index);
        int size = rule.length();
        before[index] = new Rope[size + 1];
        from[index] = new Rope[size + 1];
        before[index][0] = Rope.EMPTY;
        from[index][size] = Rope.EMPTY;
        ParseTree tree = shortest.smallestByRule(index);
        ruleSteps[index] = tree.steps();
        for (int front = 0, back = size - 1; front < size; front++, back--) {
            before[index][front + 1] =
                    before[index][front].then(tree.children().get(front).rope());
            from[index][back] = tree.children().get(back).rope().then(from[index][back + 1]);
        }
        for (int position = 0; position < size; position++) {
            if (!Rule.isTerminal(rule.symbol(position))) {
                queue.add(new Distance(rule.symbol(position), lengthThrough(new Place(index, position))));
            }
        }
    }

    private long lengthThrough(Place place) {
        long beside = Lengths.sum(
                before[place.rule()][place.position()].length(), from[place.rule()][place.position() + 1].length());
        return Lengths.sum(lengths[grammar.rule(place.rule()).left()], beside);
    }

    /** Which shortest context comes first depends on the word inside it, so this searches upward from that word. */
    private Optional<Wrapping> firstWrapping(int nonterminal, Rope word, Budget budget) {
        WordOrder order = new WordOrder(budget);
        PriorityQueue<Wrapping> queue =
                new PriorityQueue<>(Comparator.comparing(Wrapping::word, order).thenComparingLong(Wrapping::steps));
        if (facts.isUseful(nonterminal)) {
            queue.add(new Wrapping(nonterminal, word, 0, null, null));
        }
        BitSet settled = new BitSet();
        while (!queue.isEmpty()) {
            Wrapping inner = queue.remove();
            int symbol = inner.nonterminal();
            if (symbol == grammar.start()) {
                return Optional.of(inner);
            }
            if (!settled.get(symbol)) {
                settled.set(symbol);
                order.rank(inner.word());
                facts.usesOf(symbol).stream()
                        .filter(use -> facts.isUsefulRule(use.rule()) && lengthThrough(use) == lengths[symbol])
                        .forEach(use -> queue.add(around(inner, use)));
            }
        }
        return Optional.empty();
    }

    private Wrapping around(Wrapping inner, Place use) {
        int rule = use.rule();
        Rope word = before[rule][use.position()].then(inner.word()).then(from[rule][use.position() + 1]);
        long added = ruleSteps[rule] - shortest.smallest(inner.nonterminal()).steps();
        return new Wrapping(grammar.rule(rule).left(), word, Lengths.sum(inner.steps(), added), use, inner);
    }
}
