package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import nerode.notation.line.Brackets;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;

/** The names that a grammar defines or declares, which decide how its right sides are split. */
final class Vocabulary {
    /** No name in square brackets is looked for beyond this, so that a line of brackets is read in linear time. */
    private static final int SPARE_TOKENS = 16;

    private final Set<String> nonterminals;
    private final Set<String> terminals;
    private final Set<Long> commasInSquareNames = new HashSet<>();
    private final boolean hasBracketedNames;
    private final int longest;

    Vocabulary(Set<String> nonterminals, Set<String> terminals) {
        this.nonterminals = nonterminals;
        this.terminals = terminals;
        this.hasBracketedNames = nonterminals.stream().anyMatch(LeftSide::isBracketed);
        nonterminals.stream()
                .filter(name -> name.startsWith("["))
                .forEach(name -> commasInSquareNames.add(commas(name)));
        this.longest = Stream.concat(nonterminals.stream(), terminals.stream())
                .mapToInt(String::length)
                .max()
                .orElse(1);
    }

    boolean defines(String name) {
        return nonterminals.contains(name);
    }

    boolean declares(String name) {
        return terminals.contains(name);
    }

    boolean knows(String name) {
        return defines(name) || declares(name);
    }

    /** The length of the longest name. */
    int longest() {
        return longest;
    }

    Set<String> nonterminals() {
        return nonterminals;
    }

    /** Makes one token of each name in brackets that is, or is plainly meant as, a nonterminal. */
    List<Token> withBracketedNames(List<Token> tokens) {
        if (!hasBracketedNames) {
            return tokens;
        }
        List<Token> grouped = new ArrayList<>();
        for (int at = 0; at < tokens.size(); ) {
            List<Token> rest = tokens.subList(at, tokens.size());
            int length = Math.max(angleNameLength(rest), squareNameLength(rest));
            if (length == 0) {
                grouped.add(tokens.get(at++));
                continue;
            }
            List<Token> name = rest.subList(0, length);
            grouped.add(new Token(
                    Sort.BRACKETED,
                    LeftSide.name(name).orElseThrow(),
                    Token.spanOf(name),
                    name.get(0).spaced()));
            at += length;
        }
        return grouped;
    }

    private int angleNameLength(List<Token> rest) {
        int length = Brackets.angleLength(rest);
        if (length == 0 || defines(Brackets.angleName(rest.subList(0, length)))) {
            return length;
        }
        return Brackets.angleWordLength(rest);
    }

    private int squareNameLength(List<Token> rest) {
        if (commasInSquareNames.isEmpty() || !rest.get(0).is("[")) {
            return 0;
        }
        int length = Brackets.squareLength(rest.subList(0, Math.min(rest.size(), longest + SPARE_TOKENS)));
        String name = Brackets.squareName(rest.subList(0, length));
        boolean likeTheOthers =
                commas(name) > 0 && commasInSquareNames.contains(commas(name)) && name.lastIndexOf('[') == 0;
        return defines(name) || likeTheOthers ? length : 0;
    }

    private static long commas(String name) {
        return name.chars().filter(c -> c == ',').count();
    }
}
