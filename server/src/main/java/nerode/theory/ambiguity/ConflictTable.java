package nerode.theory.ambiguity;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;
import nerode.theory.parsing.LalrLookaheads;
import nerode.theory.parsing.Lr0Automaton;
import nerode.theory.parsing.LrConflict;
import nerode.theory.parsing.LrItems;
import nerode.theory.support.IntList;
import nerode.theory.support.TupleInterner;

/** The LALR(1) automaton of a grammar, with every pair of items that compete in some state. */
final class ConflictTable {
    /** A complete item, and another of the same state that can also act on this terminal. */
    record Clash(int state, int item, int rival, int terminal) {}

    private final Lr0Automaton automaton;
    private final LalrLookaheads lookaheads;
    private final List<Clash> clashes = new ArrayList<>();
    private final TupleInterner itemPairs = TupleInterner.forSearch();
    private final IntList troubledStates = new IntList();

    ConflictTable(Facts facts, Budget budget) {
        this(new Lr0Automaton(new LrItems(facts), budget), budget);
    }

    private ConflictTable(Lr0Automaton automaton, Budget budget) {
        this(automaton, new LalrLookaheads(automaton, budget), budget);
    }

    ConflictTable(Lr0Automaton automaton, LalrLookaheads lookaheads, Budget budget) {
        this.automaton = automaton;
        this.lookaheads = lookaheads;
        for (int state = 0; state < automaton.size(); state++) {
            if (automaton.completeItems(state).length > 0 && isTroubled(state, budget)) {
                troubledStates.add(state);
                listClashes(state, budget);
            }
        }
    }

    Lr0Automaton automaton() {
        return automaton;
    }

    /** For the state's complete item at this index. Shared for speed: do not change it. */
    BitSet lookaheads(int state, int reduction) {
        return lookaheads.of(state, reduction);
    }

    int[] troubledStates() {
        return troubledStates.toArray();
    }

    /** One for each pair of items, up to {@link Limit#STATES}; empty exactly if the grammar is LALR(1). */
    List<Clash> clashes() {
        return Collections.unmodifiableList(clashes);
    }

    /** A conflict with a shift if there is one, since the canonical LR(1) automaton has those too. */
    Optional<LrConflict> firstConflict() {
        LrItems items = automaton.items();
        return clashes.stream()
                .min(Comparator.comparing(clash -> items.isComplete(clash.rival())))
                .map(clash -> LrConflict.between(items, clash.state(), clash.item(), clash.rival(), clash.terminal()));
    }

    private boolean isTroubled(int state, Budget budget) {
        BitSet taken = automaton.shifted(state);
        for (int reduction = 0; reduction < automaton.completeItems(state).length; reduction++) {
            budget.spend();
            if (taken.intersects(lookaheads(state, reduction))) {
                return true;
            }
            taken.or(lookaheads(state, reduction));
        }
        return false;
    }

    private void listClashes(int state, Budget budget) {
        LrItems items = automaton.items();
        int[] complete = automaton.completeItems(state);
        int[] closure = automaton.closure(state, budget);
        for (int reduction = 0; reduction < complete.length && clashes.size() < Limit.STATES.most(); reduction++) {
            budget.spend(closure.length);
            BitSet own = lookaheads(state, reduction);
            for (int rival : closure) {
                if (Rule.isTerminal(items.next(rival)) && own.get(Rule.terminalIndex(items.next(rival)))) {
                    add(new Clash(state, complete[reduction], rival, Rule.terminalIndex(items.next(rival))));
                }
            }
            for (int later = reduction + 1; later < complete.length; later++) {
                if (own.intersects(lookaheads(state, later))) {
                    int terminal = own.stream()
                            .filter(lookaheads(state, later)::get)
                            .findFirst()
                            .orElseThrow();
                    add(new Clash(state, complete[reduction], complete[later], terminal));
                }
            }
        }
    }

    private void add(Clash clash) {
        if (itemPairs.add(clash.item(), clash.rival())) {
            clashes.add(clash);
        }
    }
}
