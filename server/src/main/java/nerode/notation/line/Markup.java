package nerode.notation.line;

import java.util.List;
import java.util.regex.Pattern;
import nerode.notation.line.Token.Sort;

/**
 * How far a block is LaTeX source. A backslash, {@code $} and {@code &} are symbols like any other until a command
 * shows that it is.
 *
 * @param backslashIsSymbol whether the block declares or quotes one, so that nothing is a command
 * @param dollars whether {@code $} only opens and closes mathematics
 */
record Markup(boolean latex, boolean backslashIsSymbol, boolean dollars, Ampersand ampersand) {
    enum Ampersand {
        SYMBOL,
        ALIGNS,
        PARTS_CELLS
    }

    private static final Pattern SUBSCRIPT = Pattern.compile("[\\p{L}\\p{N}]_\\{[\\p{L}\\p{N}, ]++}");
    private static final Pattern ESCAPE = Pattern.compile("\\\\[{$#]|\\\\\\(.*\\\\\\)");
    private static final Pattern ENDED_ROW = Pattern.compile("&.*\\\\\\\\\\h*$");
    private static final Pattern DOLLAR = Pattern.compile("(?<!\\\\)\\$");
    private static final Pattern OPENS_WITH_MATHS = Pattern.compile("^[\\h|&*•-]*+(?:\\(?\\d++[.)]\\h*+)?\\$.*\\$");
    private static final Pattern ENCLOSES_MARKUP = Pattern.compile("(?<![\\\\\\p{L}])\\$[^\\h,)/;$][^$]*+\\$");
    private static final Pattern ALIGNED_SIGN =
            Pattern.compile("&\\h*+(?:=|-+>|→|::=|\\\\(?:to|(?:long)?[rR]ightarrow)\\b)|(?:=|→|->|\\\\to|arrow)\\h*+&");

    /** @param lines the definition's, without any folding */
    static Markup of(List<Line> lines, Kind kind, boolean backslashIsSymbol) {
        List<String> codes = lines.stream().map(Markup::unquoted).toList();
        boolean wrapped = isWrapped(lines, kind);
        boolean latex = !backslashIsSymbol
                && (wrapped
                        || lines.stream().anyMatch(Markup::hasCommand)
                        || any(codes, SUBSCRIPT)
                        || (kind != Kind.GRAMMAR && any(codes, ESCAPE))
                        || any(codes, ENDED_ROW));
        if (!latex) {
            return new Markup(false, backslashIsSymbol, false, Ampersand.SYMBOL);
        }
        return new Markup(true, false, wrapped || dollarsDelimit(codes), ampersand(codes, kind));
    }

    /** Whether it is cut from a document, so that % and ~ mean what LaTeX says. */
    boolean isWholeSource() {
        return dollars || ampersand != Ampersand.SYMBOL;
    }

    private static boolean any(List<String> codes, Pattern pattern) {
        return codes.stream().anyMatch(code -> pattern.matcher(code).find());
    }

    private static String unquoted(Line line) {
        return Token.textOf(line.tokens().stream()
                .map(token -> token.is(Sort.QUOTED) ? new Token(Sort.WORD, "q", token.span(), token.spaced()) : token)
                .toList());
    }

    /** {@code \epsilon} is no sign of LaTeX, since the plain notation has it, and {@code \not.} may begin a λ-term. */
    static boolean hasCommand(Line line) {
        List<Token> tokens = line.tokens();
        for (int i = 1; i < tokens.size(); i++) {
            Token word = tokens.get(i);
            if (tokens.get(i - 1).is("\\") && word.is(Sort.WORD) && !word.spaced()) {
                String name = LatexCommands.nameAt(word.text(), 0, word.text().length());
                if (name.length() > 1
                        && !List.of("epsilon", "not", "mod").contains(name)
                        && LatexCommands.named(name).isPresent()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A first statement between dollars has no other reading, as a later rule such as {@code $A -> B$} has. */
    private static boolean isWrapped(List<Line> lines, Kind kind) {
        if (!kind.isMachine() && kind != Kind.GRAMMAR) {
            return false;
        }
        return lines.stream()
                .filter(line -> Kind.withKeyword(line.keyword()).isEmpty())
                .limit(kind == Kind.GRAMMAR ? 1 : Long.MAX_VALUE)
                .map(Markup::unquoted)
                .anyMatch(code -> code.equals("$$")
                        || code.matches("\\\\[(\\[].*")
                        || (OPENS_WITH_MATHS.matcher(code).find() && count(code) % 2 == 0));
    }

    private static long count(String code) {
        return DOLLAR.matcher(code).results().count();
    }

    /** The bottom of a stack is often a bare {@code $}, which neither opens a line nor encloses a command. */
    private static boolean dollarsDelimit(List<String> codes) {
        return codes.stream()
                .anyMatch(code -> code.startsWith("$$")
                        || (code.startsWith("$") && count(code) == 1 && code.contains("\\begin"))
                        || (count(code) % 2 == 0
                                && (OPENS_WITH_MATHS.matcher(code).find()
                                        || ENCLOSES_MARKUP
                                                .matcher(code)
                                                .results()
                                                .anyMatch(found -> found.group().matches(".*[\\\\_^].*")))));
    }

    private static Ampersand ampersand(List<String> codes, Kind kind) {
        boolean environment = codes.stream().anyMatch(code -> code.contains("\\begin"));
        if (kind == Kind.GRAMMAR || kind.isOneLine()) {
            boolean leads = codes.stream().anyMatch(code -> code.startsWith("&"));
            return environment || leads || any(codes, ALIGNED_SIGN) ? Ampersand.ALIGNS : Ampersand.SYMBOL;
        }
        List<String> rows = codes.stream().filter(code -> code.contains("&")).toList();
        boolean tabular = codes.stream().anyMatch(code -> code.contains("{tabular}") || code.contains("\\hline"));
        if (!tabular && (any(rows, ALIGNED_SIGN) || codes.stream().anyMatch(code -> code.contains("{align")))) {
            return Ampersand.ALIGNS;
        }
        return environment || rows.stream().filter(row -> !row.contains(":")).count() > 1
                ? Ampersand.PARTS_CELLS
                : Ampersand.SYMBOL;
    }
}
