package nerode.theory.ambiguity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BiFunction;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.Verdict;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;
import nerode.theory.parsing.LrItems;
import nerode.theory.support.IntArrays;
import nerode.theory.support.IntList;
import nerode.theory.support.TupleInterner;

/**
 * Grows two trees outward from an LR conflict until they have one root and one frontier (Isradisaikul and Myers,
 * "Finding counterexamples from parsing conflicts", 2015). To the left of the conflict both have the symbols of one
 * stack; to the right, nonterminals are expanded only as far as it takes to match. A state holds just the two roots and
 * the symbols still unmatched, not the parser's states, so all contexts of a conflict are searched at once. Best first.
 */
final class ConflictSearch {
    private static final int RULE_COST = 1;
    private static final int REPETITION_COST = 2;
    private static final int NEEDLESS_EXPANSION_COST = 6;
    private static final int UNMATCHED_COST = 3;
    private static final int NO_PARENT = -1;
    private static final int[] NOTHING = {};

    /** How a state was reached, with the symbols that this added at each end of the common frontier. */
    private record Step(int parent, int cost, int[] before, int[] after) {}

    private final AmbiguityContext context;
    private final Facts facts;
    private final Neighbours neighbours;
    private final LrItems items;
    private final Budget budget;
    private final TupleInterner states = TupleInterner.forSearch();
    private final TupleInterner situations = TupleInterner.forSearch();
    private final IntList timesMet = new IntList();
    private final List<Step> steps = new ArrayList<>();
    /** The estimate in the high half and the state in the low. */
    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    private int current = NO_PARENT;

    ConflictSearch(AmbiguityContext context, List<ConflictTable.Clash> clashes, Budget budget) {
        this.context = context;
        this.budget = budget;
        facts = context.facts();
        neighbours = context.neighbours(budget);
        items = neighbours.items();
        for (ConflictTable.Clash clash : clashes) {
            if (clash.rival() < items.initial()) {
                boolean longer = items.position(clash.item()) >= items.position(clash.rival());
                begin(longer ? clash.item() : clash.rival(), longer ? clash.rival() : clash.item());
            }
        }
    }

    static Optional<Verdict<AmbiguityWitness>> fromAllConflicts(AmbiguityContext context, Budget budget) {
        return context.table()
                .flatMap(table -> new ConflictSearch(context, table.clashes(), budget).witness(Limit.STATES.most() * 2))
                .map(Verdict.Refuted::new);
    }

    /** Gives up once it has this many states. */
    Optional<AmbiguityWitness> witness(int mostStates) {
        return first(mostStates, (root, word) -> context.witnessFrom(root, word, budget));
    }

    /** @param confirm is given each nonterminal and word at which the two trees meet */
    <T> Optional<T> first(int mostStates, BiFunction<Integer, int[], Optional<T>> confirm) {
        while (!queue.isEmpty() && states.size() < mostStates) {
            current = (int) (long) queue.remove();
            TreePair state = TreePair.decode(states.toArray(current));
            if (!state.isUnified()) {
                goOn(state);
                continue;
            }
            Optional<T> witness = confirm.apply(state.wide().root(), word());
            if (witness.isPresent()) {
                return witness;
            }
        }
        return Optional.empty();
    }

    private void begin(int wide, int narrow) {
        int[] stack = symbolsBefore(wide);
        TreePair state = new TreePair(
                new TreePair.Side(items.left(wide), symbolsFrom(wide)),
                new TreePair.Side(items.left(narrow), symbolsFrom(narrow)),
                Arrays.copyOf(stack, stack.length - items.position(narrow)));
        offer(state, 0, stack, NOTHING);
    }

    private void goOn(TreePair state) {
        int[] wide = state.wide().rest();
        int[] narrow = state.narrow().rest();
        eraseHead(state, true);
        eraseHead(state, false);
        if (wide.length == 0 || narrow.length == 0) {
            if (narrow.length == 0) {
                wrap(state, false);
            }
            if (wide.length == 0 && (narrow.length > 0 || state.overhang().length == 0)) {
                wrap(state, true);
            }
        } else if (wide[0] == narrow[0]) {
            TreePair matched =
                    new TreePair(state.wide().advanced(), state.narrow().advanced(), state.overhang());
            offer(matched, 0, NOTHING, new int[] {wide[0]});
            expand(state, true, NEEDLESS_EXPANSION_COST);
            expand(state, false, NEEDLESS_EXPANSION_COST);
        } else {
            boolean narrowLeads = Rule.isTerminal(wide[0]) || neighbours.beginsWith(narrow[0], wide[0]);
            if (narrowLeads) {
                expand(state, false, 0);
            }
            if (!narrowLeads || neighbours.beginsWith(wide[0], narrow[0])) {
                expand(state, true, 0);
            }
        }
    }

    private void eraseHead(TreePair state, boolean isWide) {
        TreePair.Side side = state.side(isWide);
        if (side.rest().length > 0 && facts.isNullable(side.rest()[0])) {
            offer(state.with(isWide, side.advanced()), 0, NOTHING, NOTHING);
        }
    }

    private void expand(TreePair state, boolean isWide, int extraCost) {
        TreePair.Side side = state.side(isWide);
        if (Rule.isTerminal(side.rest()[0])) {
            return;
        }
        BitSet wanted = next(state.side(!isWide));
        for (int item : items.predictions(side.rest()[0])) {
            budget.spend();
            if (neighbours.firstOfRest(item).intersects(wanted)) {
                TreePair.Side expanded = new TreePair.Side(
                        side.root(), IntArrays.join(symbolsFrom(item), IntArrays.from(side.rest(), 1)));
                offer(state.with(isWide, expanded), cost(item) + extraCost, NOTHING, NOTHING);
            }
        }
    }

    /** Puts a finished tree under each rule that uses its root and fits what is known to the left. */
    private void wrap(TreePair state, boolean isWide) {
        IntList callers = neighbours.callers(state.side(isWide).root());
        BitSet wanted = next(state.side(!isWide));
        int[] overhang = state.overhang();
        for (int index = 0; index < callers.size(); index++) {
            budget.spend();
            int item = callers.get(index);
            int shared = isWide ? 0 : Math.min(overhang.length, items.position(item));
            if (!endsAlike(item, overhang, shared)
                    || !(items.isRestNullable(item + 1)
                            || neighbours.firstOfRest(item + 1).intersects(wanted))) {
                continue;
            }
            TreePair.Side wrapped = new TreePair.Side(items.left(item), symbolsFrom(item + 1));
            int[] added = symbolsBefore(item - shared);
            TreePair next;
            if (isWide) {
                next = new TreePair(wrapped, state.narrow(), IntArrays.join(added, overhang));
            } else if (added.length > 0) {
                next = new TreePair(wrapped, state.wide(), added);
            } else {
                next = new TreePair(state.wide(), wrapped, Arrays.copyOf(overhang, overhang.length - shared));
            }
            offer(next, cost(item), added, NOTHING);
        }
    }

    private boolean endsAlike(int item, int[] overhang, int length) {
        for (int back = 1; back <= length; back++) {
            if (items.next(item - back) != overhang[overhang.length - back]) {
                return false;
            }
        }
        return true;
    }

    private void offer(TreePair state, int cost, int[] before, int[] after) {
        int[] overhang = state.overhang();
        budget.spend(8 + state.unmatchedSymbols() / 4);
        boolean fitsLeft = overhang.length == 0
                ? neighbours.canStandOnTheSame(
                        state.wide().root(), state.narrow().root())
                : neighbours.canPrecede(
                        overhang[overhang.length - 1], state.narrow().root());
        if (fitsLeft && next(state.wide()).intersects(next(state.narrow())) && states.add(state.encode())) {
            int total = cost + (current == NO_PARENT ? 0 : steps.get(current).cost());
            steps.add(new Step(current, total, before.length == 0 ? NOTHING : before, after));
            int unmatched = overhang.length + Math.max(solidCount(state.wide()), solidCount(state.narrow()));
            long estimate = total + (long) UNMATCHED_COST * unmatched + (long) REPETITION_COST * staleness(state);
            queue.add(estimate << Integer.SIZE | (states.size() - 1));
        }
    }

    /** The logarithm of how often the situation has been met, so that variations on one do not crowd out the rest. */
    private int staleness(TreePair state) {
        int situation = situations.intern(state.situation());
        if (situation == timesMet.size()) {
            timesMet.add(0);
        }
        timesMet.set(situation, timesMet.get(situation) + 1);
        return Integer.SIZE - Integer.numberOfLeadingZeros(timesMet.get(situation));
    }

    private int solidCount(TreePair.Side side) {
        int count = 0;
        for (int symbol : side.rest()) {
            count += facts.isNullable(symbol) ? 0 : 1;
        }
        return count;
    }

    /** The common frontier of the current state, with the first word for each nonterminal. */
    private int[] word() {
        Deque<int[]> parts = new ArrayDeque<>();
        Deque<Step> path = new ArrayDeque<>();
        for (int at = current; at != NO_PARENT; at = steps.get(at).parent()) {
            path.push(steps.get(at));
        }
        for (Step step : path) {
            parts.addFirst(step.before());
            parts.addLast(step.after());
        }
        IntList word = new IntList();
        for (int symbol : IntArrays.join(parts.toArray(int[][]::new))) {
            Arrays.stream(context.shortest(budget).smallest(symbol).word()).forEach(word::add);
            Limit.WORD_LENGTH.check(word.size());
        }
        return word.toArray();
    }

    private BitSet next(TreePair.Side side) {
        return neighbours.next(side.rest(), side.root());
    }

    /** Unit rules are free, or the many levels of an expression grammar would hide all that lies beyond them. */
    private int cost(int item) {
        return facts.grammar().rule(items.rule(item)).length() == 1 ? 0 : RULE_COST;
    }

    private int[] symbolsBefore(int item) {
        return Arrays.copyOf(facts.grammar().rule(items.rule(item)).right(), items.position(item));
    }

    private int[] symbolsFrom(int item) {
        return IntArrays.from(facts.grammar().rule(items.rule(item)).right(), items.position(item));
    }
}
