package nerode.theory.tape;

/** How a run ended. */
public sealed interface RunResult {
    /** The number of moves in the run that {@link TapeRun} replays. */
    long steps();

    /** Whether the run is known to end. */
    default boolean halts() {
        return this instanceof Accepted
                || (this instanceof Rejected rejected
                        && !(rejected.reason() instanceof Rejection.Repeats
                                || rejected.reason() instanceof Rejection.WalksOff
                                || rejected.reason() instanceof Rejection.DeadState));
    }

    /**
     * Accepted, by the shortest branch; of several, the first by move numbers.
     *
     * @param output the first tape less its markers and outer blanks, over the tape alphabet
     */
    record Accepted(long steps, int[] output) implements RunResult {}

    record Rejected(long steps, Rejection reason) implements RunResult {}

    /**
     * Not settled: no branch accepts in fewer than {@code steps} moves.
     *
     * @param configurations how many were visited
     * @param limit a phrase that follows "stopped at"
     */
    record Unknown(long steps, long configurations, String limit) implements RunResult {}
}
