package nerode.theory.parsing;

import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;

/**
 * The item sets and the ACTION and GOTO table of an LR parser. State 0 is the start, and the others are numbered as a
 * book finds them. Among lookaheads, the size of the alphabet stands for the end of the word.
 */
public record LrTable(List<State> states) {
    /**
     * @param items the kernel, then the predicted items
     * @param actions by lookahead; several in one cell are a conflict
     * @param gotos by nonterminal
     */
    public record State(
            List<Item> items, SortedMap<Integer, List<Action>> actions, SortedMap<Integer, Integer> gotos) {}

    /**
     * @param rule empty for the added S′ → S
     * @param dot how many symbols stand before the dot
     * @param lookaheads in rising order; none for LR(0) and SLR(1)
     */
    public record Item(OptionalInt rule, int dot, int[] lookaheads) {}

    public sealed interface Action {}

    public record Shift(int state) implements Action {}

    public record Reduce(int rule) implements Action {}

    public record Accept() implements Action {}

    public boolean hasConflict() {
        return states.stream()
                .flatMap(state -> state.actions().values().stream())
                .anyMatch(cell -> cell.size() > 1);
    }
}
