package nerode.notation.ebnf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.notation.extended.CodePoints;
import nerode.notation.extended.ExtendedRule;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Part;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.LexemeCursor;
import nerode.notation.foreign.ReadGrammar;
import nerode.notation.line.Nesting;
import nerode.notation.line.Unreadable;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Limit;

/** Reads ABNF (RFC 5234 and 7405), with the lists of HTTP's specifications. A fault costs the rule that has it. */
public final class AbnfReader {
    private static final int MOST_REPEATS = 10_000;

    /** The core rules that are one character, each as pairs of a first and a last. */
    private static final Map<String, String> CORE = Map.ofEntries(
            Map.entry("alpha", "AZaz"),
            Map.entry("bit", "01"),
            Map.entry("char", "\1\177"),
            Map.entry("cr", "\r\r"),
            Map.entry("ctl", "\0\37\177\177"),
            Map.entry("digit", "09"),
            Map.entry("dquote", "\"\""),
            Map.entry("hexdig", "09AFaf"),
            Map.entry("htab", "\t\t"),
            Map.entry("lf", "\n\n"),
            Map.entry("octet", "\0\377"),
            Map.entry("sp", "  "),
            Map.entry("vchar", "!~"),
            Map.entry("wsp", "  \t\t"));

    private final CharacterRules result = new CharacterRules();
    /** Each name as its first rule writes it, by its small letters. */
    private final Map<String, String> defined = new HashMap<>();

    private final Map<String, String> undefined = new HashMap<>();

    private AbnfReader() {}

    public static ReadGrammar read(Source source, Optional<String> start) {
        AbnfReader reader = new AbnfReader();
        reader.readRules(new AbnfLexer(source.text(), reader.result.findings).lexemes());
        return new CharacterLowering(source, GrammarFormat.ABNF, reader.result, false)
                .grammar(start.map(name -> reader.defined.getOrDefault(key(name), name)));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private void readRules(List<Lexeme> lexemes) {
        int[] heads = IntStream.range(0, lexemes.size() - 1)
                .filter(at -> lexemes.get(at).is(Lexeme.Type.NAME)
                        && (lexemes.get(at + 1).is("=") || lexemes.get(at + 1).is("=/")))
                .toArray();
        if (heads.length > 0 && heads[0] > 0 && !lexemes.get(0).is(Lexeme.Type.BROKEN)) {
            result.findings.syntax(lexemes.get(0).span(), "Expected a rule, such as list = item *(\",\" item)");
        }
        Set<String> begun = new HashSet<>();
        for (int head : heads) {
            Lexeme name = lexemes.get(head);
            defined.putIfAbsent(key(name.text()), name.text());
            if (lexemes.get(head + 1).is("=") && !begun.add(key(name.text()))) {
                result.findings.report(Problem.of(
                                Code.DUPLICATE_NAME,
                                name.span(),
                                name.text() + " has a rule already, and names ignore case. Both rules count.")
                        .as(Severity.WARNING)
                        .about(name.text())
                        .fixedBy(Fix.replace(lexemes.get(head + 1).span(), "=/")));
            }
        }
        for (int i = 0; i < heads.length; i++) {
            LexemeCursor cursor = new LexemeCursor(
                    lexemes.subList(heads[i] + 2, i + 1 < heads.length ? heads[i + 1] : lexemes.size()),
                    lexemes.get(heads[i] + 1).span());
            result.rules.add(new ExtendedRule((Part.Atom) name(lexemes.get(heads[i])), body(cursor)));
        }
    }

    private Part.Choice body(LexemeCursor cursor) {
        try {
            Part.Choice body = choice(cursor, 0);
            if (!cursor.atEnd()) {
                throw cursor.expected("an element or /");
            }
            return body;
        } catch (Unreadable fault) {
            cursor.report(fault, result.findings);
            return cursor.unreadableBody();
        }
    }

    private Part.Choice choice(LexemeCursor cursor, int depth) {
        Nesting.check(depth, cursor.last());
        List<Part> alternatives = new ArrayList<>();
        // Older RFCs have a bar.
        do {
            List<Part> parts = new ArrayList<>();
            do {
                parts.add(repetition(cursor, depth));
            } while (!cursor.atEnd()
                    && !(cursor.peek().is(Lexeme.Type.MARK)
                            && "/|)]".contains(cursor.peek().text())));
            alternatives.add(LexemeCursor.sequence(parts, cursor.last()));
        } while (cursor.accept("/") || cursor.accept("|"));
        return new Part.Choice(alternatives, LexemeCursor.spanOf(alternatives));
    }

    private Part repetition(LexemeCursor cursor, int depth) {
        Lexeme count = cursor.peek();
        if (!cursor.accept(Lexeme.Type.NUMBER)) {
            return element(cursor, depth);
        }
        Part body = element(cursor, depth);
        Span span = count.span().to(body.span());
        String[] bounds = count.text().split("[*#]", -1);
        int least = bounds[0].isEmpty() ? 0 : CharacterRules.number(bounds[0], 10, MOST_REPEATS, count.span());
        int most = bounds.length == 1
                ? least
                : bounds[1].isEmpty()
                        ? Part.Repetition.UNBOUNDED
                        : CharacterRules.number(bounds[1], 10, MOST_REPEATS, count.span());
        Part.Repetition plain = CharacterRules.counted(body, least, most, span);
        if (!count.text().contains("#") || most == 0) {
            return plain;
        }
        // The element stands twice in a list, so lists inside lists would double at each level.
        Limit.WORD_LENGTH.check(body.atoms().size());
        Part space = new Part.Repetition(core("wsp", "OWS", count.span()), 0, Part.Repetition.UNBOUNDED, count.span());
        Part next = new Part.Sequence(List.of(space, result.string(",", "\",\"", count.span()), space, body), span);
        Part list = new Part.Sequence(
                List.of(
                        body,
                        new Part.Repetition(
                                next,
                                Math.max(0, least - 1),
                                most == Part.Repetition.UNBOUNDED ? most : most - 1,
                                span)),
                span);
        return least == 0 ? new Part.Repetition(list, 0, 1, span) : list;
    }

    private Part element(LexemeCursor cursor, int depth) {
        Lexeme first = cursor.peek();
        if (cursor.accept("(") || cursor.accept("[")) {
            Part.Choice inner = choice(cursor, depth + 1);
            cursor.close(first, first.is("(") ? ")" : "]");
            Span span = first.span().to(cursor.last());
            return first.is("(") ? new Part.Choice(inner.parts(), span) : new Part.Repetition(inner, 0, 1, span);
        }
        return switch (first.type()) {
            case NAME -> name(cursor.next());
            case STRING -> string(cursor.next());
            case CHARACTERS -> codes(cursor.next());
            case PROSE -> CharacterRules.prose(cursor.next());
            default -> throw cursor.expected("a name, a string in double quotes, a value such as %x41 or a bracket");
        };
    }

    private Part name(Lexeme name) {
        String key = key(name.text());
        String own = defined.get(key);
        if (own != null) {
            return name.as(Part.Atom.Sort.NONTERMINAL, own);
        }
        if (key.equals("lwsp")) {
            Part space = core("wsp", "WSP", name.span());
            Part folded = new Part.Sequence(List.of(core("crlf", "CRLF", name.span()), space), name.span());
            return new Part.Repetition(
                    new Part.Choice(List.of(space, folded), name.span()), 0, Part.Repetition.UNBOUNDED, name.span());
        }
        return CORE.containsKey(key) || key.equals("crlf")
                ? core(key, name.text(), name.span())
                : name.as(Part.Atom.Sort.TOKEN, undefined.computeIfAbsent(key, unused -> name.text()));
    }

    private Part core(String key, String label, Span span) {
        String pairs = CORE.get(key);
        if (pairs == null) {
            return result.literal(List.of(CodePoints.of('\r'), CodePoints.of('\n')), label, span);
        }
        CodePoints set = CodePoints.NONE;
        for (int i = 0; i < pairs.length(); i += 2) {
            set = set.or(CodePoints.range(pairs.charAt(i), pairs.charAt(i + 1)));
        }
        return result.literal(List.of(set), label, span);
    }

    private Part string(Lexeme string) {
        String text = string.text();
        boolean keepsCase = key(text).startsWith("%s");
        List<CodePoints> row = text.substring(text.indexOf('"') + 1, text.length() - 1)
                .codePoints()
                .mapToObj(letter -> keepsCase || letter > 'z'
                        ? CodePoints.of(letter)
                        : CodePoints.of(Character.toLowerCase(letter)).or(CodePoints.of(Character.toUpperCase(letter))))
                .toList();
        return result.literal(row, text, string.span());
    }

    private Part codes(Lexeme value) {
        char base = key(value.text()).charAt(1);
        int radix = base == 'x' ? 16 : base == 'd' ? 10 : 2;
        String digits = value.text().substring(2);
        if (!digits.matches("\\w++(?:-\\w++|(?:\\.\\w++)*+)")) {
            throw Unreadable.at(
                    value.span(), "Expected a value such as %x41, a range such as %x41-5A or a row such as %x41.42.");
        }
        int[] codes = Arrays.stream(digits.split("[-.]"))
                .mapToInt(code -> CharacterRules.number(code, radix, Character.MAX_CODE_POINT, value.span()))
                .toArray();
        List<CodePoints> row = digits.contains("-")
                ? List.of(CharacterRules.range(codes[0], codes[1], value.span()))
                : Arrays.stream(codes).mapToObj(CodePoints::of).toList();
        return result.literal(row, value.text(), value.span());
    }
}
