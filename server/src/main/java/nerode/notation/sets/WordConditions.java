package nerode.notation.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import nerode.notation.line.Characters;
import nerode.notation.line.Nesting;
import nerode.notation.line.Unreadable;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.sets.Condition;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;

/** Reads the conditions that begin with a word: ranges, equations, places and phrases. */
final class WordConditions {
    private static final int FARTHEST_PLACE = 100_000;

    private final SetScanner scanner;
    private final SetLetters letters;
    private final PatternReader patterns;
    private final IntSupplier range;
    private List<Piece> lastSubject = List.of();

    /** @param range reads a language, and gives its number */
    WordConditions(SetScanner scanner, SetLetters letters, IntSupplier range) {
        this.scanner = scanner;
        this.letters = letters;
        this.patterns = new PatternReader(scanner, letters);
        this.range = range;
    }

    /** What a phrase that has no subject of its own is about. */
    void speakOf(List<Piece> subject) {
        lastSubject = subject;
    }

    boolean beginsPhrase() {
        return !lastSubject.isEmpty() && (WordPhrases.beginsVerb(scanner) || WordPhrases.beginsCount(scanner));
    }

    /** Whether the next condition is about a word, and not a number. */
    boolean begins() {
        int start = scanner.position();
        boolean isName = scanner.peek(1).is("_")
                && !(scanner.peek(2).isDigit() && !scanner.peek(3).is("("));
        String word = scanner.wordAt(0);
        boolean begins = !word.isEmpty()
                && !isName
                && letters.mayBeWord(patterns.letter().name())
                && (word.length() <= 2 || Characters.split(word).stream().allMatch(letters::mayBeWord));
        scanner.moveTo(start);
        return beginsPhrase() || begins;
    }

    Condition read() {
        if (beginsPhrase()) {
            WordPhrases phrases = new WordPhrases(scanner, letters, lastSubject);
            return WordPhrases.beginsVerb(scanner) ? phrases.verb() : phrases.count();
        }
        List<List<Piece>> subjects = new ArrayList<>();
        int start = scanner.position();
        do {
            subjects.add(patterns.subject());
        } while (scanner.accept(","));
        Span written = scanner.since(start);
        lastSubject = subjects.get(0);
        int rest = scanner.position();
        List<Condition> all = new ArrayList<>();
        for (List<Piece> subject : subjects) {
            Nesting.check(all.size(), written);
            scanner.moveTo(rest);
            all.add(about(subject, written));
        }
        return Condition.all(all);
    }

    /** Passes ∈ in any of its spellings. */
    static boolean acceptIn(SetScanner scanner, SetLetters letters) {
        int start = scanner.position();
        boolean found = scanner.accept("∈", "ϵ", "ε") || scanner.acceptWords("in", "is in", "are in");
        if (found) {
            letters.apart.add(scanner.since(start));
        }
        return found;
    }

    /** What follows the pattern in {@code { w ∈ L | … }}; empty if nothing does. */
    Optional<Condition> membership(List<Piece> word) {
        lastSubject = word;
        if (acceptIn(scanner, letters)) {
            return Optional.of(new Condition.In(word, range.getAsInt()));
        }
        return scanner.accept("∉") || scanner.acceptWords("not in", "is not in") || scanner.accept("¬∈")
                ? Optional.of(new Condition.In(word, range.getAsInt()).negated())
                : Optional.empty();
    }

    private Condition about(List<Piece> word, Span written) {
        Optional<Condition> membership = membership(word);
        if (membership.isPresent()) {
            return membership.get();
        } else if (scanner.peek().is("[")) {
            int place = place();
            boolean equal = equality().orElseThrow(() -> scanner.expected("= or ≠, as in w[1] = 0"));
            int start = scanner.position();
            List<Piece> other =
                    scanner.peek(1).is("[") || scanner.peek(3).is("[") ? patterns.subject() : patterns.inCondition();
            if (!scanner.peek().is("[")
                    && Piece.wordOf(other)
                            .filter(symbols -> symbols.size() == 1)
                            .isEmpty()) {
                throw Unreadable.at(
                        scanner.since(start), "Expected one symbol or another place, as in w[1] = 0 or w[1] ≠ w[-1].");
            }
            return new Condition.Places(
                    word, place, equal, other, scanner.peek().is("[") ? place() : 1);
        } else if (scanner.acceptWords("is", "are")) {
            boolean denied = scanner.acceptWords("not");
            if (!scanner.acceptWords("a palindrome", "palindromes")) {
                throw SetForms.nearest(scanner, "a palindrome");
            }
            Condition same = new Condition.Same(word, Piece.reversed(word));
            return denied ? same.negated() : same;
        }
        Optional<Boolean> equal = equality();
        if (equal.isPresent()) {
            Condition same = new Condition.Same(word, patterns.object());
            return equal.get() ? same : same.negated();
        }
        if ("<>≤≥+-*".contains(scanner.peek().text()) && !scanner.atEnd()) {
            throw Unreadable.at(
                    written,
                    "Expected a number, but this is a word or a symbol of the pattern. A length is written as |w|.");
        }
        return new WordPhrases(scanner, letters, word).verb();
    }

    private Optional<Boolean> equality() {
        int start = scanner.position();
        boolean unequal = scanner.accept("≠", "!=", "<>", "=/=");
        if (!unequal && !scanner.accept("==", "=")) {
            return Optional.empty();
        }
        letters.apart.add(scanner.since(start));
        return Optional.of(!unequal);
    }

    private int place() {
        scanner.next();
        int start = scanner.position();
        int sign = scanner.accept("-") ? -1 : 1;
        long place = scanner.peek().isDigit()
                ? ((Quantity.Constant) new QuantityReader(scanner, letters).numeral())
                        .value()
                        .longValue()
                : 0;
        if (place < 1 || place > FARTHEST_PLACE) {
            throw Unreadable.at(
                    scanner.since(start),
                    "Expected a place from 1 to " + English.number(FARTHEST_PLACE)
                            + ": w[1] is the first symbol, and w[-1] the last.");
        }
        scanner.expect("]", "] to close the place");
        return sign * (int) place;
    }
}
