package nerode.notation.sets;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Characters;
import nerode.notation.line.Mention;
import nerode.theory.sets.Condition;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;

/** Reads what is said of a word in English: {@code starts with 01}, {@code has an even number of 0s}. */
record WordPhrases(SetScanner scanner, SetLetters letters, List<Piece> word) {
    private static final List<String> NUMBERS = List.of(
            "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve");
    private static final String[] VERBS = {"starts", "begins", "ends", "contains", "has", "does"};
    private static final String[] COUNTS = {
        "an even", "an odd", "even", "odd", "exactly", "at least", "at most", "as many", "more", "fewer"
    };

    static boolean beginsVerb(SetScanner scanner) {
        return scanner.seesWords(VERBS);
    }

    static boolean beginsCount(SetScanner scanner) {
        return scanner.seesWords(COUNTS);
    }

    Condition verb() {
        boolean denied = scanner.acceptWords("does not", "do not");
        Condition condition;
        if (scanner.acceptWords("starts with", "begins with", "start with", "begin with")) {
            condition = part(Condition.Part.PREFIX);
        } else if (scanner.acceptWords("ends with", "end with", "ends in", "end in")) {
            condition = part(Condition.Part.SUFFIX);
        } else if (scanner.acceptWords("contains", "contain")) {
            condition = beginsCount(scanner) ? count() : part(Condition.Part.SUBSTRING);
        } else if (scanner.acceptWords("has", "have")) {
            condition = count();
        } else {
            throw SetForms.nearest(scanner, "starts with, ends with, contains or has");
        }
        return denied ? condition.negated() : condition;
    }

    private Condition part(Condition.Part where) {
        scanner.acceptWords("the substring");
        int length = scanner.wordAt(0).length();
        if (length > 1
                && scanner.peek(length).spaced()
                && scanner.peek(length).isLetter()
                && !List.of("and", "or", "then").contains(scanner.wordAt(length))) {
            throw SetForms.nearest(scanner, "a word such as 01");
        }
        return new Condition.Has(where, word, new PatternReader(scanner, letters).object());
    }

    Condition count() {
        if (scanner.seesWords("an even", "an odd", "even", "odd")) {
            scanner.acceptWords("an");
            int rest = scanner.seesWords("even") ? 0 : 1;
            scanner.acceptWords("even", "odd");
            if (!scanner.seesWords("length", "number of")) {
                throw SetForms.nearest(scanner, "length, or number of");
            }
            boolean ofPart = scanner.acceptWords("number of");
            return NumberConditions.remainderIs(
                    !ofPart && scanner.acceptWords("length") ? new Quantity.Count(List.of(), word) : plural(),
                    Quantity.of(2),
                    rest);
        }
        if (scanner.seesWords("more", "fewer")) {
            boolean more = scanner.seesWords("more");
            scanner.acceptWords("more", "fewer");
            Quantity first = plural();
            Quantity second = after("than");
            return NumberConditions.less(more ? second : first, more ? first : second);
        }
        boolean least = scanner.acceptWords("at least");
        boolean most = !least && scanner.acceptWords("at most");
        if (!least && !most && !scanner.acceptWords("exactly") && !scanner.seesWords("as many")) {
            throw SetForms.nearest(scanner, "a count such as an even number of 0s, exactly two 1s or more 0s than 1s");
        }
        boolean compared = scanner.acceptWords("as many");
        Quantity first = compared ? plural() : amount();
        Quantity second = compared ? after("as") : plural();
        return least == compared
                ? new Condition.Compared(second, !least && !most, first)
                : new Condition.Compared(first, !least && !most, second);
    }

    private Quantity after(String keyword) {
        if (!scanner.acceptWords(keyword)) {
            throw SetForms.nearest(scanner, keyword);
        }
        return plural();
    }

    private Quantity amount() {
        String spelt = Characters.lowered(scanner.wordAt(0));
        if (NUMBERS.contains(spelt)) {
            scanner.acceptWords(spelt);
            return Quantity.of(NUMBERS.indexOf(spelt));
        } else if (scanner.peek().isDigit()) {
            return new QuantityReader(scanner, letters).numeral();
        } else if (spelt.length() == 1 && letters.mayBeNumber(scanner.peek().text())) {
            return letters.number(new PatternReader(scanner, letters).letter());
        }
        throw SetForms.nearest(scanner, "a number");
    }

    /** {@code 0s}, {@code 1's}, or just the symbol. */
    private Quantity plural() {
        int length = 0;
        for (SetScanner.Glyph next = scanner.peek();
                !next.text().isEmpty()
                        && !next.is("'")
                        && !next.is(",")
                        && !next.is(")")
                        && !next.is("}")
                        && (length == 0 || !next.spaced()); ) {
            next = scanner.peek(++length);
        }
        boolean bareEnding = length > 1
                && scanner.peek(length - 1).is("s")
                && !scanner.peek(length).is("'");
        if (length == 0 || scanner.wordAt(0).length() > 3) {
            throw SetForms.nearest(scanner, "the symbols to count, as in 0s or a's");
        }
        List<String> part = new ArrayList<>();
        while (part.size() < length - (bareEnding ? 1 : 0)) {
            SetScanner.Glyph symbol = scanner.next();
            letters.symbols.add(new Mention(symbol.text(), symbol.span(), symbol.quoted()));
            part.add(symbol.text());
        }
        scanner.accept(bareEnding ? "s" : "'s");
        return new Quantity.Count(part, word);
    }
}
