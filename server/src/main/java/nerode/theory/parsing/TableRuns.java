package nerode.theory.parsing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.Rule;
import nerode.theory.support.IntArrays;
import nerode.theory.support.TupleInterner;
import org.jspecify.annotations.Nullable;

/** The runs of a yacc parser on one word. In a conflict it prefers a shift, and then the earliest rule. */
public final class TableRuns {
    /** The action that is no complete item. */
    public static final int SHIFT = -1;

    /**
     * How the parser's own run ended.
     *
     * @param read how many symbols it shifted
     * @param isForbidden whether {@code %nonassoc} stopped it
     */
    public record Run(Optional<ParseTree> tree, int read, boolean isForbidden) {}

    /** Two runs that are the same up to a conflict, before the symbol at a place, and that both accept. */
    public record Fork(int place, int terminal, ParseTree reducing, ParseTree rival) {}

    /** The top of a stack. Stacks of the same states have the same number. */
    private record Frame(
            int number, int state, ParseTree tree, @Nullable Frame below) {}

    private record Moment(Frame stack, int read, boolean accepts) {}

    private final ResolvedTable table;
    private final LrItems items;
    private final int[] word;
    private final Budget budget;
    private final TupleInterner stacks = TupleInterner.forSearch();

    public TableRuns(ResolvedTable table, int[] word, Budget budget) {
        this.table = table;
        this.items = table.automaton().items();
        this.word = word;
        this.budget = budget;
    }

    private Moment start() {
        return new Moment(new Frame(-1, 0, ParseTree.leaf(0), null), 0, false);
    }

    /** A parser that goes round a cycle of the grammar for ever ends at the budget or a limit. */
    public Run preferred() {
        Moment moment = start();
        while (!moment.accepts()) {
            int[] actions = actions(moment);
            if (actions.length == 0) {
                return new Run(
                        Optional.empty(),
                        Math.min(word.length, moment.read()),
                        table.row(moment.stack().state(), budget).errors().get(next(moment)));
            }
            moment = after(moment, actions[0]);
        }
        return new Run(Optional.of(moment.stack().tree()), word.length, false);
    }

    /** The tree of some run that accepts, as a GLR parser would find. */
    public Optional<ParseTree> any() {
        return treeFrom(start());
    }

    private Optional<ParseTree> treeFrom(Moment moment) {
        return search(
                moment,
                reached -> reached.accepts() ? Optional.of(reached.stack().tree()) : Optional.empty());
    }

    /** @param rival another complete item, or {@link #SHIFT} */
    public Optional<Fork> fork(int item, int rival) {
        return search(start(), moment -> {
            int[] actions = actions(moment);
            if (Arrays.stream(actions)
                            .filter(action -> action == item || action == rival)
                            .count()
                    < 2) {
                return Optional.empty();
            }
            return treeFrom(after(moment, item))
                    .flatMap(reducing -> treeFrom(after(moment, rival))
                            .map(other -> new Fork(moment.read(), next(moment), reducing, other)));
        });
    }

    /** Breadth first, over all the actions that precedence has left. */
    private <T> Optional<T> search(Moment from, Function<Moment, Optional<T>> goal) {
        Set<Long> seen = new HashSet<>();
        for (Deque<Moment> queue = new ArrayDeque<>(List.of(from)); !queue.isEmpty(); ) {
            Moment moment = queue.remove();
            Optional<T> found = goal.apply(moment);
            if (found.isPresent()) {
                return found;
            }
            for (int action : actions(moment)) {
                Moment next = after(moment, action);
                if (next.accepts()
                        || seen.add(
                                (long) next.stack().number() << Integer.SIZE | Math.min(word.length, next.read()))) {
                    queue.add(next);
                }
            }
        }
        return Optional.empty();
    }

    private int next(Moment moment) {
        return moment.read() < word.length ? word[moment.read()] : items.endMarker();
    }

    private int[] actions(Moment moment) {
        budget.spend(4);
        ResolvedRow row = table.row(moment.stack().state(), budget);
        int terminal = next(moment);
        if (moment.accepts() || row.errors().get(terminal)) {
            return new int[0];
        }
        return row.shifts().get(terminal)
                ? IntArrays.join(new int[] {SHIFT}, row.itemsOn(terminal))
                : row.itemsOn(terminal);
    }

    private Moment after(Moment moment, int action) {
        Frame top = moment.stack();
        if (action == SHIFT) {
            Frame pushed = pushed(top, ParseTree.leaf(Rule.terminal(next(moment))));
            int[] kernel = table.automaton().kernel(table.core(pushed.state()));
            boolean accepts = kernel[kernel.length - 1] == items.size() - 1 && moment.read() + 1 >= word.length;
            return new Moment(accepts ? top : pushed, moment.read() + 1, accepts);
        }
        ParseTree[] children = new ParseTree[items.position(action)];
        for (int i = children.length - 1; i >= 0; i--) {
            children[i] = top.tree();
            top = Objects.requireNonNull(top.below());
        }
        return new Moment(
                pushed(top, ParseTree.node(items.facts().grammar(), items.rule(action), List.of(children))),
                moment.read(),
                false);
    }

    private Frame pushed(Frame below, ParseTree tree) {
        Limit.ENTRIES.check(tree.steps() * 8);
        int state = table.target(below.state(), tree.symbol(), budget);
        return new Frame(stacks.intern(new int[] {below.number(), state}), state, tree, below);
    }
}
