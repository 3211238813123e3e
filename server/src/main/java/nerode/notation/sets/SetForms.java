package nerode.notation.sets;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.notation.line.Characters;
import nerode.notation.line.Typos;
import nerode.notation.line.Unreadable;
import nerode.problem.Fix;

/** The forms of a condition, for errors that show the nearest and for completion. */
public final class SetForms {
    static final String SETS =
            "A set is written as {ε, a, ab}, { a^n b^n | n ≥ 0 } or { w ∈ {0,1}* | w ends with 01 }.";

    /**
     * @param phrase its keywords, as they are typed
     * @param cues the words by which a text is taken to mean it
     */
    public record Form(String phrase, String example, String cues) {}

    /** The more particular first. */
    public static final List<Form> ALL = List.of(
            new Form(
                    "every prefix", "every prefix p of w has #a(p) ≥ #b(p)", "every each all prefix prefixes balanced"),
            new Form("some suffix", "some suffix s of w has #a(s) > #b(s)", "suffix suffixes"),
            new Form("no substring", "no substring s of w has #a(s) > #b(s) + 2", "substrings"),
            new Form("is a palindrome", "w is a palindrome", "palindrome palindromic reverse reversed backwards"),
            new Form("binary", "binary(w) is divisible by 3", "binary represents value"),
            new Form("decimal", "decimal(w) mod 7 = 0", "decimal"),
            new Form("has as many", "w has as many as as bs", "many equal equally same twice"),
            new Form("has more", "w has more 0s than 1s", "more greater"),
            new Form("has fewer", "w has fewer 0s than 1s", "fewer less"),
            new Form("has at least", "w has at least two 1s", "least"),
            new Form("has at most", "w has at most two 1s", "most"),
            new Form("has exactly", "w has exactly two 1s", "exactly"),
            new Form("has even length", "|w| ≥ 3, or w has even length", "length len long"),
            new Form("w[1]", "w[1] ≠ w[-1], or w[-3] = 1", "first second third fourth fifth last position middle"),
            new Form("does not contain", "w does not contain 00", "consecutive adjacent without doesn followed"),
            new Form("starts with", "w starts with 01", "starts start starting begins begin beginning"),
            new Form("ends with", "w ends with 01", "ends end ending"),
            new Form("contains", "w contains 01", "contains contain containing substring includes"),
            new Form("is a multiple of", "n is a multiple of 3", "multiple"),
            new Form("is divisible by", "n is divisible by 3", "divisible divides"),
            new Form("is prime", "n is prime", "prime composite"),
            new Form("is a square", "n is a square", "square perfect cube power"),
            new Form("has an even number of", "w has an even number of 0s", "number"),
            new Form("has an odd number of", "w has an odd number of 0s", "count occurrences"),
            new Form("is even", "n is even, or |w| is even", "even"),
            new Form("is odd", "n is odd, or |w| is odd", "odd"),
            new Form("mod", "n mod 3 = 1, or n ≡ m (mod 3)", "mod modulo congruent"),
            new Form("if", "if i = 1 then j = k", "if then implies"),
            new Form("∈", "n = 2k, where a letter needs no \"for some\"", "for some exists"));

    private static final List<String> KEYWORDS = Stream.concat(
                    ALL.stream().flatMap(form -> Characters.splitAtSpaces(form.phrase).stream()),
                    Stream.of("and", "then", "than", "begins"))
            .filter(word -> word.length() > 2)
            .distinct()
            .toList();
    private static final int MOST_LOOKED_AT = 120;

    private SetForms() {}

    /** The fault of what comes next, with the form that the words from here to the end of the condition come nearest to. */
    static Unreadable nearest(SetScanner scanner, String expected) {
        int first = 0;
        while (first > -MOST_LOOKED_AT && scanner.position() + first > 0 && !isBoundary(scanner, first - 1)) {
            first--;
        }
        Set<String> words = new HashSet<>();
        for (int ahead = first;
                ahead < MOST_LOOKED_AT
                        && !scanner.peek(ahead).text().isEmpty()
                        && (ahead <= 0 || !scanner.peek(ahead).is(","));
                ahead++) {
            words.add(Characters.lowered(scanner.wordAt(ahead)));
        }
        String found = Characters.lowered(scanner.wordAt(0));
        Optional<String> meant = found.length() < 4 || KEYWORDS.contains(found)
                ? Optional.empty()
                : new Typos(KEYWORDS).oneSlipFrom(found);
        meant.ifPresent(words::add);
        String more = ALL.stream()
                .filter(form -> Characters.splitAtSpaces(form.cues).stream().anyMatch(words::contains))
                .findFirst()
                .map(form -> " The nearest form is: " + form.example + ".")
                .orElse(" Conditions are written as in i < j, #a(w) = 2|w|, w ends with 01, or w ∈ {0,1}*.");
        return scanner.expectedLike(
                expected,
                more,
                meant.map(word -> Fix.replace(scanner.nextSpan(), word)).stream()
                        .toArray(Fix[]::new));
    }

    private static boolean isBoundary(SetScanner scanner, int ahead) {
        return scanner.peek(ahead).is(",")
                || scanner.peek(ahead).is(":")
                || List.of("and", "or").contains(scanner.wordAt(ahead));
    }
}
