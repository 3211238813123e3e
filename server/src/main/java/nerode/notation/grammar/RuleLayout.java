package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.text.Span;

/**
 * How the user lays a rule out.
 *
 * @param arrowWidth the width that left sides are padded to; 0 if arrows are not aligned
 * @param closer the punctuation that ends each rule, with any space before it
 */
record RuleLayout(String arrow, String bar, String closer, int arrowWidth, Shape shape) {
    private static final int LINE_WIDTH = 100;

    enum Shape {
        ONE_LINE,
        /** Each alternative after the first on a line that starts with a bar. */
        STACKED,
        /** Each alternative as a rule of its own. */
        REPEATED
    }

    static RuleLayout of(Optional<GrammarText> old, String arrow) {
        return old.map(RuleLayout::of).orElse(new RuleLayout(" " + arrow + " ", " | ", "", 0, Shape.ONE_LINE));
    }

    private static RuleLayout of(GrammarText text) {
        List<RuleTokens> rules = text.rules().stream().map(WrittenRule::tokens).toList();
        Token arrow = rules.get(0).arrow;
        String gap = arrow.spaced() ? " " : "";
        Optional<Token> bar = rules.stream()
                .flatMap(rule -> rule.right.stream())
                .filter(token -> token.is(Sort.BAR))
                .findFirst();
        String closer = rules.stream()
                .filter(rule -> text.punctuated())
                .flatMap(rule -> rule.closer().stream())
                .map(token -> (token.spaced() ? " " : "") + token.text())
                .findFirst()
                .orElse("");
        boolean aligned =
                rules.stream().map(RuleLayout::widthToArrow).distinct().count() == 1
                        && text.rules().stream()
                                        .map(rule ->
                                                Token.spanOf(rule.tokens().left).length())
                                        .distinct()
                                        .count()
                                > 1;
        long stacked = rules.stream().filter(rule -> rule.lines.size() > 1).count();
        long choices = text.rules().stream()
                .filter(rule -> rule.alternatives().size() > 1)
                .count();
        boolean repeated = bar.isEmpty()
                && text.rules().stream()
                                .map(WrittenRule::leftSymbols)
                                .distinct()
                                .count()
                        < rules.size();
        return new RuleLayout(
                gap + arrow.text() + gap,
                bar.map(token -> token.spaced() ? " " + token.text() + " " : token.text())
                        .orElse(gap + "|" + gap),
                closer,
                aligned ? widthToArrow(rules.get(0)) - gap.length() : 0,
                repeated ? Shape.REPEATED : 2 * stacked > choices ? Shape.STACKED : Shape.ONE_LINE);
    }

    private static int widthToArrow(RuleTokens rule) {
        return new Span(rule.left.get(0).span().start(), rule.arrow.span().start()).length();
    }

    /** The lines of one nonterminal's rule, without indentation. */
    List<String> lines(String left, List<String> alternatives) {
        String padded = left + " ".repeat(Math.max(0, arrowWidth - left.length()));
        if (shape == Shape.REPEATED) {
            return alternatives.stream()
                    .map(right -> padded + arrow + right + closer)
                    .toList();
        }
        String margin = " ".repeat(padded.length() + arrow.stripTrailing().length() - 1) + bar.stripLeading();
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(padded + arrow + alternatives.get(0));
        for (String right : alternatives.subList(1, alternatives.size())) {
            if (shape == Shape.STACKED || line.length() + bar.length() + right.length() > LINE_WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder(margin);
            } else {
                line.append(bar);
            }
            line.append(right);
        }
        lines.add(line + closer);
        return lines;
    }
}
