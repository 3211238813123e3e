package nerode.notation.grammar;

import java.util.List;

/** A left side and its alternatives, as they are written. {@code A -> ∅} has none. */
public record WrittenRule(List<Occurrence> leftSide, List<Alternative> alternatives, RuleTokens tokens) {
    /** The first nonterminal on the left: in a context-free grammar, all of it. */
    public Occurrence left() {
        return leftSide.stream()
                .filter(each -> !each.symbol().isTerminal())
                .findFirst()
                .orElseThrow();
    }

    List<Symbol> leftSymbols() {
        return Occurrence.symbols(leftSide);
    }
}
