package nerode.notation.machine;

/** The three ways in which books write moves. */
public enum Form {
    EDGES,
    DELTA,
    TABLE
}
