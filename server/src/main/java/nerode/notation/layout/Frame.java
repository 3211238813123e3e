package nerode.notation.layout;

/**
 * Where a definition that is printed afresh goes.
 *
 * @param place the first line of the old definition
 */
public record Frame(int place, String indent) {}
