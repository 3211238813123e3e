package nerode.notation.yacc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import nerode.notation.foreign.Escapes;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.LexemeCursor;
import nerode.notation.line.Typos;
import nerode.notation.line.Unreadable;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.parsing.Associativity;
import nerode.theory.parsing.ParserKind;

/** Reads the declarations of a yacc file. Symbols stay as they are written, since an alias may be declared later. */
final class YaccDeclarations {
    record Level(Associativity associativity, List<Lexeme> symbols, Span keyword, Span span) {}

    /** Those that do not bear on the grammar, with byacc's. */
    private static final Set<String> OTHERS = Set.of(
            "%code",
            "%debug",
            "%defines",
            "%destructor",
            "%error-verbose",
            "%file-prefix",
            "%fixed-output-files",
            "%header",
            "%ident",
            "%initial-action",
            "%language",
            "%lex-param",
            "%locations",
            "%name-prefix",
            "%no-lines",
            "%nondeterministic-parser",
            "%output",
            "%param",
            "%parse-param",
            "%printer",
            "%pure-parser",
            "%require",
            "%skeleton",
            "%token-table",
            "%union",
            "%verbose",
            "%yacc");

    private static final List<String> COMMON = List.of(
            "%token", "%type", "%left", "%right", "%nonassoc", "%precedence", "%start", "%expect", "%union", "%define");

    final List<Lexeme> tokens = new ArrayList<>();
    final List<Lexeme> nonterminals = new ArrayList<>();
    final List<Lexeme> typed = new ArrayList<>();
    final List<Lexeme> mentions = new ArrayList<>();
    final List<Lexeme> starts = new ArrayList<>();
    final List<Level> levels = new ArrayList<>();
    /** From the key of each alias to that of its token. */
    final Map<String, String> aliases = new HashMap<>();
    /** The key of the token that ends the input. */
    String end = "YYEOF";

    OptionalInt expectedShiftReduce = OptionalInt.empty();
    OptionalInt expectedReduceReduce = OptionalInt.empty();
    boolean isGlr;
    boolean hasDefaultPrecedence = true;
    ParserKind lrType = ParserKind.LALR;
    Optional<Span> lrTypeValue = Optional.empty();

    private final Findings findings;

    YaccDeclarations(Findings findings) {
        this.findings = findings;
    }

    /** The same for all spellings of one symbol. */
    String keyOf(Lexeme symbol) {
        String key = literalKey(symbol);
        return switch (key) {
            case "YYerror" -> "error";
            case "YYEOF" -> end;
            default -> aliases.getOrDefault(key, key);
        };
    }

    private static String literalKey(Lexeme symbol) {
        return symbol.text().startsWith("'") ? Escapes.decoded(symbol.text()) : symbol.text();
    }

    static boolean isSymbol(Lexeme lexeme) {
        return lexeme.is(Lexeme.Type.NAME) || lexeme.is(Lexeme.Type.STRING);
    }

    /** Bison takes {@code %pure_parser} for {@code %pure-parser}. */
    static String spelled(Lexeme directive) {
        return directive.text().replace('_', '-');
    }

    void read(Lexeme directive, List<Lexeme> arguments) {
        LexemeCursor cursor = new LexemeCursor(arguments, directive.span());
        try {
            switch (spelled(directive)) {
                case "%token", "%term" -> tokens.addAll(symbols(cursor, true));
                case "%nterm" -> nonterminals.addAll(symbols(cursor, false));
                case "%type" -> typed.addAll(symbols(cursor, false));
                case "%start" -> starts.addAll(symbols(cursor, false));
                case "%left" -> level(Associativity.LEFT, directive, cursor);
                case "%right" -> level(Associativity.RIGHT, directive, cursor);
                case "%nonassoc", "%binary" -> level(Associativity.NONASSOC, directive, cursor);
                case "%precedence" -> level(Associativity.PRECEDENCE, directive, cursor);
                case "%expect" -> expectedShiftReduce = OptionalInt.of(number(cursor));
                case "%expect-rr" -> expectedReduceReduce = OptionalInt.of(number(cursor));
                case "%glr-parser" -> isGlr = true;
                case "%default-prec" -> hasDefaultPrecedence = true;
                case "%no-default-prec" -> hasDefaultPrecedence = false;
                case "%define" -> define(cursor);
                case "%destructor", "%printer" ->
                    arguments.stream().filter(YaccDeclarations::isSymbol).forEach(mentions::add);
                default -> other(directive, cursor);
            }
        } catch (Unreadable fault) {
            cursor.report(fault, findings);
        }
    }

    private void other(Lexeme directive, LexemeCursor cursor) {
        isGlr |= directive.is("%skeleton") && cursor.peek().text().contains("glr");
        if (!OTHERS.contains(spelled(directive))) {
            Optional<String> meant = new Typos(COMMON).nearest(directive.text());
            findings.report(Problem.of(
                            Code.UNCLEAR_NOTATION,
                            directive.span(),
                            "Bison has no declaration " + English.clipped(directive.text()) + ", so it is passed over.")
                    .about(directive.text())
                    .fixedBy(meant.map(name -> Fix.replace(directive.span(), name)).stream()
                            .toList()));
        }
    }

    /** The names before a fault still count. */
    private List<Lexeme> symbols(LexemeCursor cursor, boolean takesAliases) {
        List<Lexeme> symbols = new ArrayList<>();
        while (!cursor.atEnd()) {
            if (isSymbol(cursor.peek())) {
                Lexeme symbol = cursor.next();
                symbols.add(symbol);
                if (cursor.peek().is(Lexeme.Type.NUMBER) && number(cursor) == 0) {
                    end = literalKey(symbol);
                }
                if (takesAliases
                        && cursor.peek().text().startsWith("\"")
                        && !symbol.text().startsWith("\"")) {
                    mentions.add(cursor.peek());
                    aliases.putIfAbsent(cursor.next().text(), literalKey(symbol));
                }
            } else if (!cursor.accept(Lexeme.Type.TAG) && !cursor.accept(",") && !cursor.accept(";")) {
                cursor.report(cursor.expected("the name of a symbol"), findings);
                break;
            }
        }
        return symbols;
    }

    private void level(Associativity associativity, Lexeme directive, LexemeCursor cursor) {
        List<Lexeme> symbols = symbols(cursor, false);
        levels.add(new Level(
                associativity, symbols, directive.span(), directive.span().to(cursor.last())));
    }

    private static int number(LexemeCursor cursor) {
        if (!cursor.peek().is(Lexeme.Type.NUMBER)) {
            throw cursor.expected("a number");
        }
        String digits = cursor.next().text().toLowerCase(Locale.ROOT);
        if (digits.length() > 9) {
            return Integer.MAX_VALUE;
        }
        return digits.startsWith("0x") ? Integer.parseInt(digits.substring(2), 16) : Integer.parseInt(digits);
    }

    private void define(LexemeCursor cursor) {
        if (cursor.accept("lr.type")) {
            lrType = switch (cursor.peek().text().replaceAll("[\"{} ]", "")) {
                case "lalr" -> ParserKind.LALR;
                case "ielr" -> ParserKind.IELR;
                case "canonical-lr" -> ParserKind.CANONICAL_LR;
                default -> throw cursor.expected("lalr, ielr or canonical-lr");
            };
            lrTypeValue = Optional.of(cursor.peek().span());
        }
    }
}
