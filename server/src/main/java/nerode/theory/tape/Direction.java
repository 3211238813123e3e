package nerode.theory.tape;

/** Where a move takes a head. */
public enum Direction {
    LEFT(-1),
    STAY(0),
    RIGHT(1);

    private final int shift;

    Direction(int shift) {
        this.shift = shift;
    }

    public int shift() {
        return shift;
    }
}
