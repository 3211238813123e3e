package nerode.notation.sets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.expression.Operand;
import nerode.notation.expression.RegexReader;
import nerode.notation.expression.SetText;
import nerode.notation.line.Cursor;
import nerode.notation.line.Empties;
import nerode.notation.line.Mention;
import nerode.notation.line.Quoting;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Edit;
import nerode.text.Span;
import nerode.theory.sets.Condition;
import nerode.theory.sets.Piece;
import nerode.theory.sets.Quantity;

/** Reads one set, from its opening brace to its closing one. */
public final class SetReader {
    /** Sets in the ranges of sets. */
    static final int MOST_NESTED = 25;

    private static final String MEMBER = "w";

    private final SetScanner scanner;
    private final SetLetters letters;
    private final RegexReader.Setting setting;
    private final Function<Cursor, Operand> rangeReader;
    private final List<Operand> ranges = new ArrayList<>();

    /** For each place at which a range begins, its number and where it ends, so that it is read only once. */
    private final Map<Integer, int[]> rangesRead = new HashMap<>();

    private SetReader(SetScanner scanner, RegexReader.Setting setting, Function<Cursor, Operand> rangeReader) {
        this.scanner = scanner;
        this.letters = new SetLetters(setting.empties());
        this.setting = setting;
        this.rangeReader = rangeReader;
    }

    /** How many tokens run from an opening bracket to its partner; 0 if it has none. */
    static int lengthOf(List<Token> tokens, String opening, String closing) {
        int open = 0;
        for (int at = 0; at < tokens.size(); at++) {
            open += tokens.get(at).is(opening) ? 1 : tokens.get(at).is(closing) ? -1 : 0;
            if (open == 0) {
                return at + 1;
            }
        }
        return 0;
    }

    /** From a cursor at the opening brace. */
    static Operand read(Cursor cursor, RegexReader.Setting setting, Function<Cursor, Operand> rangeReader) {
        int length = lengthOf(cursor.rest(), "{", "}");
        if (length == 0) {
            Span last = cursor.rest().get(cursor.rest().size() - 1).span();
            throw Unreadable.at(
                    cursor.peek().span(),
                    "Expected } to close this set.",
                    Fix.of("Close the set", Edit.insert(last.end(), " }")));
        }
        List<Token> tokens = cursor.take(length);
        SetReader reader = new SetReader(new SetScanner(cursor, tokens), setting, rangeReader);
        reader.set();
        reader.letters.startAgain();
        SetText text = reader.set();
        reader.letters.doubts.forEach(setting.doubts());
        return new Operand.Described(text, reader.ranges, Token.spanOf(tokens));
    }

    /** The word of {@code cannot pump}, whose one number variable is called p. Its symbols are added to the list. */
    public static List<Piece> pumpedWord(Cursor cursor, List<Token> tokens, Empties empties, List<Mention> symbols) {
        SetScanner scanner = new SetScanner(cursor, tokens);
        SetLetters letters = new SetLetters(empties);
        List<Piece> pattern = new PatternReader(scanner, letters).main();
        if (!scanner.atEnd()) {
            throw scanner.expected("a word such as a^p b^p, and perhaps as context-free");
        }
        Stream.concat(letters.words.values().stream(), letters.numbers.values().stream())
                .filter(other -> !other.name().equals("p"))
                .findFirst()
                .ifPresent(other -> {
                    throw Unreadable.at(
                            other.span(),
                            "Expected no variable but p, the pumping length.",
                            Fix.replace(other.span(), "p"));
                });
        symbols.addAll(letters.symbols);
        return pattern;
    }

    /** Σ, the words of one symbol. */
    static Operand sigma(Span span, RegexReader.Setting setting) {
        List<Piece> word = Piece.variable(MEMBER);
        Condition single = new Condition.Compared(new Quantity.Count(List.of(), word), true, Quantity.of(1));
        return new Operand.Described(
                listed(SetText.Form.SIGMA, new SetText.Clause(single, "it is one symbol"), span, setting, List.of()),
                List.of(),
                span);
    }

    /** ∅. */
    static Operand nothing(Span span, RegexReader.Setting setting) {
        return new Operand.Described(list(List.of(), span, setting, List.of()), List.of(), span);
    }

    private static SetText list(
            List<List<Piece>> members, Span span, RegexReader.Setting setting, List<Mention> symbols) {
        Condition listed = Condition.any(members.stream()
                .<Condition>map(member -> new Condition.Same(Piece.variable(MEMBER), member))
                .toList());
        return listed(SetText.Form.LIST, new SetText.Clause(listed, "it is listed"), span, setting, symbols);
    }

    private static SetText listed(
            SetText.Form form, SetText.Clause clause, Span span, RegexReader.Setting setting, List<Mention> symbols) {
        SetText.WordVariable member = new SetText.WordVariable(new Mention(MEMBER, span, false), List.of(), false);
        return new SetText(
                form,
                Piece.variable(MEMBER),
                List.of(clause),
                List.of(member),
                setting.alphabet(),
                Optional.empty(),
                symbols,
                List.of());
    }

    private int range() {
        int[] read = rangesRead.computeIfAbsent(scanner.position(), unread -> {
            Cursor tokens = scanner.tokensFromHere();
            ranges.add(rangeReader.apply(tokens));
            return new int[] {ranges.size() - 1, tokens.previous().span().end()};
        });
        scanner.skipTo(read[1]);
        return read[0];
    }

    private SetText set() {
        scanner.moveTo(1);
        PatternReader patterns = new PatternReader(scanner, letters);
        if (scanner.accept("}")) {
            return list(List.of(), scanner.since(0), setting, List.of());
        }
        List<Piece> pattern = patterns.main();
        if (scanner.peek().is(",")
                || (scanner.peek().is("}")
                        && Piece.variablesOf(pattern).findAny().isEmpty())) {
            return members(pattern, patterns);
        }
        WordConditions words = new WordConditions(scanner, letters, this::range);
        ConditionReader conditions = new ConditionReader(scanner, letters, words);
        List<ConditionReader.Read> parts = new ArrayList<>();
        words.membership(pattern).ifPresent(range -> {
            letters.inPattern.values().stream()
                    .filter(letter -> letters.inPattern.size() == 1 || SetLetters.isUsualForWords(letter.name()))
                    .forEach(letters::noteWord);
            parts.add(ConditionReader.Read.leaf(range, scanner.textSince(1), scanner.since(1)));
        });
        words.speakOf(List.of());
        int separator = scanner.position();
        if (scanner.accept("|", ":", "/") || scanner.acceptWords("such that", "where")) {
            letters.apart.add(scanner.since(separator));
            parts.add(conditions.list(1));
        } else if (!scanner.peek().is("}")) {
            throw patterns.stray("| and a condition, or }");
        }
        if (!scanner.peek().is("}") || !scanner.peek(1).text().isEmpty()) {
            throw SetForms.nearest(scanner, "and, or, a comma or }");
        }
        letters.apart.addAll(
                List.of(scanner.peek(-scanner.position()).span(), scanner.peek().span()));
        Condition whole = Condition.all(
                parts.stream().map(ConditionReader.Read::condition).toList());
        doubtLetters(pattern, whole);
        return new SetText(
                SetText.Form.BUILDER,
                pattern,
                parts.stream()
                        .flatMap(ConditionReader.Read::clauses)
                        .map(part -> new SetText.Clause(part.condition(), part.text()))
                        .toList(),
                letters.words.values().stream()
                        .map(name -> new SetText.WordVariable(
                                name,
                                rangesOf(name.name(), whole, false),
                                !rangesOf(name.name(), whole, true).isEmpty()))
                        .toList(),
                setting.alphabet(),
                conditions.regrouping(Condition.all(
                        parts.stream().map(ConditionReader.Read::regrouped).toList())),
                List.copyOf(letters.symbols),
                List.copyOf(letters.apart));
    }

    private SetText members(List<Piece> first, PatternReader patterns) {
        List<List<Piece>> members = new ArrayList<>(List.of(first));
        while (scanner.accept(",")) {
            if (scanner.peek().is(".") || scanner.peek().is("…")) {
                throw patterns.stray("a word");
            }
            members.add(patterns.main());
        }
        if (members.stream()
                .anyMatch(member -> Piece.variablesOf(member).findAny().isPresent())) {
            throw Unreadable.at(
                    scanner.since(1),
                    "Expected one pattern to a set. Join several with ∪, as in { a^n | n ≥ 1 } ∪ { b^n | n ≥ 1 }.");
        }
        if (!scanner.accept("}") || !scanner.atEnd()) {
            throw patterns.stray("a comma or }");
        }
        return list(members, scanner.since(0), setting, List.copyOf(letters.symbols));
    }

    /** The ranges that a variable is said to be in; if it is to be {@code certain}, none unless it must be in one. */
    private static List<Integer> rangesOf(String name, Condition condition, boolean certain) {
        if (condition instanceof Condition.In in) {
            return in.word().stream()
                            .anyMatch(piece -> piece instanceof Piece.Variable variable
                                    && variable.name().equals(name))
                    ? List.of(in.range())
                    : List.of();
        }
        if (!(condition instanceof Condition.Joined joined)) {
            return List.of();
        }
        List<List<Integer>> parts = joined.parts().stream()
                .map(part -> rangesOf(name, part, certain))
                .toList();
        return certain && !joined.conjoined() && parts.contains(List.of())
                ? List.of()
                : parts.stream().flatMap(List::stream).toList();
    }

    /** A letter that nothing is said of may be a forgotten variable, and one that nothing ties to the pattern a slip. */
    private void doubtLetters(List<Piece> pattern, Condition condition) {
        for (Mention letter : letters.inPattern.values()) {
            if (!letters.isWord(letter.name())
                    && !letters.words.isEmpty()
                    && "uvwxyz".contains(letter.name().substring(0, 1))
                    && setting.alphabet()
                            .filter(declared -> declared.contains(letter.name()))
                            .isEmpty()) {
                letters.doubts.add(Problem.doubt(
                                List.of(letter.span()),
                                letter.name(),
                                letter.name() + " is read as a symbol, since no condition says what it ranges over.")
                        .fixedBy(Fix.of(
                                "Quote it, as a symbol", new Edit(letter.span(), Quoting.quoted(letter.name())))));
            }
        }
        Set<String> tied = Piece.variablesOf(pattern).collect(Collectors.toSet());
        condition
                .leaves()
                .map(Condition::variables)
                .filter(names -> names.size() > 1)
                .forEach(tied::addAll);
        letters.numbers.values().stream()
                .filter(number -> !tied.contains(number.name()))
                .forEach(number -> letters.doubts.add(Problem.doubt(
                        List.of(number.span()),
                        number.name(),
                        number.name() + " stands in no exponent, so what is said of it does not bear on the words.")));
    }
}
