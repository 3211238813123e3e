package nerode.notation.machine;

import java.util.List;
import java.util.regex.Pattern;
import nerode.notation.line.Characters;
import nerode.notation.line.Cursor;
import nerode.notation.line.Fix;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.notation.machine.Declaration.Role;
import nerode.text.Edit;
import nerode.text.Span;

/**
 * Declarations that are worded as a phrase, such as {@code final states p q} or {@code accept empty stack}. They are
 * refused, since their words would pass for states or symbols.
 */
final class Phrasing {
    /** No phrase has more words after its keyword. */
    static final int LONGEST = 6;

    private static final Pattern WAY_OF_ACCEPTING = Pattern.compile(
            "(?:(?:by|on|with) )?(?:final state and )?empty stack|(?:by|on|with) (?:final state|halt|halting)");

    private Phrasing() {}

    /** @param words what follows the keyword */
    static boolean isPhrase(Role role, List<Token> words) {
        return opensWithNoun(role, words) || isWayOfAccepting(role, words);
    }

    /** @param rest at the end of the keyword */
    static void refuse(Role role, Kind kind, Line line, Cursor rest) {
        rest.skipDeclarationSign();
        List<Token> words = rest.rest();
        if (opensWithNoun(role, words)) {
            Token keyword = line.tokens().get(0);
            Token noun = words.get(0);
            Span idle = new Span(keyword.span().end(), noun.span().end());
            throw rest.expected(
                    "only the " + (role == Role.STACK || role == Role.TAPE ? "symbols" : "names") + " after "
                            + keyword.text(),
                    Fix.of("Remove " + noun.text(), Edit.delete(idle)));
        }
        if (!isWayOfAccepting(role, words)) {
            return;
        }
        Span span = Token.spanOf(line.tokens());
        String mode = Characters.lowered(Token.textOf(words)).replaceFirst("^(?:by|on|with) ", "");
        if (kind.isPushdown() && Declarations.MODES.containsKey(mode)) {
            throw Unreadable.at(
                    span,
                    "Expected accept by " + mode + ", or the final states.",
                    Fix.replace(span, "accept by " + mode));
        }
        throw Unreadable.at(
                span,
                "Expected the final states. Only a pushdown machine has a choice of how it accepts: by final state or by empty stack.");
    }

    /** Alone, or before a comma, the word {@code state} is a state's name. */
    private static boolean opensWithNoun(Role role, List<Token> words) {
        String first = words.isEmpty() ? "" : words.get(0).keyword();
        return switch (role) {
            case STACK, TAPE -> first.equals("alphabet");
            case START, FINAL, REJECT ->
                (first.equals("state") || first.equals("states"))
                        && words.size() > 1
                        && !words.get(1).is(",");
            default -> false;
        };
    }

    private static boolean isWayOfAccepting(Role role, List<Token> words) {
        return role == Role.FINAL
                && words.size() <= LONGEST
                && words.stream().allMatch(token -> token.is(Token.Sort.WORD))
                && WAY_OF_ACCEPTING
                        .matcher(Characters.lowered(Token.textOf(words)))
                        .matches();
    }
}
