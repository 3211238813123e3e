package nerode.theory.pushdown;

/** What a state of a construction stands for, so that the caller can name it. */
public sealed interface StateOrigin {
    /** A state of the machine that was given. */
    record Original(int state) implements StateOrigin {}

    /** A final copy of a state, in which the given machine's stack is known to be empty. */
    record Emptied(int state) implements StateOrigin {}

    /** Within a move that pops several symbols, after this many of them. */
    record Popping(int move, int popped) implements StateOrigin {}

    enum Added implements StateOrigin {
        /** Puts the old bottom symbol on the new one. */
        START,
        /** Is entered when the given machine accepts. */
        FINAL,
        /** Empties the stack once the given machine accepts. */
        DRAIN,
        /** The one state of a machine made from a grammar. */
        PARSER
    }
}
