package nerode.theory.ambiguity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import nerode.theory.Budget;
import nerode.theory.grammar.Rule;
import nerode.theory.parsing.Lr0Automaton;
import nerode.theory.parsing.LrItems;
import nerode.theory.support.Digraph;
import nerode.theory.support.IntArrays;
import nerode.theory.support.TupleInterner;

/**
 * Follows two LR parsers that part at a conflict and then read the same terminals (Bermudez and Schimpf, "Practical
 * arbitrary lookahead LR parsing", 1990). Two trees of one word make two such runs that both reach the end; if no pair
 * can, the grammar is unambiguous, and if no pair reads k terminals, it is LR(k).
 *
 * <p>Only the top of each stack is kept, and below it may lie any state that leads there, so every true pair of runs is
 * among those followed. While nothing has been forgotten, both stacks stand on one cell and get the same states below
 * it, which gives the precision of canonical LR(k) without its table.
 */
final class LookaheadProof {
    /** Lookaheads longer than this are not told apart. */
    static final int MOST_COUNTED = 4;

    private static final int NONE = -1;

    /**
     * Between two terminals one parser makes all its reductions, and then the other, which is the last.
     *
     * @param popping the item whose dot goes back as the mover pops its rule
     * @param owed the item that the waiting parser must reduce first
     */
    private record Pair(int read, boolean isLast, boolean anchored, int popping, int owed, int[] mover, int[] waiter) {
        private static final int HEADER = 6;

        static Pair decode(int[] code) {
            int split = HEADER + code[5];
            return new Pair(
                    code[0],
                    code[1] == 1,
                    code[2] == 1,
                    code[3],
                    code[4],
                    Arrays.copyOfRange(code, HEADER, split),
                    IntArrays.from(code, split));
        }

        int[] encode() {
            int[] header = {read, isLast ? 1 : 0, anchored ? 1 : 0, popping, owed, mover.length};
            return IntArrays.join(header, mover, waiter);
        }

        /** The waiting parser's turn, which begins with the reduction that it owes. */
        Pair handedOver() {
            return new Pair(
                    read,
                    true,
                    anchored,
                    /* popping= */ owed,
                    /* owed= */ NONE,
                    /* mover= */ waiter,
                    /* waiter= */ mover);
        }

        Pair with(int item, int[] newMover, int[] newWaiter) {
            return new Pair(read, isLast, anchored, item, owed, newMover, newWaiter);
        }
    }

    private final ConflictTable table;
    private final Lr0Automaton automaton;
    private final LrItems items;
    private final int depth;
    private final Budget budget;
    private final Digraph predecessors;
    private final TupleInterner pairs = TupleInterner.forSearch();

    LookaheadProof(ConflictTable table, int depth, Budget budget) {
        this.table = table;
        this.depth = depth;
        this.budget = budget;
        automaton = table.automaton();
        items = automaton.items();
        predecessors = new Digraph(automaton.size());
        for (int state = 0; state < automaton.size(); state++) {
            budget.spend(1 + automaton.targets(state).length / 4);
            for (int target : automaton.targets(state)) {
                predecessors.add(target, state);
            }
        }
    }

    /** A k for which the grammar is LR(k), or more than {@link #MOST_COUNTED}; empty if the runs may both end. */
    OptionalInt symbolsNeeded() {
        Arrays.stream(table.troubledStates()).forEach(this::part);
        return follow();
    }

    /** The same, for the runs that part at one of these clashes. */
    OptionalInt symbolsNeeded(List<ConflictTable.Clash> clashes) {
        for (ConflictTable.Clash clash : clashes) {
            int[] stack = {clash.state()};
            boolean shifts = !items.isComplete(clash.rival());
            add(new Pair(0, shifts, true, clash.item(), shifts ? NONE : clash.rival(), stack, stack));
        }
        return follow();
    }

    private OptionalInt follow() {
        int mostRead = 0;
        for (int index = 0; index < pairs.size(); index++) {
            Pair pair = Pair.decode(pairs.toArray(index));
            mostRead = Math.max(mostRead, pair.read());
            if (pair.popping() != NONE) {
                pop(pair);
                continue;
            }
            beginReductions(pair);
            if (!pair.isLast()) {
                add(pair.handedOver());
            } else if (Arrays.equals(pair.mover(), pair.waiter()) || shiftReachesEnd(pair)) {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of(mostRead + 1);
    }

    private void part(int state) {
        int[] stack = {state};
        int[] complete = automaton.completeItems(state);
        for (int one = 0; one < complete.length; one++) {
            budget.spend(complete.length);
            if (table.lookaheads(state, one).intersects(automaton.shifted(state))) {
                add(new Pair(0, true, true, complete[one], NONE, stack, stack));
            }
            for (int other = one + 1; other < complete.length; other++) {
                if (table.lookaheads(state, one).intersects(table.lookaheads(state, other))) {
                    add(new Pair(0, false, true, complete[one], complete[other], stack, stack));
                }
            }
        }
    }

    private void beginReductions(Pair pair) {
        int[] complete = automaton.completeItems(top(pair.mover()));
        if (complete.length == 0) {
            return;
        }
        int waiting = top(pair.waiter());
        BitSet possible = automaton.shifted(waiting);
        for (int index = 0; !pair.isLast() && index < automaton.completeItems(waiting).length; index++) {
            possible.or(table.lookaheads(waiting, index));
        }
        for (int index = 0; index < complete.length; index++) {
            if (table.lookaheads(top(pair.mover()), index).intersects(possible)) {
                add(pair.with(complete[index], pair.mover(), pair.waiter()));
            }
        }
    }

    private void pop(Pair pair) {
        int item = pair.popping();
        int[] stack = pair.mover();
        if (items.position(item) == 0) {
            add(pair.with(NONE, pushed(stack, items.left(item)), pair.waiter()));
        } else if (stack.length > 1) {
            add(pair.with(item - 1, Arrays.copyOf(stack, stack.length - 1), pair.waiter()));
        } else {
            for (int edge = predecessors.firstEdge(stack[0]); edge != Digraph.END; edge = predecessors.nextEdge(edge)) {
                int[] below = {predecessors.target(edge)};
                add(pair.with(item - 1, below, pair.anchored() ? IntArrays.join(below, pair.waiter()) : pair.waiter()));
            }
        }
    }

    private boolean shiftReachesEnd(Pair pair) {
        BitSet common = automaton.shifted(top(pair.mover()));
        common.and(automaton.shifted(top(pair.waiter())));
        int read = Math.min(MOST_COUNTED, pair.read() + 1);
        common.stream()
                .map(Rule::terminal)
                .forEach(symbol -> add(new Pair(
                        read,
                        false,
                        pair.anchored(),
                        NONE,
                        NONE,
                        pushed(pair.mover(), symbol),
                        pushed(pair.waiter(), symbol))));
        return common.get(items.endMarker());
    }

    private int[] pushed(int[] stack, int symbol) {
        return IntArrays.join(stack, new int[] {automaton.targets(top(stack))[automaton.move(top(stack), symbol)]});
    }

    private void add(Pair pair) {
        budget.spend(6);
        boolean fits = pair.mover().length <= depth && pair.waiter().length <= depth;
        Pair kept = fits
                ? pair
                : new Pair(
                        pair.read(),
                        pair.isLast(),
                        false,
                        pair.popping(),
                        pair.owed(),
                        cut(pair.mover()),
                        cut(pair.waiter()));
        pairs.add(kept.encode());
    }

    private int[] cut(int[] stack) {
        return IntArrays.from(stack, Math.max(0, stack.length - depth));
    }

    private static int top(int[] stack) {
        return stack[stack.length - 1];
    }
}
