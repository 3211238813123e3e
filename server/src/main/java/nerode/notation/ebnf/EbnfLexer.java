package nerode.notation.ebnf;

import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.TextScanner;

/** Cuts EBNF into lexemes, in one dialect. */
final class EbnfLexer extends TextScanner {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_](?:[\\p{L}\\p{N}\\p{M}_]|-(?=[\\p{L}\\p{N}]))*+");
    private static final Pattern PRIMED_NAME = Pattern.compile(NAME.pattern() + "['′]*+");
    private static final Pattern CHEVRONS = Pattern.compile("[<⟨][\\p{L}\\p{N}_][^<>⟨⟩|\"\\n]{0,80}+(?<! )[>⟩]");
    private static final Pattern NUMBER = Pattern.compile("[0-9]++");
    private static final Pattern CODE = Pattern.compile("(?:#x|U\\+|0x)\\p{XDigit}{1,8}+");
    private static final Pattern MARK = Pattern.compile("::=|:=|-->|->|\\.\\.\\.?|<<|>>|==|\\\\\\\\");
    private static final Pattern BARE_MARK =
            Pattern.compile("::=|:=|-->|->|\\.\\.\\.?|[<>=!]=|<>|&&|(?<=\\s)(?:\\+\\+|--|\\*\\*)(?=\\s)");
    private static final Pattern INSTRUCTION = Pattern.compile("<\\?[^\\n]{0,200}?\\?>");
    /** The W3C's numbers of rules, and its constraints. */
    private static final Pattern ASIDE = Pattern.compile(
            "(?m)(?<=^\\h{0,20})\\[[0-9]+[a-z]?](?=\\s*+[\\p{L}_<][^\\n]{0,80}?\\s*::=)|\\[\\s*+(?i:wfc|vc|nsc)\\s*+:[^]\\n]*+]");

    /** Words in chevrons that quote something. */
    private static final Pattern DESCRIPTION = Pattern.compile(
            "<\\p{L}++ [^<>\"'\\n]{0,80}+(?:\"(?:\\\\.|[^\"\\n]){0,20}?\"[^<>\"\\n]{0,80}+|'[^'\\n]{0,20}+'[^<>'\\n]{0,80}+){1,9}>");

    private static final Pattern SLASHED = Pattern.compile("/(?![\\s/*])(?:\\\\.|[^/\\\\\\n]){1,200}+/");
    private static final Pattern RANGE = Pattern.compile("([a-z])-([a-z])|([A-Z])-([A-Z])|([0-9])-([0-9])");
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][-\\p{L}\\p{N}_]*+");

    private final EbnfDialect dialect;
    private final Set<String> defined;

    /** Where REx's {@code <?TOKENS?>} stands. */
    OptionalInt lexicalPart = OptionalInt.empty();

    /** @param defined the names that have rules, as far as that is known */
    EbnfLexer(String text, EbnfDialect dialect, Set<String> defined, Findings findings) {
        super(text, findings);
        this.dialect = dialect;
        this.defined = defined;
    }

    @Override
    protected void scan(char first) {
        if (skipsComment(first) || take(Lexeme.Type.CHARACTERS, CODE)) {
            return;
        }
        if ("\"'`“‘".indexOf(first) >= 0) {
            quoted(first);
        } else if (first == '[' && isClass()) {
            take(Lexeme.Type.CHARACTERS, endOfClass());
        } else if (first == '?' && isSpecialSequence()) {
            take(Lexeme.Type.PROSE, text.indexOf('?', at + 1) + 1);
        } else if (first == '/' && !dialect.isBare() && isOperandDue() && endOf(SLASHED) > 0) {
            take(Lexeme.Type.PROSE, SLASHED);
        } else if (first == '<' && !dialect.isBare() && endOf(DESCRIPTION) > 0) {
            take(Lexeme.Type.PROSE, DESCRIPTION);
        } else if (!take(Lexeme.Type.NAME, dialect.hasPrimes() ? PRIMED_NAME : NAME)
                && !take(Lexeme.Type.NAME, CHEVRONS)
                && !take(Lexeme.Type.NUMBER, NUMBER)
                && !take(Lexeme.Type.MARK, dialect.isBare() ? BARE_MARK : MARK)) {
            takeMark();
        }
    }

    private boolean skipsComment(char first) {
        if (isAt("(*") && (!dialect.isBare() || text.indexOf("*)", at + 2) > 0)) {
            nestedComment();
        } else if (first == '#' && endOf(CODE) < 0 && (!dialect.isBare() || isFirstOnLine())) {
            skipComment(endOfLine(at));
        } else if (first == ';' && isFirstOnLine() && charAt(at - 1) != ' ' && charAt(at - 1) != '\t' && isRemark()) {
            skipComment(endOfLine(at));
        } else if (isAt("-- ") && (!dialect.isBare() || isFirstOnLine())) {
            skipComment(endOfLine(at));
        } else if (first == '<' && endOf(INSTRUCTION) > 0) {
            lexicalPart = isAt("<?TOKENS?>") ? OptionalInt.of(at) : lexicalPart;
            skipComment(endOf(INSTRUCTION));
        } else if (first == '[' && endOf(ASIDE) > 0) {
            skipComment(endOf(ASIDE));
        } else {
            return skipSlashedComment();
        }
        return true;
    }

    /** BNF's users borrow the comment of ABNF. */
    private boolean isRemark() {
        String rest = text.substring(at + 1, endOfLine(at)).strip();
        return !rest.isEmpty() && Character.isLetter(rest.charAt(0)) && !rest.contains(dialect.sign());
    }

    private boolean isFirstOnLine() {
        int before = at - 1;
        while (before >= 0 && (charAt(before) == ' ' || charAt(before) == '\t')) {
            before--;
        }
        return before < 0 || charAt(before) == '\n' || charAt(before) == '\r';
    }

    /** ISO's comments nest. Where that leaves one open, it ends at the first closer, as in Pascal. */
    private void nestedComment() {
        int depth = 0;
        int last = text.lastIndexOf("*)");
        for (int i = at; i <= last; i++) {
            if (text.startsWith("(*", i)) {
                depth++;
                i++;
            } else if (text.startsWith("*)", i) && --depth == 0) {
                skipComment(i + 2);
                return;
            }
        }
        skipComment("*)");
    }

    private void quoted(char opener) {
        char closer = opener == '“' ? '”' : opener == '‘' ? '’' : opener;
        String thrice = String.valueOf(opener).repeat(3);
        if (isAt(thrice + opener) || (isAt(thrice) && isSpace(charAt(at + 3)))) {
            // Wirth writes a quote twice, and others write it just once.
            take(Lexeme.Type.STRING, at + (isAt(thrice + opener) ? 4 : 3));
        } else if (dialect.isBare() && endOfQuoted(at, closer, false) < 0) {
            takeMark();
        } else {
            takeQuoted(Lexeme.Type.STRING, closer, dialect.escapes() && opener != '`');
        }
    }

    private int endOfClass() {
        int escaped = endOfQuoted(at, ']', dialect.escapes());
        return escaped < 0 ? endOfQuoted(at, ']', false) : escaped;
    }

    private boolean isClass() {
        int end = endOfClass();
        if (end <= at + 2 || end - at > 2_000) {
            return false;
        }
        String inside = text.substring(at + 1, end - 1);
        if (WORD.matcher(inside)
                .results()
                .anyMatch(word -> defined.contains(word.group())
                        && (word.group().length() > 1 || inside.strip().length() == 1))) {
            return false;
        }
        boolean hasQuote = inside.contains("\"") || inside.contains("'");
        boolean hasSpace = inside.contains(" ");
        if (inside.startsWith("^") || (inside.contains("#x") && !hasSpace) || (inside.contains("\\") && !hasQuote)) {
            return true;
        }
        String singles = RANGE.matcher(inside)
                .replaceAll(range -> range.group().charAt(0) < range.group().charAt(2) ? "\n" : "$0");
        boolean hasRange = singles.contains("\n") && !singles.matches("(?s).*(?:[a-z]{2}|[a-z]\n|\n[a-z]{2}).*");
        boolean isEvident = hasRange
                || inside.matches("(?i)([a-z])\\1")
                || (!dialect.isBare() && inside.matches("[-+*/%=<>!&~.,:;_0-9]+"));
        boolean looksLikeOption = inside.matches("\\s.*\\s|.*(?:\"[^\"]+\"|'[^']+').*") && !hasRange;
        return (isEvident && !(hasQuote && hasSpace) && !inside.startsWith("'") && !inside.startsWith("\""))
                || (dialect.classes() && !looksLikeOption);
    }

    /** ISO's {@code ? words ?} stands where an operand is due, and the mark of an option after one. */
    private boolean isSpecialSequence() {
        int closer = text.indexOf('?', at + 1);
        return closer >= 0 && closer - at <= 1_000 && isOperandDue() && (!dialect.isBare() || closer < endOfLine(at));
    }

    private boolean isOperandDue() {
        if (lexemes.isEmpty()) {
            return false;
        }
        Lexeme before = lexemes.get(lexemes.size() - 1);
        return before.is(Lexeme.Type.MARK) && (before.is(dialect.sign()) || "|,([{-".contains(before.text()));
    }
}
