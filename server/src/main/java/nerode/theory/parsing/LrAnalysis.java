package nerode.theory.parsing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;

/** Whether the useful part of a grammar is LALR(1) or LR(1), and if not, why. Either makes it unambiguous. */
public final class LrAnalysis {
    private final Lr0Automaton automaton;
    private final List<LrConflict> conflicts = new ArrayList<>();
    /** The terminals on which two reductions compete in some state. */
    private final BitSet contested = new BitSet();

    /** Builds the LR(0) automaton and its LALR(1) lookaheads. */
    public LrAnalysis(Facts facts, Budget budget) {
        automaton = new Lr0Automaton(new Items(facts), budget);
        LalrLookaheads lookaheads = new LalrLookaheads(automaton, budget);
        for (int state = 0; state < automaton.size(); state++) {
            findConflicts(state, lookaheads, budget);
        }
    }

    /** The states of the LR(0) automaton, counting the one after the end of the word. */
    public int stateCount() {
        return automaton.size();
    }

    /**
     * Empty exactly if the grammar is LALR(1). Each reduction of each state is listed once against shifting and once
     * against later rules, on the first lookahead that shows it.
     */
    public List<LrConflict> lalrConflicts() {
        return List.copyOf(conflicts);
    }

    /**
     * A conflict of the canonical LR(1) automaton; empty exactly if the grammar is LR(1). Merging states adds only
     * reduce/reduce conflicts, so there is work to do only where LALR(1) has those and no others.
     */
    public Optional<LrConflict> lr1Conflict(Budget budget) {
        Optional<LrConflict> certain = conflicts.stream()
                .filter(conflict -> conflict.kind() != LrConflict.Kind.REDUCE_REDUCE)
                .findFirst();
        if (certain.isPresent() || conflicts.isEmpty()) {
            return certain;
        }
        Lr1Search search = new Lr1Search(
                automaton, conflicts.stream().mapToInt(LrConflict::state).toArray(), budget);
        return contested.stream()
                .mapToObj(search::conflictOn)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private void findConflicts(int state, LalrLookaheads lookaheads, Budget budget) {
        int[] complete = automaton.completeItems(state);
        if (complete.length == 0) {
            return;
        }
        Items items = automaton.items();
        BitSet shifted = automaton.shifted(state);
        BitSet reduced = new BitSet();
        for (int index = complete.length - 1; index >= 0; index--) {
            budget.spend();
            BitSet own = lookaheads.of(state, index);
            if (own.intersects(shifted)) {
                int terminal = common(own, shifted).nextSetBit(0);
                int target = automaton.targets(state)[automaton.move(state, Rule.terminal(terminal))];
                conflicts.add(LrConflict.between(
                        items, state, complete[index], automaton.kernel(target)[0] - 1, terminal));
            }
            if (own.intersects(reduced)) {
                BitSet both = common(own, reduced);
                contested.or(both);
                int terminal = both.nextSetBit(0);
                int rival = index + 1;
                while (!lookaheads.of(state, rival).get(terminal)) {
                    budget.spend();
                    rival++;
                }
                conflicts.add(LrConflict.between(items, state, complete[index], complete[rival], terminal));
            }
            reduced.or(own);
        }
    }

    private static BitSet common(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both;
    }
}
