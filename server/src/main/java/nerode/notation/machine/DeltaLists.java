package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Fix;
import nerode.notation.line.Line;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.text.Edit;

/** Books print δ as a sentence: {@code δ(p, a) = q, δ(p, b) = p.} That is an error, with a fix. */
final class DeltaLists {
    private DeltaLists() {}

    /** The fault of a δ line, in better words if the line is such a sentence. */
    static Unreadable explained(Unreadable fault, Line line) {
        List<Token> tokens = line.tokens();
        List<Edit> edits = new ArrayList<>();
        for (int at = 2; at < tokens.size(); at++) {
            if (MoveLines.opensDelta(tokens.subList(at, tokens.size()))) {
                Token last = tokens.get(isPunctuation(tokens.get(at - 1)) ? at - 2 : at - 1);
                edits.add(new Edit(
                        last.span().gapTo(tokens.get(at).span()), line.source().lineEnding() + line.indent()));
            }
        }
        boolean several = !edits.isEmpty();
        Token end = tokens.get(tokens.size() - 1);
        if (isPunctuation(end)
                && (several || fault.problem().span().start() >= end.span().start())) {
            edits.add(Edit.delete(end.span()));
        }
        if (edits.isEmpty()) {
            return fault;
        }
        return several
                ? Unreadable.at(
                        Token.spanOf(tokens),
                        "Expected one δ on a line.",
                        Fix.of("Put each δ on a line of its own", edits))
                : new Unreadable(fault.problem().fixedBy(Fix.of("Remove " + end.text(), edits)));
    }

    private static boolean isPunctuation(Token token) {
        return token.is(",") || token.is(";") || token.is(".");
    }
}
