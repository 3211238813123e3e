package nerode.notation.sets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nerode.notation.line.Mention;
import nerode.notation.line.Nesting;
import nerode.notation.line.Unreadable;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Edit;
import nerode.text.Span;
import nerode.theory.Limit;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;

/** Reads arithmetic on numbers, lengths and counts. */
record QuantityReader(SetScanner scanner, SetLetters letters) {
    private static Quantity applied(Quantity.Operator operator, Quantity one, Quantity other) {
        return new Quantity.Applied(operator, one, other);
    }

    /** {@code n}, {@code 2}, {@code 2n}, or anything in braces or brackets. */
    Quantity exponent() {
        if (scanner.accept("{*}", "{+}", "*", "+")) {
            scanner.moveTo(scanner.position() - 1);
            throw Unreadable.at(
                    scanner.peek().span(),
                    "Expected a number or a letter as the exponent. For any number of a's, write a^n; for at least one, add n ≥ 1.");
        }
        if (!scanner.peek().isDigit()) {
            Quantity quantity = scanner.peek().isLetter()
                    ? letters.number(new PatternReader(scanner, letters).letter())
                    : primary(1);
            return scanner.peek().is("!") && !scanner.peek(1).is("=") ? factorial(quantity) : quantity;
        }
        Quantity number = numeral();
        if (scanner.peek().is("^") && scanner.peek(-2).isDigit()) {
            throw scanner.expectedLike("a space or braces between the exponent and the next symbol", " Write 0^2 1^3.");
        }
        SetScanner.Glyph next = scanner.peek();
        return next.isLetter() && !next.spaced() && !scanner.peek(1).is("^") && letters.mayBeNumber(next.text())
                ? applied(Quantity.Operator.TIMES, number, letters.number(new PatternReader(scanner, letters).letter()))
                : number;
    }

    Quantity sum() {
        return sum(1);
    }

    private Quantity sum(int depth) {
        int start = scanner.position();
        Quantity sum = scanner.accept("-")
                ? applied(Quantity.Operator.MINUS, Quantity.of(0), product(depth + 1))
                : product(depth);
        for (int terms = 1; scanner.peek().is("+") || scanner.peek().is("-"); terms++) {
            Quantity.Operator operator = scanner.next().is("+") ? Quantity.Operator.PLUS : Quantity.Operator.MINUS;
            int last = scanner.position();
            Quantity term = product(depth + terms);
            if (isRemainder(term)
                    && !isRemainder(sum)
                    && !scanner.peek(last - scanner.position()).is("(")
                    && !(sum instanceof Quantity.Constant)) {
                Span span = scanner.since(last);
                letters.doubts.add(Problem.doubt(
                                List.of(scanner.since(start)),
                                "mod",
                                "mod is read as taking only the term before it, and not the whole sum.")
                        .fixedBy(Fix.of(
                                "Put brackets round that term",
                                List.of(Edit.insert(span.start(), "("), Edit.insert(span.end(), ")")))));
            }
            sum = applied(operator, sum, term);
        }
        return sum;
    }

    static boolean isRemainder(Quantity quantity) {
        return quantity instanceof Quantity.Applied applied && applied.operator() == Quantity.Operator.MOD;
    }

    private Quantity product(int depth) {
        Quantity product = power(depth);
        for (int factors = 1; ; factors++) {
            if (scanner.acceptWords("mod") || scanner.accept("%")) {
                product = applied(Quantity.Operator.MOD, product, power(depth + factors));
            } else if (scanner.accept("*")
                    || (product instanceof Quantity.Constant && beginsFactor())
                    || (scanner.peek().is("(") && !scanner.peek().spaced() && beginsFactor())) {
                product = applied(Quantity.Operator.TIMES, product, power(depth + factors));
            } else if (scanner.peek().is("/")) {
                throw scanner.expectedLike("+, -, * or mod", " There is no division: for m = n/2, write n = 2m.");
            } else {
                return product;
            }
        }
    }

    private boolean beginsFactor() {
        SetScanner.Glyph next = scanner.peek();
        return scanner.wordAt(0).length() == 1
                || next.is("#")
                || next.is("|")
                || scanner.seesWords("binary", "decimal")
                || (next.is("(") && !scanner.wordAt(1).equals("mod"));
    }

    private Quantity power(int depth) {
        Nesting.check(depth, scanner.peek().span());
        Quantity base = primary(depth);
        if (scanner.peek().is("!")
                && (!scanner.peek(1).is("=") || scanner.peek(1).spaced())) {
            return factorial(base);
        }
        return scanner.accept("^") ? applied(Quantity.Operator.POWER, base, power(depth + 1)) : base;
    }

    private Quantity factorial(Quantity base) {
        scanner.next();
        return applied(Quantity.Operator.FACTORIAL, base, Quantity.of(0));
    }

    private Quantity primary(int depth) {
        PatternReader patterns = new PatternReader(scanner, letters);
        if (scanner.peek().isDigit()) {
            return numeral();
        } else if (scanner.accept("(", "{")) {
            String closing = scanner.peek(-1).is("(") ? ")" : "}";
            Quantity inner = sum(depth + 1);
            scanner.expect(closing, closing + " to close the bracket");
            return inner;
        } else if (scanner.accept("|")) {
            List<Piece> word = patterns.subject();
            scanner.expect("|", "| to close the length, as in |w|");
            return new Quantity.Count(scanner.accept("_") ? part() : List.of(), word);
        } else if (scanner.accept("#_", "#") || (isCountByName() && scanner.accept("n_", "N_"))) {
            return new Quantity.Count(part(), argument());
        } else if (scanner.seesWords("binary", "decimal")) {
            int radix = scanner.seesWords("binary") ? 2 : 10;
            scanner.acceptWords("binary", "decimal");
            return new Quantity.Numeral(radix, argument());
        }
        if (scanner.wordAt(0).length() != 1
                || (scanner.peek(1).is("(")
                        && !scanner.peek(1).spaced()
                        && !scanner.wordAt(2).equals("mod")
                        && letters.mayBeWord(scanner.wordAt(2)))) {
            throw SetForms.nearest(scanner, "a number, a variable, |w| or #a(w)");
        }
        return letters.number(patterns.letter());
    }

    private boolean isCountByName() {
        int ahead = 2;
        while (scanner.peek(ahead).isLetter()
                || scanner.peek(ahead).isDigit()
                || scanner.peek(ahead).quoted()
                || scanner.peek(ahead).is("{")
                || scanner.peek(ahead).is("}")) {
            ahead++;
        }
        return scanner.peek(ahead).is("(")
                && IntStream.rangeClosed(1, ahead)
                        .noneMatch(each -> scanner.peek(each).spaced());
    }

    private List<Piece> argument() {
        scanner.expect("(", "a word in brackets, as in #a(w)");
        List<Piece> word = new PatternReader(scanner, letters).subject();
        scanner.expect(")", ") to close the bracket");
        return word;
    }

    /** The symbols that are counted. */
    private List<String> part() {
        boolean braced = scanner.accept("{");
        List<String> part = new ArrayList<>();
        for (SetScanner.Glyph next = scanner.peek();
                part.isEmpty()
                        ? !next.is("(") && !next.is("}") && !scanner.atEnd()
                        : !next.spaced() && (next.isLetter() || next.isDigit() || next.quoted());
                next = scanner.peek()) {
            if (next.text().isEmpty() || letters.empties.isWordLetter(next.text())) {
                break;
            }
            letters.symbols.add(new Mention(next.text(), next.span(), next.quoted()));
            part.add(scanner.next().text());
        }
        if (part.isEmpty() || (braced && !scanner.accept("}"))) {
            throw scanner.expected("the symbols to count, as in #a(w) or #01(w)");
        }
        return part;
    }

    Quantity numeral() {
        int start = scanner.position();
        do {
            scanner.next();
        } while (scanner.peek().isDigit() && !scanner.peek().spaced());
        if (scanner.position() - start > Limit.DIGITS.most()) {
            throw new Unreadable(
                    Problem.of(Code.LIMIT, scanner.since(start), "This is past " + Limit.DIGITS.description() + ".")
                            .as(Severity.ERROR));
        }
        return new Quantity.Constant(new BigInteger(scanner.textSince(start)));
    }
}
