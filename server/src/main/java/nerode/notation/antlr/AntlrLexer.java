package nerode.notation.antlr;

import java.util.regex.Pattern;
import nerode.notation.foreign.Findings;
import nerode.notation.foreign.Lexeme;
import nerode.notation.foreign.TextScanner;
import nerode.text.Span;

/** Cuts an ANTLR grammar into lexemes. */
final class AntlrLexer extends TextScanner {
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}\\p{M}_·]*+");
    private static final Pattern NUMBER = Pattern.compile("[0-9]++");
    private static final Pattern PAIR = Pattern.compile("::|\\+=|->|\\.\\.");
    private static final Pattern OPTIONS = Pattern.compile("<(?:[^>'{\\n]|'[^'\\n]*+'|\\{[^}\\n]*+})*+>");
    private static final Pattern RESUMPTION =
            Pattern.compile("(?m)^(?:[ \\t]*+(?:\\|(?![|=])|;[ \\t]*+$)|(?!default\\b)\\p{L}\\w*+\\s*+:(?!:))");

    /** Square brackets hold a set of characters in a lexer rule, and arguments elsewhere. */
    private boolean inLexerRule;

    private String head = "";
    private boolean isBetweenRules = true;

    AntlrLexer(String text, Findings findings) {
        super(text, findings);
    }

    @Override
    protected void scan(char first) {
        if (first == '{') {
            takeCode(endOfNested('{', '}'), RESUMPTION);
        } else if (first == '\'') {
            takeQuoted(Lexeme.Type.STRING, first, true);
        } else if (first == '[') {
            brackets();
        } else if (take(Lexeme.Type.NAME, NAME)) {
            String name = lexemes.get(lexemes.size() - 1).text();
            head = name.equals("options") ? head : name;
        } else if (!skipSlashedComment()
                && !take(Lexeme.Type.NUMBER, NUMBER)
                && !take(Lexeme.Type.MARK, PAIR)
                && !take(Lexeme.Type.TAG, OPTIONS)) {
            boolean followsName =
                    !lexemes.isEmpty() && lexemes.get(lexemes.size() - 1).is(Lexeme.Type.NAME);
            if (first == ':' && (isBetweenRules || followsName)) {
                inLexerRule = !head.isEmpty() && AntlrFile.isTokenName(head);
            }
            isBetweenRules = first == ';' || (isBetweenRules && first != ':');
            inLexerRule &= first != ';';
            takeMark();
        }
    }

    private void brackets() {
        int end = inLexerRule ? -1 : endOfNested('[', ']');
        if (end < 0) {
            takeQuoted(Lexeme.Type.CHARACTERS, ']', true);
        } else {
            findings.landmarks().code().add(new Span(at, end));
            take(Lexeme.Type.TAG, end);
        }
    }

    private int endOfNested(char opener, char closer) {
        int depth = 0;
        for (int i = at; i < text.length(); i = text.charAt(i) == '\\' ? i + 2 : afterOpaque(i)) {
            if (text.charAt(i) == opener) {
                depth++;
            } else if (text.charAt(i) == closer && --depth == 0) {
                return i + 1;
            }
        }
        return -1;
    }
}
