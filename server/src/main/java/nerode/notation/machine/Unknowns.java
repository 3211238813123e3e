package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.notation.line.Brackets;
import nerode.notation.line.Characters;
import nerode.notation.line.Cursor;
import nerode.notation.line.Empties;
import nerode.notation.line.FoldedText;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.Unreadable;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.Span;

/** The states of a system of equations, which stand among symbols with no space between: {@code q1a}, {@code 0A}. */
public final class Unknowns {
    /** Begins the text of an unknown's token, so that the reader of expressions takes it for a symbol of its own. */
    static final String MARK = "\n";

    private static final Pattern NUMBERED = Pattern.compile("(\\p{L})_?[0-9]+'*");
    private static final Pattern LETTER = Pattern.compile("\\p{L}(_?[0-9]+)?'*");
    private static final Pattern LATE_LETTER = Pattern.compile("[p-w]");

    private final TreeSet<String> names;
    private final int longest;
    private final Set<String> initials = new HashSet<>();
    private final Set<String> numberedLetters = new HashSet<>();
    private final boolean capitals;
    private final boolean lateLetters;

    public Unknowns(Collection<String> names) {
        this.names = new TreeSet<>(names);
        this.longest = names.stream().mapToInt(String::length).max().orElse(0);
        for (String name : names) {
            initials.add(Characters.split(name).get(0));
            Matcher numbered = NUMBERED.matcher(name);
            if (numbered.matches()) {
                numberedLetters.add(numbered.group(1));
            }
        }
        this.capitals = names.stream().anyMatch(Unknowns::isCapital);
        this.lateLetters = names.stream().anyMatch(LATE_LETTER.asMatchPredicate());
    }

    private static boolean isCapital(String name) {
        return Character.isUpperCase(name.codePointAt(0))
                && LETTER.matcher(name).matches();
    }

    /** Whether a name has the shape of the unknowns, so that it is more likely one without an equation than symbols. */
    private boolean isAlike(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return (capitals && isCapital(name))
                || (lateLetters && LATE_LETTER.matcher(name).matches())
                || (numbered.matches() && numberedLetters.contains(numbered.group(1)));
    }

    /** The symbols that need quotes beside these unknowns. */
    public Set<String> mistakable(List<String> alphabet) {
        return alphabet.stream()
                .filter(symbol -> initials.contains(symbol) || isAlike(symbol))
                .collect(Collectors.toSet());
    }

    /** One term. The coefficient is in brackets if it is a union, and empty if it is ε. */
    public String term(String unknown, String coefficient, boolean unknownFirst) {
        String name = Quoting.name(unknown);
        if (coefficient.isEmpty()) {
            return name;
        }
        boolean plain = isCapital(unknown) || NUMBERED.matcher(unknown).matches();
        String joined = unknown + Characters.split(coefficient).get(0);
        boolean runsOn = unknownFirst
                && ((Character.isDigit(coefficient.charAt(0)) && !Characters.isSingle(unknown))
                        || Objects.toString(names.ceiling(joined), "").startsWith(joined));
        String gap = plain && !runsOn ? "" : " ";
        return unknownFirst ? name + gap + coefficient : coefficient + gap + name;
    }

    /** The rest of the cursor's tokens, with each unknown as a token of its own. The longest name is meant. */
    List<Token> marked(Cursor cursor, Empties empties, Predicate<String> isDeclaredSymbol) {
        List<Token> tokens = new ArrayList<>();
        while (!cursor.atEnd()) {
            Token token = cursor.peek();
            int length = token.is("[") ? Brackets.squareLength(cursor.rest()) : 0;
            if (length > 0 && names.contains(Brackets.squareName(cursor.rest().subList(0, length)))) {
                List<Token> name = cursor.take(length);
                tokens.add(unknown(Brackets.squareName(name), Token.spanOf(name), token.spaced()));
            } else if (token.is(Sort.QUOTED) && isQuotedUnknown(token.text())) {
                tokens.add(unknown(token.text(), cursor.next().span(), token.spaced()));
            } else if (token.is(Sort.WORD) && !empties.isWord(token.text())) {
                cut(cursor.next(), token.characters(cursor.written(token.span())), isDeclaredSymbol, tokens);
            } else {
                tokens.add(cursor.next());
            }
        }
        return tokens;
    }

    /** One letter in quotes is a symbol, even where a state has that name. */
    private boolean isQuotedUnknown(String text) {
        return names.contains(text)
                && !(Characters.isSingle(text) && Quoting.name(text).equals(text));
    }

    private void cut(Token word, FoldedText characters, Predicate<String> isDeclaredSymbol, List<Token> tokens) {
        String text = characters.text();
        int symbolsFrom = 0;
        for (int at = 0; at <= text.length(); ) {
            int end = at == text.length() ? at : endOfUnknown(text, at);
            if (end == at && at < text.length()) {
                refuseLookAlike(characters, at, isDeclaredSymbol);
                at = text.offsetByCodePoints(at, 1);
                continue;
            }
            if (symbolsFrom < at) {
                tokens.add(new Token(
                        Sort.WORD,
                        Characters.canonical(text.substring(symbolsFrom, at)),
                        characters.span(symbolsFrom, at),
                        symbolsFrom == 0 && word.spaced(),
                        characters.slice(symbolsFrom, at)));
            }
            if (end == at) {
                return;
            }
            tokens.add(unknown(
                    Characters.canonical(text.substring(at, end)), characters.span(at, end), at == 0 && word.spaced()));
            at = end;
            symbolsFrom = end;
        }
    }

    /** A subscript belongs to the name before it, and ends that name: {@code q₁0} is q1 and 0. */
    private int endOfUnknown(String text, int from) {
        int best = from;
        for (int end = from + 1; end <= text.length() && end - from <= longest; end++) {
            boolean goesOn =
                    end < text.length() && (Characters.isSubscript(text.charAt(end)) || text.charAt(end) == '\'');
            if (!goesOn && names.contains(Characters.canonical(text.substring(from, end)))) {
                best = end;
            }
            if (!goesOn && Characters.isSubscript(text.charAt(end - 1))) {
                break;
            }
        }
        return best;
    }

    private void refuseLookAlike(FoldedText characters, int at, Predicate<String> isDeclaredSymbol) {
        String text = characters.text();
        String letter = text.substring(at, text.offsetByCodePoints(at, 1));
        int numbered = Math.min(text.length(), at + letter.length() + (text.startsWith("_", at + 1) ? 2 : 1));
        for (int end : new int[] {numbered, at + letter.length()}) {
            String name = Characters.canonical(text.substring(at, end));
            if (isAlike(name) && !isDeclaredSymbol.test(letter) && !Empties.isSpelling(name) && !name.equals("Σ")) {
                throw new Unreadable(Problem.of(
                                Code.SYNTAX,
                                characters.span(at, end),
                                "Expected an equation for " + name + ", even if it is only " + name
                                        + " = ∅. For the symbol, write " + Quoting.quoted(letter) + ".")
                        .about(name));
            }
        }
    }

    private static Token unknown(String name, Span span, boolean spaced) {
        return new Token(Sort.QUOTED, MARK + name, span, spaced);
    }

    /** A shorter unknown that, with symbols after it, is spelt like this one: q1 and 0 for q10. */
    Optional<String> shorterReading(String name, Set<String> symbols) {
        return IntStream.range(1, name.length())
                .filter(end -> names.contains(name.substring(0, end))
                        && symbols.containsAll(Characters.split(name.substring(end))))
                .mapToObj(end -> name.substring(0, end))
                .findFirst();
    }
}
