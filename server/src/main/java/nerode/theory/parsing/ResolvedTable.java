package nerode.theory.parsing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Rule;
import nerode.theory.support.IntArrays;
import nerode.theory.support.IntList;

/**
 * The table that Bison builds, and the conflicts that precedence leaves in it. A state that precedence has cut off does
 * not count. IELR(1) acts as canonical LR(1) does, and has a conflict just where that has one; here its states are split
 * as far as it takes for each to have one winner in a conflict (Denny and Malloy, "The IELR(1) algorithm", 2010).
 */
public final class ResolvedTable {
    /**
     * A place in the table that has more than one action.
     *
     * @param core the state of the LR(0) automaton
     * @param items the complete ones, in the order of their rules
     */
    public record Cell(int core, int terminal, boolean shifts, int[] items) {}

    private final Lr0Automaton automaton;
    private final LalrLookaheads lalr;
    private final Precedences precedences;
    private final ResolvedRow[] merged;
    /** What a parser that is not LALR(1) does. */
    private final Optional<SplitStates> canonical;

    private final List<Cell> conflicts;

    public ResolvedTable(LrItems items, Precedences precedences, ParserKind kind, Budget budget) {
        this.precedences = precedences;
        automaton = new Lr0Automaton(items, budget);
        lalr = new LalrLookaheads(automaton, budget);
        merged = new ResolvedRow[automaton.size()];
        Arrays.setAll(merged, core -> ResolvedRow.of(automaton, core, index -> lalr.of(core, index), precedences));
        BitSet all = new BitSet();
        all.set(0, items.endOfInput() + 1);
        canonical = kind == ParserKind.LALR ? Optional.empty() : Optional.of(new SplitStates(automaton, all, budget));
        conflicts = switch (kind) {
            case LALR -> scan(Optional.empty(), all, budget);
            case CANONICAL_LR -> scan(canonical, all, budget);
            case IELR -> withOneWinnerEach(budget);
        };
    }

    private List<Cell> withOneWinnerEach(Budget budget) {
        BitSet contested = new BitSet();
        for (int core = 0; core < merged.length; core++) {
            contested.or(merged[core].contested());
            // Where one rule has beaten a shift for another, a split can bring the shift back.
            if (merged[core].resolved() > 0 && merged[core].complete().length > 1) {
                contested.or(automaton.shifted(core));
            }
        }
        Map<List<Integer>, Cell> cells = new LinkedHashMap<>();
        for (Cell cell : scan(Optional.of(new SplitStates(automaton, contested, budget)), contested, budget)) {
            cells.merge(
                    List.of(cell.core(), cell.terminal(), cell.shifts() ? -1 : cell.items()[0]),
                    cell,
                    (one, other) -> new Cell(
                            one.core(),
                            one.terminal(),
                            one.shifts(),
                            Arrays.stream(IntArrays.join(one.items(), other.items()))
                                    .distinct()
                                    .sorted()
                                    .toArray()));
        }
        return List.copyOf(cells.values());
    }

    /** @param split the terminals by which the states are split */
    private List<Cell> scan(Optional<SplitStates> states, BitSet split, Budget budget) {
        List<Cell> cells = new ArrayList<>();
        BitSet seen = new BitSet();
        IntList queue = new IntList();
        queue.add(0);
        for (int next = 0; next < queue.size(); next++) {
            int state = queue.get(next);
            int core = states.isPresent() ? states.get().core(state) : state;
            ResolvedRow row = states.isPresent() ? rowOf(states.get(), state, split, budget) : merged[state];
            row.contested().stream()
                    .forEach(terminal ->
                            cells.add(new Cell(core, terminal, row.shifts().get(terminal), row.itemsOn(terminal))));
            Limit.ENTRIES.check(16L * cells.size());
            int[] symbols = automaton.symbols(core);
            budget.spend(symbols.length);
            for (int move = 0; move < symbols.length; move++) {
                if (!Rule.isTerminal(symbols[move]) || row.shifts().get(Rule.terminalIndex(symbols[move]))) {
                    int target = states.isPresent()
                            ? states.get().target(state, move, budget)
                            : automaton.targets(core)[move];
                    if (!seen.get(target)) {
                        seen.set(target);
                        queue.add(target);
                    }
                }
            }
        }
        return cells;
    }

    private ResolvedRow rowOf(SplitStates states, int state, BitSet split, Budget budget) {
        int core = states.core(state);
        return ResolvedRow.of(
                automaton,
                core,
                index -> {
                    BitSet own = (BitSet) lalr.of(core, index).clone();
                    own.andNot(split);
                    own.or(states.lookaheads(state, automaton.completeItems(core)[index], budget));
                    return own;
                },
                precedences);
    }

    public Lr0Automaton automaton() {
        return automaton;
    }

    public LalrLookaheads lookaheads() {
        return lalr;
    }

    /** Those nearest to the start first. */
    public List<Cell> conflicts() {
        return conflicts;
    }

    public int shiftReduceCount() {
        return (int) conflicts.stream().filter(Cell::shifts).count();
    }

    public int reduceReduceCount() {
        return conflicts.stream().mapToInt(cell -> cell.items().length - 1).sum();
    }

    public boolean usesPrecedence() {
        return Arrays.stream(merged).anyMatch(row -> row.resolved() > 0);
    }

    /** The symbols on which a state of the LR(0) automaton moves, each at the place of its move. */
    public int[] symbols(int core) {
        return automaton.symbols(core);
    }

    /** Whether precedence has left a state of the LR(0) automaton its move on the symbol. */
    public boolean keepsMove(int core, int symbol) {
        return !Rule.isTerminal(symbol) || merged[core].shifts().get(Rule.terminalIndex(symbol));
    }

    /** The items of a state of the LR(0) automaton that shift the terminal. */
    public int[] shifting(int core, int terminal) {
        int target = automaton.targets(core)[automaton.move(core, Rule.terminal(terminal))];
        return Arrays.stream(automaton.kernel(target)).map(item -> item - 1).toArray();
    }

    /** For a state of the running parser. */
    ResolvedRow row(int state, Budget budget) {
        if (canonical.isEmpty()) {
            return merged[state];
        }
        int core = canonical.get().core(state);
        return ResolvedRow.of(
                automaton,
                core,
                index -> canonical.get().lookaheads(state, automaton.completeItems(core)[index], budget),
                precedences);
    }

    int target(int state, int symbol, Budget budget) {
        int move = automaton.move(core(state), symbol);
        return canonical.isPresent()
                ? canonical.get().target(state, move, budget)
                : automaton.targets(state)[move];
    }

    int core(int state) {
        return canonical.isPresent() ? canonical.get().core(state) : state;
    }
}
