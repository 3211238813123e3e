package nerode.notation.machine;

import java.util.List;
import nerode.notation.line.Cursor;
import nerode.notation.line.Kind;
import nerode.notation.line.Mention;
import nerode.text.Span;

/** How one family of machines writes the parts of a move. Edges, δ and tables are built from these parts. */
interface Dialect {
    /** @param span all of the label that is this move's own */
    record Label(Mention read, Effect effect, Span span) {
        static Label of(Mention read) {
            return new Label(read, Effect.Empty.NONE, read.span());
        }
    }

    record Target(Mention state, Effect effect) {}

    static Dialect of(Kind kind) {
        if (kind.isPushdown() || kind.hasTape()) {
            return kind.isPushdown() ? new StackDialect() : new TapeDialect();
        }
        return kind == Kind.MEALY ? new MealyDialect() : new FiniteDialect();
    }

    /** Reads all that follows an edge's colon. */
    List<Label> readLabels(Cursor cursor, Symbols symbols);

    /** Reads what follows the state in {@code δ(p, …)}. */
    default List<Label> readArguments(Cursor cursor, Symbols symbols) {
        return symbols.read(cursor).stream().map(Label::of).toList();
    }

    /** Reads one entry of a table's cell, or of what follows the equals sign of δ. */
    Target readTarget(Cursor cursor, Symbols symbols);

    /** The whole effect of a move that is written in two halves, as in δ or a table. */
    default Effect effect(Label arguments, Target target) {
        return target.effect;
    }

    /** What follows the symbol in an edge's label. */
    String printEffect(Effect effect, MachineStyle style);

    default String printArguments(Move move, MachineStyle style) {
        return style.symbol(move.read());
    }

    String printTarget(Move move, Form form, MachineStyle style);

    /** What parts two labels on one edge. */
    default String labelSeparator(MachineStyle style) {
        return style.comma();
    }

    /** An edge of this family, for messages. */
    String example();

    default String deltaExample() {
        return "δ(p, a)";
    }
}
