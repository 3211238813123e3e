package nerode.theory.pcp;

/** Whether an instance has a solution. */
public sealed interface Answer {
    /** The indices of the fewest dominoes that match; of several such rows, the first. */
    record Solved(int[] pairs) implements Answer {}

    /** There is no solution; {@code reason} is a clause such as "every pair has the longer word on top". */
    record Unsolvable(String reason) implements Answer {}

    /**
     * Not settled.
     *
     * @param noneUpTo no solution has this many dominoes or fewer
     * @param limit a phrase that follows "stopped at"
     */
    record Unknown(int noneUpTo, String limit) implements Answer {}
}
