package nerode.notation.machine;

/** The ways in which books write moves. Only a {@code gnfa} has equations. */
public enum Form {
    EDGES,
    DELTA,
    TABLE,
    /** {@code q = pa + ε}: a state stands for the words that reach it. */
    LEFT_EQUATIONS,
    /** {@code A = aB + ε}: a state stands for the words that are accepted from it. */
    RIGHT_EQUATIONS;

    public boolean isEquations() {
        return this == LEFT_EQUATIONS || this == RIGHT_EQUATIONS;
    }
}
