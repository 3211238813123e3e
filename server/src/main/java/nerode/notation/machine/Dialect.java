package nerode.notation.machine;

import java.util.List;
import nerode.notation.line.Cursor;
import nerode.notation.line.Kind;
import nerode.notation.line.Mention;

/** How one family of machines writes the parts of a move. Edges, δ and tables are built from these parts. */
interface Dialect {
    record Label(Mention read, Effect effect) {}

    record Target(Mention state, Effect effect) {}

    static Dialect of(Kind kind) {
        return kind == Kind.MEALY ? new MealyDialect() : new FiniteDialect();
    }

    /** Reads all that follows an edge's colon. */
    List<Label> readLabels(Cursor cursor, Symbols symbols);

    /** Reads one entry of a table's cell, or of what follows the equals sign of δ. */
    Target readTarget(Cursor cursor, Symbols symbols);

    /** What follows the symbol in an edge's label. */
    String printEffect(Effect effect, MachineStyle style);

    String printTarget(Move move, Form form, MachineStyle style);

    /** A move of this family, for messages. */
    String example();
}
