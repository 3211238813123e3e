package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Cursor;
import nerode.notation.line.Mention;

/** Moves that read and write: {@code p -> q : a/1}, {@code δ(p, a) = (q, 1)}, and {@code q/1} in a table. */
final class MealyDialect implements Dialect {
    @Override
    public List<Label> readLabels(Cursor cursor, Symbols symbols) {
        List<Label> labels = new ArrayList<>();
        do {
            List<Mention> read = symbols.read(cursor);
            cursor.expect("/", "/ and the output, as in a/1");
            Effect output = new Effect.Output(symbols.readOutput(cursor).name());
            read.forEach(symbol -> labels.add(new Label(symbol, output, symbol.span())));
        } while (cursor.accept(","));
        cursor.expectEnd("a comma between labels, as in a/1, b/0");
        return labels;
    }

    @Override
    public Target readTarget(Cursor cursor, Symbols symbols) {
        boolean pair = cursor.accept("(");
        Mention state = cursor.name("a state and its output, as in (q, 1) or q/1");
        cursor.expect(pair ? "," : "/", pair ? "a comma and the output" : "/ and the output, as in q/1");
        Effect output = new Effect.Output(symbols.readOutput(cursor).name());
        if (pair) {
            cursor.expect(")", ")");
        }
        return new Target(state, output);
    }

    @Override
    public String printEffect(Effect effect, MachineStyle style) {
        return "/" + output(effect, style);
    }

    @Override
    public String printTarget(Move move, Form form, MachineStyle style) {
        String state = style.state(move.to());
        return form == Form.TABLE
                ? state + printEffect(move.effect(), style)
                : "(" + state + style.comma() + output(move.effect(), style) + ")";
    }

    private static String output(Effect effect, MachineStyle style) {
        return style.symbol(((Effect.Output) effect).symbol());
    }

    @Override
    public String example() {
        return "p -> q : a/1";
    }
}
