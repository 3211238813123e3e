package nerode.theory.tape;

/** The proof that a word is not accepted. All but {@link EveryBranchDies} are for deterministic machines. */
public sealed interface Rejection {
    /** There is no move in this state for these tape symbols, one a tape. */
    record NoMove(int state, int[] scanned) implements Rejection {}

    record RejectState(int state) implements Rejection {}

    /** This move would take a head off the first cell. */
    record FellOff(int move) implements Rejection {}

    /**
     * The configuration after {@code start} steps is back {@code period} steps later. The start is the earliest, unless
     * the budget ended while that was sought.
     */
    record Repeats(long start, long period) implements Rejection {}

    /**
     * After {@code start} steps the same {@code period} moves repeat for ever, and carry a head away over the blanks.
     *
     * @param shifts how far each head gets in a period; to the left is negative
     */
    record WalksOff(long start, long period, int[] shifts) implements Rejection {}

    /** The run was cut short, but by then was in a state from which no path leads to a final one. */
    record DeadState(int state) implements Rejection {}

    /** Each branch halts, repeats a configuration, enters a dead state or walks off. A longest one is replayed. */
    record EveryBranchDies(int configurations) implements Rejection {}
}
