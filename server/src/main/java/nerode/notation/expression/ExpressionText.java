package nerode.notation.expression;

import java.util.List;
import java.util.Optional;
import nerode.notation.line.Mention;
import nerode.notation.line.Written;
import nerode.text.Span;
import nerode.theory.regular.Regex;

/**
 * A regular expression as it is written.
 *
 * @param barred whether it has a bar for union, so that + means one or more
 * @param operators where each operator stands, and the part of the expression that it makes
 */
public record ExpressionText(
        Expression model,
        Span span,
        boolean barred,
        List<Operator> operators,
        List<Mention> symbols,
        Optional<List<String>> declaredAlphabet)
        implements Written {
    public record Operator(Span span, Regex result) {}
}
