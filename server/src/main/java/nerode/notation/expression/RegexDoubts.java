package nerode.notation.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import nerode.notation.line.Code;
import nerode.notation.line.Fix;
import nerode.notation.line.Problem;
import nerode.notation.line.Token;
import nerode.text.Edit;
import nerode.text.Span;

/** Collects the places where an expression could be read another way: {@code +}, and an exponent's later digits. */
final class RegexDoubts {
    final List<Span> unionPluses = new ArrayList<>();
    /** Those read as one or more, since no operand follows. */
    final List<Span> finalPluses = new ArrayList<>();
    /** Those read as one or more only because the expression has a bar. */
    final List<Span> plusesBetweenOperands = new ArrayList<>();

    final List<List<Token>> exponents = new ArrayList<>();

    void report(boolean barred, List<String> alphabet, Consumer<Problem> warn) {
        if (barred && !plusesBetweenOperands.isEmpty()) {
            warn.accept(
                    mixed(
                            plusesBetweenOperands,
                            "This + is read as one or more, since the expression has | for union. It may be meant as union too."));
        } else if (!unionPluses.isEmpty() && !finalPluses.isEmpty()) {
            warn.accept(mixed(
                    unionPluses,
                    "This + is read as union, though another + here means one or more. It may be meant so too."));
        }
        for (List<Token> digits : exponents) {
            if (digits.size() > 1
                    && alphabet.contains(digits.get(digits.size() - 1).text())) {
                warn.accept(longExponent(digits, alphabet));
            }
        }
    }

    private Problem mixed(List<Span> doubtful, String message) {
        return Problem.of(Code.MIXED_PLUS, doubtful.get(0), message)
                .about("+")
                .fixedBy(
                        Fix.of(
                                "Write |, for union",
                                Stream.concat(as("|", doubtful), as("^+", finalPluses))
                                        .toList()),
                        Fix.of(
                                "Write ^+, for one or more",
                                Stream.concat(as("^+", doubtful), as("^+", finalPluses))
                                        .toList()));
    }

    private static Stream<Edit> as(String text, List<Span> spans) {
        return spans.stream().map(span -> new Edit(span, text));
    }

    private static Problem longExponent(List<Token> digits, List<String> alphabet) {
        int kept = digits.size();
        while (kept > 1 && alphabet.contains(digits.get(kept - 1).text())) {
            kept--;
        }
        String all = Token.textOf(digits);
        String shorter = "{" + all.substring(0, kept) + "}" + all.substring(kept);
        Span span = Token.spanOf(digits);
        String message = "The exponent is read as " + all + ". It may be meant as " + all.substring(0, kept)
                + ", followed by " + all.substring(kept) + ".";
        return Problem.of(Code.UNCLEAR_NOTATION, span, message)
                .about(all)
                .fixedBy(
                        Fix.of("Write ^{" + all + "}", new Edit(span, "{" + all + "}")),
                        Fix.of("Write ^" + shorter, new Edit(span, shorter)));
    }
}
