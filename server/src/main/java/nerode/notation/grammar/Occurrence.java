package nerode.notation.grammar;

import java.util.Arrays;
import java.util.List;
import nerode.text.Span;

/**
 * A symbol at one place in a rule.
 *
 * @param divisible whether it is unquoted text that could also be read as several symbols
 */
public record Occurrence(Symbol symbol, Span span, boolean quoted, boolean divisible) {
    public String name() {
        return symbol.name();
    }

    static List<Symbol> symbols(List<Occurrence> occurrences) {
        Symbol[] symbols = new Symbol[occurrences.size()];
        Arrays.setAll(symbols, i -> occurrences.get(i).symbol);
        return List.of(symbols);
    }

    boolean isBareTerminal() {
        return symbol.isTerminal() && !quoted;
    }
}
