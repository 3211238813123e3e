package nerode.notation.expression;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import nerode.text.Source;
import nerode.text.Span;

/** The one way in which formatting spaces a set: {@code { a^n b^n | n ≥ 0 }}. Other spaces stay, since they may part symbols. */
public final class SetSpacing {
    private SetSpacing() {}

    /** The text of a part of a line, with one space on each side of the braces and signs of the operand's sets and operators. */
    public static String of(Source source, Span part, Operand operand) {
        String text = source.text();
        Set<Integer> gaps = new TreeSet<>();
        operand.parts().forEach(inner -> {
            boolean infix = inner instanceof Operand.Call call && call.isInfix();
            List<Span> signs = inner instanceof Operand.Described set
                    ? set.text().apart()
                    : infix ? ((Operand.Call) inner).signs() : List.of();
            signs.stream()
                    .filter(sign -> sign.length() > 0)
                    .flatMap(sign -> Stream.of(sign.start(), sign.end()))
                    .filter(gap ->
                            gap > inner.span().start() && gap < inner.span().end() && text.charAt(gap - 1) != '\\')
                    .forEach(gaps::add);
        });
        StringBuilder spaced = new StringBuilder();
        int from = part.start();
        for (int gap : gaps) {
            if (gap > from) {
                spaced.append(text.substring(from, gap).strip())
                        .append(text.substring(from, gap).isBlank() ? "" : " ");
                from = gap;
            }
        }
        return spaced + text.substring(from, part.end()).strip();
    }
}
