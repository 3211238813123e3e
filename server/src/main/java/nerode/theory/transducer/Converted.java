package nerode.theory.transducer;

/**
 * A transducer made from another, with its states numbered breadth first.
 *
 * @param origins for each new state, the old states that it stands for, ascending
 */
public record Converted<T extends Transducer>(T machine, int[][] origins) {}
