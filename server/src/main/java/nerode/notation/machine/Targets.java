package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Cursor;
import nerode.notation.line.Empties;
import nerode.notation.machine.Dialect.Target;

/** Reads where δ or a table's cell leads: nowhere, to one target, or to a set of them. */
final class Targets {
    private Targets() {}

    static List<Target> read(Cursor cursor, Dialect dialect, Symbols symbols) {
        if (Empties.isSet(cursor.rest())) {
            return List.of();
        }
        boolean braced = cursor.accept("{");
        List<Target> targets = new ArrayList<>();
        do {
            targets.add(dialect.readTarget(cursor, symbols));
        } while (cursor.accept(","));
        if (braced) {
            cursor.expect("}", "a comma or }");
        }
        cursor.expectEnd(braced ? "nothing after }" : "one state, or a set such as {q, r}");
        return targets;
    }
}
