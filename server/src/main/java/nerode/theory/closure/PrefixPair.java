package nerode.theory.closure;

/** The first word of a language that has a proper prefix in it, and the shortest such prefix. */
public record PrefixPair(int[] prefix, int[] word) {}
