package nerode.notation.extended;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.text.Span;
import nerode.theory.parsing.Associativity;
import nerode.theory.parsing.ParserKind;

/**
 * What a yacc file says about its parser, and where a fix can say more.
 *
 * @param levels the precedence declarations, loosest first
 * @param alternatives by the span of each
 * @param lrTypeValue the value of {@code %define lr.type}
 * @param endOfDeclarations the offset of the first {@code %%}
 */
public record YaccDirectives(
        List<Level> levels,
        Map<Span, Marks> alternatives,
        OptionalInt expectedShiftReduce,
        OptionalInt expectedReduceReduce,
        boolean isGlr,
        ParserKind lrType,
        Optional<Span> lrTypeValue,
        int endOfDeclarations) {

    /** A line such as {@code %left '+' '-'}. */
    public record Level(Associativity associativity, List<String> terminals, Span keyword, Span span) {}

    /**
     * @param ruling the terminal whose precedence the alternative has
     * @param hasPrec whether {@code %prec} names it
     * @param expectsConflicts whether it has an {@code %expect} of its own
     * @param endOfSymbols where a {@code %prec} can be written
     */
    public record Marks(Optional<String> ruling, boolean hasPrec, boolean expectsConflicts, int endOfSymbols) {}

    public Optional<Level> levelOf(String terminal) {
        return levels.stream()
                .filter(level -> level.terminals().contains(terminal))
                .findFirst();
    }
}
