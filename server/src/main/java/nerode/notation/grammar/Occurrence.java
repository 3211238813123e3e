package nerode.notation.grammar;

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

    boolean isBareTerminal() {
        return symbol.isTerminal() && !quoted;
    }
}
