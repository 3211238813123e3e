package nerode.notation.sets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import nerode.notation.expression.ExpressionText;
import nerode.notation.expression.Operand;
import nerode.notation.expression.Operation;
import nerode.notation.expression.RegexReader;
import nerode.notation.expression.RegexReader.Setting;
import nerode.notation.line.Cursor;
import nerode.notation.line.FreeWord;
import nerode.notation.line.Items;
import nerode.notation.line.Mention;
import nerode.notation.line.Nesting;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.Typos;
import nerode.notation.line.Unreadable;
import nerode.problem.Fix;
import nerode.text.Span;

/**
 * Reads a block's name, a {@code /regex/}, a set, or a call or operators on such operands.
 *
 * @param followsOn whether a word that comes after an operand is a name to concatenate, and not what ends it
 * @param inSet whether it is the range of a variable, where {@code (a+b)*} needs no slashes
 */
public record OperandReader(Cursor cursor, Setting setting, Predicate<Token> followsOn, boolean inSet) {
    public OperandReader(Cursor cursor, Setting setting, Predicate<Token> followsOn) {
        this(cursor, setting, followsOn, false);
    }

    public Operand read() {
        return read(1);
    }

    private Operand read(int depth) {
        Operand first = primary(depth);
        // Most operands have no operator, and a file starts sooner if their reader is never loaded.
        if (cursor.atEnd()
                || cursor.peek().isAnyOf(",)=!<")
                || (cursor.peek().keyword().length() > 1 && !beginsOperand())) {
            return first;
        }
        Deque<Operand> read = new ArrayDeque<>(List.of(first));
        return new OperatorReader(
                        cursor, setting, level -> read.isEmpty() ? primary(level) : read.pop(), this::beginsOperand)
                .read(depth);
    }

    private boolean beginsOperand() {
        Token next = cursor.peek();
        return next.is(Sort.WORD) ? followsOn.test(next) : next.is(Sort.QUOTED) || next.isAnyOf(inSet ? "(∅" : "([/∅");
    }

    private Operand set(int depth) {
        cursor.accept("\\");
        return SetReader.read(
                cursor,
                setting,
                inner -> new OperandReader(
                                inner,
                                setting,
                                word -> Character.isUpperCase(word.text().codePointAt(0))
                                        && !List.of("and", "or", "then").contains(word.keyword()),
                                true)
                        .read(depth + Nesting.MOST / SetReader.MOST_NESTED));
    }

    private Operand bracketed(int depth) {
        int length = SetReader.lengthOf(cursor.rest(), "(", ")");
        List<Token> tokens = cursor.rest().subList(0, length);
        if (inSet
                && tokens.stream().anyMatch(token -> token.isAnyOf("+,|"))
                && tokens.stream().noneMatch(token -> token.isAnyOf("{/∪∩"))) {
            List<Token> union = cursor.take(length).stream()
                    .map(token -> token.is(",") ? token.implying("+") : token)
                    .toList();
            return new Operand.Inline(RegexReader.read(cursor.over(union), setting), Token.spanOf(tokens));
        }
        Span open = cursor.next().span();
        Operand inner = new OperandReader(cursor, setting, word -> true, inSet).read(depth + 1);
        cursor.expect(")", ") to close the bracket");
        return inner instanceof Operand.Call call
                ? new Operand.Call(
                        call.operation(),
                        call.arguments(),
                        call.images(),
                        call.replaced(),
                        call.signs(),
                        open.to(cursor.previous().span()))
                : inner;
    }

    private Operand primary(int depth) {
        Token first = cursor.peek();
        Nesting.check(depth, first.span());
        if (first.is("{") || (first.is("\\") && cursor.peek(1).is("{"))) {
            return set(depth);
        } else if (first.is("(")) {
            return bracketed(depth);
        } else if (inSet
                && first.text().matches("[a-z0-9]+")
                && cursor.peek(1).isAnyOf("*(")
                && cursor.peek(2).is(Sort.WORD)
                && !cursor.peek(2).spaced()
                && !isOperation(first)) {
            throw cursor.expected("a range such as {a,b}*, or an expression between slashes, as in /a*b*/");
        } else if (first.is("∅")) {
            return SetReader.nothing(cursor.next().span(), setting);
        } else if (first.is("Σ") && (inSet || cursor.peek(1).isAnyOf("*∗+⁺^²³"))) {
            return SetReader.sigma(cursor.next().span(), setting);
        }
        if (cursor.accept("/")) {
            List<Token> inside = cursor.takeUntil(token -> token.is("/"));
            if (cursor.atEnd()) {
                throw Unreadable.at(first.span(), "Expected a second / to end this expression.");
            }
            ExpressionText expression = RegexReader.read(cursor.over(inside), setting);
            return new Operand.Inline(expression, first.span().to(cursor.next().span()));
        }
        if (first.is(Sort.WORD) && cursor.peek(1).is("(") && (!cursor.peek(1).spaced() || isOperation(first))) {
            return call(depth);
        }
        return new Operand.Named(cursor.name(
                "a block's name, an /expression/, a set such as { a^n b^n | n ≥ 0 } or a call such as union(A, B)"));
    }

    private static boolean isOperation(Token name) {
        return Arrays.stream(Operation.values()).map(Operation::keyword).anyMatch(name.keyword()::equals);
    }

    private Operand call(int depth) {
        Token name = cursor.peek();
        Operation operation = operation(name);
        cursor.take(2);
        List<Operand> arguments = new ArrayList<>(List.of(read(depth + 1)));
        Map<String, List<String>> images = new LinkedHashMap<>();
        List<String> replaced = new ArrayList<>();
        while ((operation.takesPairs() || arguments.size() < operation.most) && cursor.accept(",")) {
            String symbol = operation.takesPairs() ? symbolAndArrow(operation, images, replaced) : "";
            if (operation == Operation.MAP || operation == Operation.PREIMAGE) {
                images.put(symbol, image());
            } else {
                arguments.add(read(depth + 1));
                replaced.addAll(symbol.isEmpty() ? List.of() : List.of(symbol));
            }
        }
        if (arguments.size() < operation.fewest || (operation.takesPairs() && images.isEmpty() && replaced.isEmpty())) {
            throw cursor.expected("a comma and more, as in " + operation.example());
        }
        cursor.expect(")", ") to end the call, as in " + operation.example());
        return new Operand.Call(
                operation,
                arguments,
                images,
                replaced,
                List.of(name.span()),
                name.span().to(cursor.previous().span()));
    }

    private Operation operation(Token name) {
        List<String> keywords =
                Arrays.stream(Operation.values()).map(Operation::keyword).toList();
        if (!keywords.contains(name.keyword())) {
            throw cursor.expected(
                    "one of " + String.join(", ", keywords),
                    new Typos(keywords)
                            .nearest(name.keyword()).stream()
                                    .map(meant -> Fix.replace(name.span(), meant))
                                    .toArray(Fix[]::new));
        }
        return Operation.valueOf(name.keyword().toUpperCase(Locale.ROOT));
    }

    private String symbolAndArrow(Operation operation, Map<String, List<String>> images, List<String> replaced) {
        if (cursor.atEnd() || !cursor.peek(1).is(Sort.ARROW)) {
            throw cursor.expected("one symbol and an arrow, as in " + operation.example());
        }
        Token symbol = cursor.take(2).get(0);
        Items.refuseEmpty(List.of(symbol), setting.empties());
        if (images.containsKey(symbol.text()) || replaced.contains(symbol.text())) {
            throw Unreadable.at(
                    symbol.span(), "Expected each symbol once, but " + symbol.text() + " has its replacement already.");
        }
        return symbol.text();
    }

    private List<String> image() {
        List<Token> tokens = cursor.takeUntil(token -> token.is(",") || token.is(")"));
        if (tokens.isEmpty()) {
            throw cursor.expected("a word, or ε");
        }
        return FreeWord.letterByLetter(tokens, cursor, setting.empties()).stream()
                .map(Mention::name)
                .toList();
    }
}
