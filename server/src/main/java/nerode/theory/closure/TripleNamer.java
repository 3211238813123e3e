package nerode.theory.closure;

/** Names the nonterminal for the words of a symbol that lead from one state to another, such as {@code [p,A,q]}. */
@FunctionalInterface
public interface TripleNamer {
    String name(int from, int symbol, int to);
}
