package nerode.theory.expression;

/** What leads from one state to another, as a formula gives it and simplified. */
public record Label(int from, int to, Simplification reads) {}
