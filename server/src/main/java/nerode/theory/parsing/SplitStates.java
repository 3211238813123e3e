package nerode.theory.parsing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.support.IntList;

/**
 * Knuth's canonical LR(1) automaton (1965) as far as some terminals go: states that differ only in other lookaheads are
 * one. State 0 is the start, and the others are made as they are asked for.
 */
public final class SplitStates {
    private record State(int core, List<BitSet> kernel) {}

    private final Lr0Automaton automaton;
    private final LrItems items;
    /** For each item, the wanted terminals that can come first after its dot. */
    private final BitSet[] first;

    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final Map<Integer, Map<Integer, BitSet>> predicted = new HashMap<>();
    private final Map<BitSet, BitSet> shared = new HashMap<>();
    private long entries;

    public SplitStates(Lr0Automaton automaton, BitSet wanted, Budget budget) {
        this.automaton = automaton;
        items = automaton.items();
        FirstSets sets = new FirstSets(items, budget);
        first = new BitSet[items.size()];
        budget.spend(items.size());
        for (int item = items.size() - 1; item >= 0; item--) {
            BitSet own = items.isComplete(item) ? new BitSet() : sets.ofAny(new int[] {items.next(item)});
            own.and(wanted);
            if (items.awaitsNonterminal(item) && items.facts().isNullable(items.next(item))) {
                own.or(first[item + 1]);
            }
            first[item] = shared(own);
        }
        number(new State(0, List.of(new BitSet())));
    }

    private BitSet shared(BitSet set) {
        return shared.computeIfAbsent(set, Function.identity());
    }

    private int number(State state) {
        return numbers.computeIfAbsent(state, unused -> {
            Limit.STATES.check(states.size() + 1L);
            entries += state.kernel().size();
            Limit.ENTRIES.check(entries);
            states.add(state);
            return states.size() - 1;
        });
    }

    /** The state of the LR(0) automaton. */
    public synchronized int core(int state) {
        return states.get(state).core();
    }

    /** Where a move of its core leads. */
    public synchronized int target(int state, int move, Budget budget) {
        int core = automaton.targets(core(state))[move];
        List<BitSet> kernel = new ArrayList<>();
        for (int item : automaton.kernel(core)) {
            kernel.add(lookaheads(state, item - 1, budget));
        }
        budget.spend(kernel.size());
        return number(new State(core, kernel));
    }

    /** For an item of the state's closure. Shared for speed: do not change it. */
    public synchronized BitSet lookaheads(int state, int item, Budget budget) {
        int place = Arrays.binarySearch(automaton.kernel(core(state)), item);
        if (place >= 0) {
            return states.get(state).kernel().get(place);
        }
        return predicted
                .computeIfAbsent(state, unused -> predictions(state, budget))
                .getOrDefault(items.left(item), new BitSet());
    }

    /** What may follow each nonterminal that the state predicts, where anything may. */
    private Map<Integer, BitSet> predictions(int state, Budget budget) {
        Map<Integer, BitSet> follow = new HashMap<>();
        IntList changed = new IntList();
        int[] closure = automaton.closure(core(state), budget);
        List<BitSet> kernel = states.get(state).kernel();
        for (int index = 0; index < closure.length; index++) {
            int item = closure[index];
            if (items.awaitsNonterminal(item)) {
                spread(first[item + 1], items.next(item), follow, changed);
                if (index < kernel.size() && items.isRestNullable(item + 1)) {
                    spread(kernel.get(index), items.next(item), follow, changed);
                }
            }
        }
        while (!changed.isEmpty()) {
            int left = changed.pop();
            for (int item : items.predictions(left)) {
                budget.spend();
                if (items.awaitsNonterminal(item) && items.isRestNullable(item + 1)) {
                    spread(Objects.requireNonNull(follow.get(left)), items.next(item), follow, changed);
                }
            }
        }
        follow.replaceAll((left, set) -> shared(set));
        entries += 8L * follow.size();
        return follow;
    }

    private static void spread(BitSet terminals, int nonterminal, Map<Integer, BitSet> follow, IntList changed) {
        if (!terminals.isEmpty()) {
            BitSet set = follow.computeIfAbsent(nonterminal, unused -> new BitSet());
            int before = set.cardinality();
            set.or(terminals);
            if (set.cardinality() > before) {
                changed.add(nonterminal);
            }
        }
    }
}
