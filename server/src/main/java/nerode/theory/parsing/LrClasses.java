package nerode.theory.parsing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.grammar.Facts;

/**
 * Which LR methods can parse a grammar (Knuth, 1965; DeRemer, "Simple LR(k) grammars", 1971). All four share one LR(0)
 * automaton, and the canonical one is built only for its table.
 *
 * <p>Useless rules are left out, as bison leaves them out, so a grammar of the empty language is in every class. The
 * grammar is augmented by S′ → S, which is accepted only at the end of the word. That holds for LR(0) too: S → Sa | a
 * is LR(0), although its language is not prefix-free.
 */
public final class LrClasses {
    private final LrAnalysis analysis;
    private final Lr0Automaton automaton;
    private final FirstFollow sets;

    public LrClasses(Facts facts, Budget budget) {
        analysis = new LrAnalysis(facts, budget);
        automaton = analysis.automaton();
        sets = new FirstFollow(facts, budget);
    }

    /** The first class that holds the grammar; empty if it is not LR(1). */
    public Optional<LrClass> tightest(Budget budget) {
        return Arrays.stream(LrClass.values())
                .filter(method -> conflicts(method, budget).isEmpty())
                .findFirst();
    }

    /**
     * Empty exactly if the grammar is in the class. A reduction is listed against shifting and against later rules, on
     * the first lookahead that shows it. For LR(1) these are all conflicts with shifting or accepting, or if there are
     * none, one between reductions; the {@link #table} shows every one.
     */
    public List<Conflict> conflicts(LrClass method, Budget budget) {
        List<LrConflict> conflicts = switch (method) {
            case LR0 -> {
                BitSet every = new BitSet();
                every.set(0, sets.endMarker() + 1);
                yield new ConflictScan(automaton, (state, reduction) -> every, budget).conflicts();
            }
            case SLR1 -> new ConflictScan(automaton, this::follow, budget).conflicts();
            case LALR1 -> analysis.lalrConflicts();
            case LR1 -> canonicalConflicts(budget);
        };
        return conflicts.stream().map(Conflict::of).distinct().toList();
    }

    /** Linear in the size of the table, which for LR(1) can be exponential in that of the others. */
    public LrTable table(LrClass method, Budget budget) {
        return new LrTableBuilder(automaton, sets, method, budget).build();
    }

    private BitSet follow(int state, int reduction) {
        return sets.followSet(automaton.items().left(automaton.completeItems(state)[reduction]));
    }

    private List<LrConflict> canonicalConflicts(Budget budget) {
        List<LrConflict> certain = analysis.lalrConflicts().stream()
                .filter(conflict -> conflict.kind() != LrConflict.Kind.REDUCE_REDUCE)
                .toList();
        return certain.isEmpty() ? analysis.lr1Conflict(budget).stream().toList() : certain;
    }
}
