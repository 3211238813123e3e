package nerode.theory.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import nerode.theory.Limit;
import nerode.theory.LimitReached;

/**
 * An immutable tree of rules. A leaf is a terminal or an unexpanded nonterminal; an ε-rule is a node with no children.
 * Subtrees may be shared, and a tree may be as deep as its grammar is long: walk it with a stack, not by recursion.
 */
public final class ParseTree {
    private static final int NO_RULE = -1;

    private final int symbol;
    private final int rule;
    private final List<ParseTree> children;
    private final Rope frontier;
    private final long steps;

    private ParseTree(int symbol, int rule, List<ParseTree> children, Rope frontier, long steps) {
        this.symbol = symbol;
        this.rule = rule;
        this.children = children;
        this.frontier = frontier;
        this.steps = steps;
    }

    public static ParseTree leaf(int symbol) {
        return new ParseTree(symbol, NO_RULE, List.of(), Rope.of(symbol), 0);
    }

    /** Refuses children that do not spell the rule's right side, so every tree is a true derivation. */
    public static ParseTree node(Cfg grammar, int rule, List<ParseTree> children) {
        Rule applied = grammar.rule(rule);
        boolean fits = applied.length() == children.size();
        Rope frontier = Rope.EMPTY;
        long steps = 1;
        for (int position = 0; fits && position < children.size(); position++) {
            ParseTree child = children.get(position);
            fits = child.symbol == applied.symbol(position);
            frontier = frontier.then(child.frontier);
            steps = Lengths.sum(steps, child.steps);
        }
        if (!fits) {
            throw new IllegalArgumentException("The children do not fit " + applied);
        }
        return new ParseTree(applied.left(), rule, List.copyOf(children), frontier, steps);
    }

    public int symbol() {
        return symbol;
    }

    public boolean isLeaf() {
        return rule == NO_RULE;
    }

    /** The number of the rule applied here; a leaf has none. */
    public OptionalInt rule() {
        return isLeaf() ? OptionalInt.empty() : OptionalInt.of(rule);
    }

    public List<ParseTree> children() {
        return children;
    }

    /** The number of leaves, up to {@link Lengths#HUGE}. */
    public long length() {
        return frontier.length();
    }

    /** The number of rules applied, up to {@link Lengths#HUGE}. */
    public long steps() {
        return steps;
    }

    /** The leaves, as symbols. Linear in their number, however large the tree. */
    public int[] frontier() {
        return frontier.symbols();
    }

    /** The word of a tree whose leaves are all terminals. Linear in its length. */
    public int[] word() {
        return frontier.word();
    }

    /** This tree at the end of a chain, with the trees given for the symbols before and after each place. */
    public ParseTree under(
            Cfg grammar, List<Place> chain, IntFunction<ParseTree> before, IntFunction<ParseTree> after) {
        ParseTree tree = this;
        for (int index = chain.size() - 1; index >= 0; index--) {
            Place place = chain.get(index);
            Rule above = grammar.rule(place.rule());
            List<ParseTree> row = new ArrayList<>();
            for (int position = 0; position < above.length(); position++) {
                IntFunction<ParseTree> sibling = position < place.position() ? before : after;
                row.add(position == place.position() ? tree : sibling.apply(above.symbol(position)));
            }
            tree = node(grammar, place.rule(), row);
        }
        return tree;
    }

    /** Visits each node that is no leaf, with the number of leaves before it. */
    public void forEachNode(BiConsumer<ParseTree, Integer> visitor) {
        int from = 0;
        for (Deque<ParseTree> pending = new ArrayDeque<>(List.of(checked())); !pending.isEmpty(); ) {
            ParseTree node = pending.pop();
            if (node.isLeaf()) {
                from++;
            } else {
                visitor.accept(node, from);
            }
            for (int i = node.children.size() - 1; i >= 0; i--) {
                pending.push(node.children.get(i));
            }
        }
    }

    /** The rule that has the leaf at this place of the frontier as its child; empty if there is no such leaf. */
    public OptionalInt ruleOver(long place) {
        ParseTree node = this;
        long left = place;
        OptionalInt over = OptionalInt.empty();
        while (left < node.length() && !node.isLeaf()) {
            over = node.rule();
            int child = 0;
            while (left >= node.children.get(child).length()) {
                left -= node.children.get(child++).length();
            }
            node = node.children.get(child);
        }
        return over;
    }

    /**
     * This tree for showing, with some nodes replaced by their children. A node keeps its rule, which its children may
     * then no longer spell. The root stays, unless just one node takes its place.
     */
    public ParseTree dissolving(BiPredicate<ParseTree, ParseTree> childOfParent) {
        record Open(ParseTree node, Iterator<ParseTree> rest, List<ParseTree> row, boolean stays) {}
        Deque<Open> path = new ArrayDeque<>(List.of(new Open(checked(), children.iterator(), new ArrayList<>(), true)));
        while (true) {
            Open top = path.element();
            if (top.rest.hasNext()) {
                ParseTree child = top.rest.next();
                boolean stays = child.isLeaf() || !childOfParent.test(child, top.node);
                path.push(new Open(child, child.children.iterator(), stays ? new ArrayList<>() : top.row, stays));
            } else if (path.pop().stays) {
                long below = top.row.stream().mapToLong(ParseTree::steps).sum();
                ParseTree done = top.node.isLeaf()
                        ? top.node
                        : new ParseTree(
                                top.node.symbol, top.node.rule, List.copyOf(top.row), top.node.frontier, below + 1);
                if (path.isEmpty()) {
                    return top.row.size() == 1 && !top.row.get(0).isLeaf() && childOfParent.test(this, this)
                            ? top.row.get(0)
                            : done;
                }
                path.element().row.add(done);
            }
        }
    }

    /** This tree, or {@link LimitReached} if it is too large to walk. */
    public ParseTree checked() {
        Limit.WORD_LENGTH.check(length());
        Limit.ENTRIES.check(steps);
        return this;
    }

    Rope rope() {
        return frontier;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A shared subtree is skipped without being read.
    public boolean equals(Object object) {
        if (!(object instanceof ParseTree tree)) {
            return false;
        }
        Deque<ParseTree> pairs = new ArrayDeque<>(List.of(this, tree));
        while (!pairs.isEmpty()) {
            ParseTree one = pairs.pop();
            ParseTree other = pairs.pop();
            if (one.hashCode() != other.hashCode()
                    || one.symbol != other.symbol
                    || one.rule != other.rule
                    || one.children.size() != other.children.size()) {
                return false;
            }
            for (int position = 0; one != other && position < one.children.size(); position++) {
                pairs.push(one.children.get(position));
                pairs.push(other.children.get(position));
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return (31 * symbol + rule) * 31 + Long.hashCode(steps);
    }
}
