package nerode.notation.line;

import java.util.List;
import nerode.notation.line.Token.Sort;

/** Names in brackets, whose spacing does not matter. */
public final class Brackets {
    private Brackets() {}

    /** How many tokens run from an opening square bracket to its partner; 0 if it has none. */
    public static int squareLength(List<Token> tokens) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            depth += tokens.get(i).is("[") ? 1 : tokens.get(i).is("]") ? -1 : 0;
            if (depth <= 0) {
                return i == 0 ? 0 : i + 1;
            }
        }
        return 0;
    }

    /** {@code [q0, q1]} is {@code [q0,q1]}; only a space between two words is kept. */
    public static String squareName(List<Token> tokens) {
        StringBuilder name = new StringBuilder();
        boolean afterWord = false;
        for (Token token : tokens) {
            boolean word = token.is(Sort.WORD);
            name.append(word && afterWord ? " " : "");
            name.append(token.is(Sort.QUOTED) ? Quoting.quoted(token.text()) : token.text());
            afterWord = word;
        }
        return name.toString();
    }

    public static boolean opensAngle(Token token) {
        return token.is("<") || token.is("⟨") || token.is("〈");
    }

    public static boolean closesAngle(Token token) {
        return token.is(">") || token.is("⟩") || token.is("〉");
    }

    /** How many tokens run from an opening angle bracket to the next closing one; 0 if they hold no name. */
    public static int angleLength(List<Token> tokens) {
        if (tokens.isEmpty() || !opensAngle(tokens.get(0))) {
            return 0;
        }
        for (int i = 1; i < tokens.size() && !opensAngle(tokens.get(i)); i++) {
            if (closesAngle(tokens.get(i))) {
                return i == 1 ? 0 : i + 1;
            }
        }
        return 0;
    }

    /** {@code ⟨noun  phrase⟩} is {@code <noun phrase>}. */
    public static String angleName(List<Token> tokens) {
        return "<" + Token.textOf(tokens.subList(1, tokens.size() - 1)) + ">";
    }
}
