package nerode.notation.grammar;

import java.util.List;

/** One alternative with its left side. */
public record Production(List<Symbol> left, List<Symbol> right) {
    public static Production of(String left, List<Symbol> right) {
        return new Production(List.of(Symbol.nonterminal(left)), right);
    }

    /** The first nonterminal on the left: in a context-free grammar, all of it. */
    public String head() {
        return left.stream()
                .filter(symbol -> !symbol.isTerminal())
                .findFirst()
                .orElseThrow()
                .name();
    }

    // Written out, since a record's own go through method handles, which are slow until the JIT has seen to them.
    @Override
    public boolean equals(Object other) {
        return other instanceof Production rule && left.equals(rule.left) && right.equals(rule.right);
    }

    @Override
    public int hashCode() {
        return 31 * left.hashCode() + right.hashCode();
    }
}
