package nerode.notation.grammar;

import java.util.List;

/** One alternative with its left side. */
public record Production(List<Symbol> left, List<Symbol> right) {
    public static Production of(String left, List<Symbol> right) {
        return new Production(List.of(Symbol.nonterminal(left)), right);
    }

    /** The name of a left side that is one nonterminal. */
    public String head() {
        return left.get(0).name();
    }
}
