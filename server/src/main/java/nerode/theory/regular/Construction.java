package nerode.theory.regular;

/**
 * A machine made from another.
 *
 * @param origins for each new state, the old states that it stands for, ascending; none for a state that was added,
 *     such as a trap
 */
public record Construction(Nfa machine, int[][] origins) {}
