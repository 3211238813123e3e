package nerode.theory.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sentential forms of a tree. None is stored: each is read off the tree when asked for, in any order. */
public final class Derivation {
    private enum Side {
        LEFT,
        RIGHT
    }

    private final ParseTree tree;
    private final Side side;

    private Derivation(ParseTree tree, Side side) {
        this.tree = tree.checked();
        this.side = side;
    }

    /** Each step rewrites the leftmost nonterminal that the tree expands. */
    public static Derivation leftmost(ParseTree tree) {
        return new Derivation(tree, Side.LEFT);
    }

    public static Derivation rightmost(ParseTree tree) {
        return new Derivation(tree, Side.RIGHT);
    }

    /** The number of arrows; the forms are numbered from 0 to this. */
    public int steps() {
        return (int) tree.steps();
    }

    /** The symbols after so many steps. Linear in their number and in the rules on one path from the root. */
    public int[] form(int step) {
        Objects.checkIndex(step, steps() + 1);
        Rope form = Rope.EMPTY;
        long remaining = step;
        Deque<ParseTree> stack = new ArrayDeque<>(List.of(tree));
        while (!stack.isEmpty()) {
            ParseTree top = stack.pop();
            if (remaining > 0 && remaining < top.steps()) {
                remaining--;
                int count = top.children().size();
                for (int index = 0; index < count; index++) {
                    stack.push(top.children().get(side == Side.LEFT ? count - 1 - index : index));
                }
            } else {
                Rope part = remaining == 0 ? Rope.of(top.symbol()) : top.rope();
                remaining = Math.max(0, remaining - top.steps());
                form = side == Side.LEFT ? form.then(part) : part.then(form);
            }
        }
        return form.symbols();
    }

    /** All the forms, lazily. */
    public Stream<int[]> forms() {
        return IntStream.rangeClosed(0, steps()).mapToObj(this::form);
    }
}
