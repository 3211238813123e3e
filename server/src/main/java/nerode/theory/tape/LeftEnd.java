package nerode.theory.tape;

/** What lies left of the cell on which a head starts. It holds for every tape of a machine. */
public enum LeftEnd {
    /** Blanks without end. */
    NONE,
    /** Nothing: a move off the first cell is not made, even one into a final state, and its branch rejects. */
    HALT,
    /** A wall: the move is made, but the head stays on the first cell. */
    STAY
}
