package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Cursor;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;

/** Moves that only read: {@code p -> q : a, b}. */
final class FiniteDialect implements Dialect {
    @Override
    public List<Label> readLabels(Cursor cursor, Symbols symbols) {
        List<Token> whole = cursor.rest();
        List<Label> labels = new ArrayList<>();
        try {
            do {
                symbols.read(cursor).forEach(symbol -> labels.add(Label.of(symbol)));
            } while (cursor.accept(","));
            cursor.expectEnd("a comma between symbols, as in a, b or [0-9]");
        } catch (Unreadable fault) {
            throw LabelRepairs.offered(fault, cursor, whole);
        }
        return labels;
    }

    @Override
    public Target readTarget(Cursor cursor, Symbols symbols) {
        return new Target(cursor.name("a state"), Effect.Empty.NONE);
    }

    @Override
    public String printEffect(Effect effect, MachineStyle style) {
        return "";
    }

    @Override
    public String printTarget(Move move, Form form, MachineStyle style) {
        return style.state(move.to());
    }

    @Override
    public String example() {
        return "p -> q : a";
    }
}
