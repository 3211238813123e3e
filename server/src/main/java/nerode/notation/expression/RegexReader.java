package nerode.notation.expression;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import nerode.notation.expression.ExpressionText.Operator;
import nerode.notation.line.Brackets;
import nerode.notation.line.CharacterClass;
import nerode.notation.line.Cursor;
import nerode.notation.line.Empties;
import nerode.notation.line.Fix;
import nerode.notation.line.Mention;
import nerode.notation.line.Nesting;
import nerode.notation.line.Problem;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.Unreadable;
import nerode.text.Span;
import nerode.theory.regular.Regex;

/** Reads a regular expression by recursive descent, to a stated depth. */
public final class RegexReader {
    /**
     * What surrounds an expression.
     *
     * @param alphabet the declared one, for which Σ stands
     * @param doubts takes the warnings
     */
    public record Setting(Empties empties, Optional<List<String>> alphabet, Consumer<Problem> doubts) {}

    private static final List<String> DOTS = List.of(".", "·", "∘", "◦", "⋅");

    private final List<Mention> symbols = new ArrayList<>();

    private final Cursor cursor;
    private final Setting setting;
    private final boolean barred;
    private final Span span;
    private final List<Operator> operators = new ArrayList<>();
    private final RegexDoubts doubts = new RegexDoubts();
    private final IdentityHashMap<Regex, Integer> depths = new IdentityHashMap<>();
    private int brackets;

    private RegexReader(Cursor source, Setting setting) {
        List<Token> letters = RegexLetters.of(source, setting.empties);
        this.cursor = source.over(letters);
        this.setting = setting;
        this.barred = letters.stream().anyMatch(RegexReader::isBar);
        this.span = letters.isEmpty() ? source.peek().span() : Token.spanOf(letters);
    }

    /** Reads all that is left to the cursor. */
    public static ExpressionText read(Cursor cursor, Setting setting) {
        return new RegexReader(cursor, setting).read();
    }

    private ExpressionText read() {
        Regex regex = union();
        if (cursor.peek().is(")")) {
            throw Unreadable.at(cursor.peek().span(), "Expected a ( somewhere before this ).");
        }
        if (!cursor.atEnd()) {
            throw notASymbol();
        }
        List<String> alphabet = symbols.stream().map(Mention::name).distinct().toList();
        doubts.report(barred, setting.alphabet.orElse(alphabet), setting.doubts);
        return new ExpressionText(
                new Expression(regex, alphabet, cursor.written(span)),
                span,
                barred,
                operators,
                symbols,
                Optional.empty());
    }

    private static boolean isBar(Token token) {
        return token.is(Sort.BAR) || token.is("∪");
    }

    private Regex union() {
        List<Regex> operands = new ArrayList<>(List.of(concatenation()));
        List<Span> signs = new ArrayList<>();
        while (isBar(cursor.peek()) || cursor.peek().is("+")) {
            if (cursor.peek().is("+")) {
                doubts.unionPluses.add(cursor.peek().span());
            }
            signs.add(cursor.next().span());
            operands.add(concatenation());
        }
        return operands.size() == 1 ? operands.get(0) : made(new Regex.Union(operands), signs);
    }

    private Regex concatenation() {
        List<Regex> operands = new ArrayList<>(List.of(repetition()));
        List<Span> signs = new ArrayList<>();
        while (isDot(cursor.peek()) || beginsOperand(0)) {
            if (isDot(cursor.peek())) {
                signs.add(cursor.next().span());
            }
            operands.add(repetition());
        }
        return operands.size() == 1 ? operands.get(0) : made(new Regex.Concat(operands), signs);
    }

    private static boolean isDot(Token token) {
        return token.is(Sort.MARK) && DOTS.contains(token.text());
    }

    private boolean beginsOperand(int ahead) {
        Token token = cursor.peek(ahead);
        return token.is(Sort.WORD)
                || token.is(Sort.QUOTED)
                || (token.is("{") && cursor.peek(ahead + 1).is("}"))
                || (token.is("^") && ahead > 0 && standsAlone(ahead))
                || (token.is(Sort.MARK)
                        && List.of("(", "[", "#", "$", "∅", "∧", "∈", "\\").contains(token.text()));
    }

    /** A caret is ε only where it can be no exponent and no anchor. */
    private boolean standsAlone(int ahead) {
        Token next = cursor.peek(ahead + 1);
        return next.spaced() || next.is(")") || next.is("+") || next.is("*") || isBar(next);
    }

    private Regex repetition() {
        Regex regex = operand();
        while (true) {
            Span first = cursor.peek().span();
            Optional<Regex> repeated = repeated(regex);
            if (repeated.isEmpty()) {
                return regex;
            }
            regex = made(repeated.get(), List.of(first.to(cursor.previous().span())));
        }
    }

    private Optional<Regex> repeated(Regex body) {
        if (cursor.peek().is("+") && (barred || !beginsOperand(1))) {
            (beginsOperand(1) ? doubts.plusesBetweenOperands : doubts.finalPluses)
                    .add(cursor.next().span());
            return Optional.of(new Regex.Plus(body));
        }
        boolean raised = cursor.accept("^");
        boolean braced = cursor.peek().is("{") && !cursor.peek(1).is("}");
        cursor.take(braced ? 1 : 0);
        Optional<Regex> repeated;
        if (cursor.accept("*") || cursor.accept("∗")) {
            repeated = Optional.of(new Regex.Star(body));
        } else if (cursor.accept("⁺") || (raised && cursor.accept("+"))) {
            repeated = Optional.of(new Regex.Plus(body));
        } else if (!raised && !braced && cursor.accept("?")) {
            repeated = Optional.of(new Regex.Option(body));
        } else if (raised || braced || Exponents.isRaisedDigit(cursor.peek())) {
            List<Token> digits = Exponents.digits(cursor);
            if (raised && !braced) {
                doubts.exponents.add(digits);
            }
            repeated = Optional.of(new Regex.Power(body, Exponents.value(digits)));
        } else {
            repeated = Optional.empty();
        }
        if (braced) {
            cursor.expect("}", "} after one number, as in a{3}");
        }
        return repeated;
    }

    private Regex operand() {
        Token token = cursor.peek();
        int epsilon = setting.empties.wordLength(cursor.rest());
        if (epsilon > 0 && (!token.is("^") || standsAlone(0))) {
            cursor.take(epsilon);
            return new Regex.Epsilon();
        }
        if (Empties.isSet(List.of(token)) || (token.is("{") && cursor.peek(1).is("}"))) {
            cursor.take(token.is("{") ? 2 : 1);
            return new Regex.EmptySet();
        }
        if (cursor.accept("(")) {
            Nesting.check(++brackets, token.span());
            Regex inner = union();
            if (cursor.atEnd()) {
                throw Unreadable.at(token.span(), "Expected a ) to close this bracket.");
            }
            if (!cursor.accept(")")) {
                throw notASymbol();
            }
            brackets--;
            return inner;
        }
        if (cursor.accept("Σ")) {
            return anyOf(
                    setting.alphabet.orElseThrow(() -> Unreadable.at(
                            token.span(),
                            "Expected a line such as alphabet a b in this block, to say which symbols Σ stands for.")),
                    token.span());
        }
        int length = token.is("[") ? Brackets.squareLength(cursor.rest()) : 0;
        if (length > 2) {
            List<Token> range = cursor.take(length);
            String inside = Token.textOf(range.subList(1, length - 1));
            return anyOf(CharacterClass.members(inside, Token.spanOf(range)), Token.spanOf(range));
        }
        if (!token.is(Sort.QUOTED) && !RegexLetters.isSymbol(token.text())) {
            throw notASymbol();
        }
        symbols.add(cursor.next().mention());
        return new Regex.Symbol(token.text());
    }

    private Regex anyOf(List<String> names, Span place) {
        names.forEach(name -> symbols.add(new Mention(name, place, true)));
        return made(new Regex.Union(names.stream().<Regex>map(Regex.Symbol::new).toList()), List.of(place));
    }

    private Unreadable notASymbol() {
        Token token = cursor.peek();
        if (cursor.atEnd() || token.is(")") || isBar(token)) {
            return cursor.expected("a symbol, ε or ( here");
        }
        if (token.is(Sort.MARK) && RegexLetters.isRaisedLetter(token.text())) {
            return cursor.expected("a number of repetitions, * or +");
        }
        return cursor.expected(
                "a letter, a digit or an operator in its place (other symbols need quotes)",
                Fix.replace(token.span(), Quoting.quoted(token.text())));
    }

    private Regex made(Regex regex, List<Span> signs) {
        int depth = 1
                + regex.operands().stream()
                        .mapToInt(operand -> depths.getOrDefault(operand, 0))
                        .max()
                        .orElse(0);
        Nesting.check(depth, cursor.previous().span());
        depths.put(regex, depth);
        signs.forEach(sign -> operators.add(new Operator(sign, regex)));
        return regex;
    }
}
