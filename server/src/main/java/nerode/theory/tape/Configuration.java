package nerode.theory.tape;

import java.util.List;

/** Where a run stands after {@code step} moves. */
public record Configuration(long step, int state, List<Tape> tapes) {
    /**
     * The cells from the first to the last that is scanned or not blank; on a tape with a left end, from that end. A
     * linear bounded automaton's markers are among them.
     *
     * @param head an index in {@code cells}
     */
    public record Tape(int[] cells, int head) {}
}
