package nerode.notation.ebnf;

import java.util.regex.Pattern;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.TextScanner;

/** Cuts ABNF into lexemes. */
final class AbnfLexer extends TextScanner {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][-\\w]*+");
    private static final Pattern COUNT = Pattern.compile("[0-9]*+[*#][0-9]*+|[0-9]++");
    private static final Pattern CODES = Pattern.compile("(?i)%(?:x[-.0-9a-f]++|d[-.0-9]++|b[-.01]++)");
    private static final Pattern CASED = Pattern.compile("(?i)%[si]\"[^\"\\r\\n]*+\"");
    private static final Pattern SIGN = Pattern.compile("=/?");

    AbnfLexer(String text, Findings findings) {
        super(text, findings);
    }

    @Override
    protected void scan(char first) {
        if (first == ';') {
            skipComment(endOfLine(at));
        } else if (first == '"') {
            takeQuoted(Lexeme.Type.STRING, '"', false);
        } else if (first == '<') {
            prose();
        } else if (!take(Lexeme.Type.NAME, NAME)
                && !take(Lexeme.Type.NUMBER, COUNT)
                && !take(Lexeme.Type.CHARACTERS, CODES)
                && !take(Lexeme.Type.STRING, CASED)
                && !take(Lexeme.Type.MARK, SIGN)) {
            takeMark();
        }
    }

    /** RFCs wrap it over lines, though their standard does not. */
    private void prose() {
        int closer = text.indexOf('>', at);
        if (closer > endOfLine(at)
                && closer - at < 500
                && !text.substring(at + 1, closer).matches("(?s).*[=<].*")) {
            take(Lexeme.Type.PROSE, closer + 1);
        } else {
            takeQuoted(Lexeme.Type.PROSE, '>', false);
        }
    }
}
