package nerode.theory.regular;

/** A word that just one of two machines accepts. */
public record Difference(Word word, Side acceptedBy) {
    /** The first or the second argument of a comparison. */
    public enum Side {
        LEFT,
        RIGHT
    }
}
