package nerode.notation.sets;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Characters;
import nerode.notation.line.Mention;
import nerode.notation.line.Nesting;
import nerode.notation.line.Quoting;
import nerode.notation.line.Unreadable;
import nerode.text.Span;
import nerode.theory.sets.Piece;

/** Reads patterns such as {@code a^n (bc)^2n w^R}. */
record PatternReader(SetScanner scanner, SetLetters letters) {
    private static final String SIGNS = "#$¢@%[]□␣";
    private static final String[] ENDINGS = {"in", "not in", "such that", "where", "as"};

    /** A set's own pattern, or a member of a list. */
    List<Piece> main() {
        return sequence(true, 1);
    }

    /** A word in a condition, which ends at a space unless a variable or an exponent shows that it goes on. */
    List<Piece> inCondition() {
        return sequence(false, 1);
    }

    /** The same, for one that is asked about: a letter by itself is then a variable. */
    List<Piece> subject() {
        return withVariables(true);
    }

    /** The same, for one that another is compared with. */
    List<Piece> object() {
        return withVariables(false);
    }

    private List<Piece> withVariables(boolean subject) {
        int start = scanner.position();
        List<Mention> named = new ArrayList<>();
        while (scanner.peek().isLetter() && (named.isEmpty() || !scanner.peek().spaced()) && !endsBeforeRange()) {
            named.add(letter());
        }
        named.stream()
                .filter(each -> !letters.empties.isWordLetter(each.name()))
                .filter(each -> (subject && named.size() == 1)
                        || (SetLetters.isUsualForWords(each.name()) && letters.mayBeWord(each.name())))
                .forEach(letters::noteWord);
        scanner.moveTo(start);
        return inCondition();
    }

    private List<Piece> sequence(boolean main, int depth) {
        Nesting.check(depth, scanner.peek().span());
        List<List<Piece>> parts = new ArrayList<>();
        boolean open = true;
        int lettersInRun = 0;
        while (beginsItem(parts.isEmpty(), main)
                && (parts.isEmpty() || !scanner.peek().spaced() || main || continues(open))) {
            int start = scanner.position();
            if (scanner.peek().spaced()
                    && lettersInRun > 1
                    && scanner.wordAt(0).length() > 1
                    && letters.words.isEmpty()
                    && !scanner.peek(scanner.wordAt(0).length()).is("^")) {
                throw Unreadable.at(
                        scanner.nextSpan(),
                        "Expected a pattern or a list, but this looks like English. " + SetForms.SETS);
            }
            lettersInRun = scanner.peek().isLetter() ? (scanner.peek().spaced() ? 1 : lettersInRun + 1) : 0;
            List<Piece> item = item(main, depth);
            if (scanner.peek().is("^")) {
                item = raised(item, start, main);
                lettersInRun = 0;
            }
            open = scanner.position() > start + 1 || item.stream().anyMatch(Piece.Variable.class::isInstance);
            parts.add(item);
        }
        if (parts.isEmpty()) {
            throw scanner.expected(main ? "a pattern such as a^n b^n, or ε" : "a word such as 01, or a word variable");
        }
        List<Piece> pattern = Piece.joined(parts);
        Nesting.check((int) Piece.within(pattern).count(), scanner.peek().span());
        return pattern;
    }

    private boolean continues(boolean open) {
        String word = scanner.wordAt(0);
        return word.length() <= 1 && !scanner.peek().is("(") && (open || letters.isWord(word));
    }

    private boolean beginsItem(boolean first, boolean main) {
        SetScanner.Glyph next = scanner.peek();
        if (!first && (scanner.seesWords(ENDINGS) || endsBeforeRange() || (next.is("[") && !main))) {
            return false;
        }
        boolean alone = first
                && main
                && !next.is("{")
                && !next.is("}")
                && !next.is(",")
                && !next.is("…")
                && !next.is("∅")
                && (scanner.peek(1).is(",") || scanner.peek(1).is("}"));
        return !scanner.atEnd()
                && (alone
                        || next.quoted()
                        || next.isLetter()
                        || next.isDigit()
                        || next.is("(")
                        || SIGNS.contains(next.text()));
    }

    /** Pasted text has ϵ for ∈, and it may have been folded to ε. */
    boolean endsBeforeRange() {
        SetScanner.Glyph after = scanner.peek(1);
        return (scanner.peek().is("ϵ") || scanner.peek().is("ε"))
                && (after.is("{")
                        || after.is("(")
                        || after.is("/")
                        || (after.isLetter()
                                && Character.isUpperCase(after.text().codePointAt(0))));
    }

    private List<Piece> item(boolean main, int depth) {
        SetScanner.Glyph first = scanner.peek();
        boolean alone = scanner.peek(1).is(",") || scanner.peek(1).is("}");
        if (first.is("(") && !alone) {
            scanner.next();
            List<Piece> inner = sequence(main, depth + 1);
            if (!scanner.accept(")")) {
                throw stray(") to close the bracket");
            }
            return inner;
        }
        if (scanner.acceptWords("epsilon", "eps", "lambda")) {
            return List.of();
        }
        if (first.is("Σ")) {
            throw scanner.expectedLike(
                    "a symbol or a word variable", " For any word, write a variable, as in { x01 | x ∈ Σ* }.");
        }
        if (first.quoted() ? first.text().isEmpty() : letters.empties.isWordLetter(first.text())) {
            scanner.next();
            return List.of();
        }
        Mention letter =
                first.isLetter() ? letter() : new Mention(scanner.next().text(), first.span(), first.quoted());
        if (main && first.isLetter()) {
            letters.inPattern.putIfAbsent(letter.name(), letter);
            if (letters.numbers.containsKey(letter.name())) {
                throw Unreadable.at(
                        letter.span(),
                        "Expected a symbol or a word, but " + letter.name()
                                + " is a number here. An exponent of several terms stands in braces, as in a^{m+n}.");
            }
        }
        return letters.piece(letter);
    }

    /** With a subscript digit and primes, if it has them. */
    Mention letter() {
        int start = scanner.position();
        StringBuilder name = new StringBuilder(scanner.next().text());
        if (scanner.peek().is("_") && scanner.peek(1).isDigit()) {
            scanner.next();
            name.append(Characters.withSubscripts(scanner.next().text()));
        }
        while (scanner.accept("'")) {
            name.append('\'');
        }
        return new Mention(name.toString(), scanner.since(start), false);
    }

    private List<Piece> raised(List<Piece> base, int start, boolean main) {
        boolean lone = base.size() == 1
                && base.get(0) instanceof Piece.Letters own
                && own.symbols().size() == 1
                && scanner.peek(start - scanner.position()).isLetter();
        Span place = scanner.since(start);
        scanner.next();
        List<Piece> result;
        if (scanner.accept("R", "{R}")) {
            if (lone) {
                letters.noteWord(
                        new Mention(((Piece.Letters) base.get(0)).symbols().get(0), place, false));
            }
            result = Piece.reversed(base);
        } else {
            result = List.of(new Piece.Repeated(base, new QuantityReader(scanner, letters).exponent()));
        }
        if (scanner.peek().is("^")
                || (main
                        && !scanner.peek().spaced()
                        && (scanner.peek().is("+") || scanner.peek().is("-")))) {
            throw scanner.expectedLike(
                    "a symbol", " An exponent of several terms stands in braces, as in a^{n+1} or a^{2^n}.");
        }
        return result;
    }

    /** The fault of a sign that has no place in a pattern. */
    Unreadable stray(String expected) {
        SetScanner.Glyph found = scanner.peek();
        if (found.is("*") || found.is("+")) {
            return scanner.expectedLike(
                    expected,
                    " A pattern repeats by an exponent, as in a^n, and takes any word by a variable, as in { w1 | w ∈ {0,1}* }."
                            + " For the symbol itself, write " + Quoting.quoted(found.text()) + ".");
        }
        return found.is("…") || found.is(".")
                ? scanner.expectedLike(
                        expected, " A list has no dots: write every member, or a pattern such as { a^n | n ≥ 1 }.")
                : scanner.expectedLike(expected, " " + SetForms.SETS);
    }
}
