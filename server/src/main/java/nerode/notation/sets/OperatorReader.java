package nerode.notation.sets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import nerode.notation.expression.Operand;
import nerode.notation.expression.Operation;
import nerode.notation.expression.RegexReader;
import nerode.notation.line.Cursor;
import nerode.notation.line.Nesting;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.English;
import nerode.text.Span;

/**
 * Reads operands that are joined by ∪, ∩, − and concatenation, or have a star, a plus or an exponent. Each operator
 * becomes the call that means the same.
 */
record OperatorReader(
        Cursor cursor, RegexReader.Setting setting, Function<Integer, Operand> primary, BooleanSupplier followsOn) {
    private static final int MOST_PARTS = 10_000;

    Operand read(int depth) {
        List<Operand> terms = new ArrayList<>(List.of(concatenation(depth)));
        List<Map.Entry<Operation, Span>> signs = new ArrayList<>();
        for (Optional<Operation> next = infix(); next.isPresent(); next = infix()) {
            Span sign = hidesBackslash()
                    ? Span.at(cursor.peek().span().start())
                    : cursor.next().span();
            signs.add(Map.entry(next.get(), sign));
            terms.add(concatenation(
                    depth + (signs.stream().allMatch(each -> each.getKey() == Operation.UNION) ? 0 : signs.size())));
        }
        List<Operation> used = signs.stream().map(Map.Entry::getKey).distinct().toList();
        if (used.size() > 1) {
            setting.doubts()
                    .accept(
                            Problem.doubt(
                                    signs.stream().map(Map.Entry::getValue).toList(),
                                    "operators",
                                    "These operators meet without brackets. ∩ is read first, and then ∪ and − from left to right."));
        }
        join(terms, signs, Operation.INTERSECT::equals);
        join(terms, signs, operation -> true);
        return terms.get(0);
    }

    private static void join(List<Operand> terms, List<Map.Entry<Operation, Span>> signs, Predicate<Operation> chosen) {
        for (int at = 0; at < signs.size(); ) {
            Operation operation = signs.get(at).getKey();
            if (!chosen.test(operation)) {
                at++;
                continue;
            }
            List<Span> places = new ArrayList<>();
            List<Operand> arguments = new ArrayList<>(List.of(terms.get(at)));
            do {
                places.add(signs.remove(at).getValue());
                arguments.add(terms.remove(at + 1));
            } while (operation != Operation.DIFFERENCE
                    && at < signs.size()
                    && signs.get(at).getKey() == operation);
            terms.set(
                    at,
                    call(
                            operation,
                            arguments,
                            places,
                            arguments
                                    .get(0)
                                    .span()
                                    .to(arguments.get(arguments.size() - 1).span())));
        }
    }

    private static Operand call(Operation operation, List<Operand> arguments, List<Span> signs, Span span) {
        return new Operand.Call(operation, arguments, Map.of(), List.of(), signs, span);
    }

    private Optional<Operation> infix() {
        Token next = cursor.peek();
        if (next.isAnyOf("∪⋃∩⋂")) {
            return Optional.of(next.isAnyOf("∪⋃") ? Operation.UNION : Operation.INTERSECT);
        }
        boolean backslash = hidesBackslash() || (next.is("\\") && !isEscape());
        return backslash || next.isAnyOf("-−–∖") ? Optional.of(Operation.DIFFERENCE) : Optional.empty();
    }

    /** In LaTeX, the backslash of {@code A \ B} is a space, and that of {@code L\{ε}} part of a brace, though no such brace closes it. */
    private boolean hidesBackslash() {
        Span next = cursor.peek().span();
        return !cursor.atEnd()
                && ((next.start() > cursor.previous().span().end()
                                && cursor.written(cursor.previous().span().gapTo(next))
                                        .contains(" \\ "))
                        || (cursor.peek().is("{") && cursor.written(next).startsWith("\\") && !opensEscapedSet(0)));
    }

    /** Whether the backslash that comes next only marks a brace, outside LaTeX. */
    private boolean isEscape() {
        return cursor.peek().span().length() == 1
                && !cursor.peek(1).spaced()
                && (cursor.peek(1).is("}") || opensEscapedSet(1));
    }

    private boolean opensEscapedSet(int ahead) {
        List<Token> rest = cursor.rest()
                .subList(Math.min(ahead, cursor.rest().size()), cursor.rest().size());
        int length = cursor.peek(ahead).is("{") ? SetReader.lengthOf(rest, "{", "}") : 0;
        return length > 1
                && (rest.get(length - 2).is("\\")
                        || cursor.written(rest.get(length - 1).span()).startsWith("\\"));
    }

    private Operand concatenation(int depth) {
        List<Operand> factors = new ArrayList<>(List.of(repetition(depth)));
        List<Span> dots = new ArrayList<>();
        while (cursor.peek().isAnyOf("·∘◦⋅") || beginsFactor()) {
            dots.addAll(cursor.peek().isAnyOf("·∘◦⋅") ? List.of(cursor.next().span()) : List.of());
            factors.add(repetition(depth));
        }
        return factors.size() == 1
                ? factors.get(0)
                : call(
                        Operation.CONCAT,
                        factors,
                        dots,
                        factors.get(0).span().to(cursor.previous().span()));
    }

    private boolean beginsFactor() {
        return !hidesBackslash()
                && (cursor.peek().is("\\")
                        ? isEscape() && cursor.peek(1).is("{")
                        : cursor.peek().is("{") || followsOn.getAsBoolean());
    }

    private Operand repetition(int depth) {
        Operand operand = primary.apply(depth);
        Span start = operand.span();
        for (int level = depth + 1; cursor.peek().isAnyOf("*∗+⁺^ᴿ") || isRaisedDigit(cursor.peek()); level++) {
            Nesting.check(level, cursor.peek().span());
            Token sign = cursor.peek();
            String exponent = exponent();
            List<Span> signs = List.of(sign.span().to(cursor.previous().span()));
            Span span = start.to(cursor.previous().span());
            if (sign.is("+")
                    && beginsFactor()
                    && (sign.spaced() || !cursor.peek().spaced())) {
                throw Unreadable.at(
                        sign.span(),
                        "Expected ∪ for a union, or ⁺ for one or more. An expression stands between slashes, as in /(a+b)*/.",
                        Fix.replace(sign.span(), "∪"));
            }
            operand = switch (exponent) {
                case "*", "∗" -> call(Operation.STAR, List.of(operand), signs, span);
                case "+" -> call(Operation.PLUS, List.of(operand), signs, span);
                case "R" -> call(Operation.REVERSE, List.of(operand), signs, span);
                default -> power(operand, exponent, signs, span);
            };
        }
        return operand;
    }

    private static boolean isRaisedDigit(Token token) {
        return token.isAnyOf("⁰¹²³⁴⁵⁶⁷⁸⁹");
    }

    private String exponent() {
        if (!cursor.accept("^")) {
            List<Token> raised =
                    isRaisedDigit(cursor.peek()) ? cursor.takeUntil(token -> !isRaisedDigit(token)) : cursor.take(1);
            return Normalizer.normalize(Token.textOf(raised), Normalizer.Form.NFKC);
        }
        boolean braced = cursor.accept("{");
        if (!cursor.peek().text().matches("[*∗+R]|[0-9]{1,9}")
                || (braced && !cursor.peek(1).is("}"))) {
            throw cursor.expected(
                    "*, +, R or a number as the exponent (for a length, write |w| = n; for a complement, complement(A))");
        }
        return cursor.take(braced ? 2 : 1).get(0).text();
    }

    /** The power 0 is what a star has that is not made of anything. */
    private Operand power(Operand base, String exponent, List<Span> signs, Span span) {
        if (exponent.length() > 9 || Long.parseLong(exponent) * base.parts().count() > MOST_PARTS) {
            throw new Unreadable(Problem.of(
                            Code.LIMIT,
                            span,
                            "This power is past the limit of " + English.number(MOST_PARTS) + " operands.")
                    .as(Severity.ERROR));
        }
        int copies = Integer.parseInt(exponent);
        if (copies > 0) {
            return call(Operation.CONCAT, Collections.nCopies(copies, base), signs, span);
        }
        Operand none = call(
                Operation.INTERSECT,
                List.of(base, SetReader.nothing(signs.get(0), setting)),
                List.of(),
                base.span().to(Span.at(signs.get(0).start() + 1)));
        return call(Operation.STAR, List.of(none), signs, span);
    }
}
