package nerode.notation.line;

import java.util.List;
import nerode.notation.line.Token.Sort;

/** Names in brackets, whose spacing does not matter. */
public final class Brackets {
    private static final int LONGEST_TUPLE = 256;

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

    /** How many tokens make a name such as {@code [p,Z,q]}, where brackets could also be symbols; 0 if none do. */
    public static int tupleLength(List<Token> tokens) {
        if (tokens.size() < 2
                || !tokens.get(0).is("[")
                || !(tokens.get(1).is(Sort.WORD) || tokens.get(1).is(Sort.QUOTED))) {
            return 0;
        }
        int length = squareLength(tokens.subList(0, Math.min(tokens.size(), LONGEST_TUPLE)));
        List<Token> name = tokens.subList(0, length);
        boolean listed = name.stream().anyMatch(token -> token.is(","))
                && name.stream()
                        .allMatch(token -> token.is(Sort.WORD)
                                || token.is(Sort.QUOTED)
                                || (token.is(Sort.MARK) && !"()/;".contains(token.text())));
        return listed ? length : 0;
    }

    /** How many tokens make something like {@code <a word>}, which is plainly meant as a name; 0 if none do. */
    public static int angleWordLength(List<Token> tokens) {
        int length = angleLength(tokens);
        boolean word = length > 0
                && tokens.get(1).is(Sort.WORD)
                && !tokens.get(1).spaced()
                && !tokens.get(length - 1).spaced()
                && tokens.subList(1, length - 1).stream()
                        .allMatch(token -> token.is(Sort.WORD) || token.is("-") || token.is("."));
        return word ? length : 0;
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
