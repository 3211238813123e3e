package nerode.notation.grammar;

import java.util.List;
import nerode.text.Span;

/**
 * An alternative as it is written.
 *
 * @param span for an ε that is written as nothing, the bar or arrow beside it
 */
public record Alternative(Production production, List<Occurrence> symbols, Span span) {}
