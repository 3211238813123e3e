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
}
