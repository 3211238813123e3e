package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import nerode.notation.line.Cursor;
import nerode.notation.line.Fix;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.Typos;
import nerode.notation.line.Unreadable;
import nerode.notation.machine.Dialect.Label;
import nerode.notation.machine.Dialect.Target;

/** Reads a move that has a line to itself: {@code p -> q : a} or {@code δ(p, a) = q}. */
public final class MoveLines {
    private static final List<String> KEYWORDS = List.of(
            "states",
            "alphabet",
            "start",
            "initial",
            "final",
            "accept",
            "accepting",
            "table",
            "check",
            "allow",
            "bottom",
            "stack",
            "blank",
            "reject");

    private final Parts parts;
    private final Symbols symbols;
    private final Dialect dialect;

    MoveLines(Parts parts, Symbols symbols) {
        this.parts = parts;
        this.symbols = symbols;
        this.dialect = Dialect.of(parts.kind);
    }

    public static boolean isDelta(Line line) {
        return opensDelta(line.tokens());
    }

    static boolean opensDelta(List<Token> tokens) {
        return (tokens.get(0).is("δ") || tokens.get(0).keyword().equals("delta"))
                && tokens.size() > 1
                && tokens.get(1).is("(");
    }

    void read(Line line, Cursor cursor) {
        if (isDelta(line)) {
            try {
                readDelta(line, cursor);
            } catch (Unreadable fault) {
                throw DeltaLists.explained(fault, line);
            }
        } else if (line.tokens().stream().anyMatch(Token::isAnyArrow)) {
            readEdge(line, cursor);
        } else {
            Token first = cursor.peek();
            Fix[] fixes = new Typos(KEYWORDS)
                    .nearest(first.keyword()).stream()
                            .filter(keyword -> !keyword.equals(first.keyword()))
                            .map(keyword -> Fix.replace(first.span(), keyword))
                            .toArray(Fix[]::new);
            throw Unreadable.at(
                    Token.spanOf(line.tokens()),
                    "Expected a move such as " + dialect.example()
                            + ", a declaration such as start p, a table or a check.",
                    fixes);
        }
    }

    private void readEdge(Line line, Cursor cursor) {
        if (cursor.peek().is(Sort.ARROW)) {
            throw cursor.expected("a state before the arrow (the rows of a table follow a line that says table)");
        }
        Mention from = cursor.name("a state, as in " + dialect.example());
        if (cursor.peek().is(Sort.RULE_ARROW)) {
            throw cursor.expected("the arrow ->", Fix.replace(cursor.peek().span(), "->"));
        }
        if (!cursor.accept(Sort.ARROW)) {
            throw cursor.expected("an arrow, as in " + dialect.example());
        }
        Mention to = cursor.name("the state that the move leads to, as in " + dialect.example());
        cursor.expect(":", "a colon and what the move reads, as in " + dialect.example());
        for (Label label : dialect.readLabels(cursor, symbols)) {
            parts.moves.add(new WrittenMove(from, label.read(), to, label.effect(), Form.EDGES, line, label.span()));
        }
        parts.loose.add(from);
        parts.loose.add(to);
    }

    private void readDelta(Line line, Cursor cursor) {
        cursor.take(2);
        Mention from = cursor.name("a state, as in " + dialect.deltaExample());
        cursor.expect(",", "a comma and a symbol, as in " + dialect.deltaExample());
        List<Label> arguments = dialect.readArguments(cursor, symbols);
        cursor.expect(")", "), as in " + dialect.deltaExample());
        if (cursor.peek().isAnyArrow()) {
            throw cursor.expected("=", Fix.replace(cursor.peek().span(), "="));
        }
        cursor.expect("=", "= and where the move leads");
        List<WrittenMove> moves = new ArrayList<>();
        for (Target target : Targets.read(cursor, dialect, symbols)) {
            for (Label label : arguments) {
                moves.add(new WrittenMove(
                        from,
                        label.read(),
                        target.state(),
                        dialect.effect(label, target),
                        Form.DELTA,
                        line,
                        target.state().span()));
            }
        }
        parts.moves.addAll(moves);
        parts.loose.add(from);
        arguments.forEach(label -> parts.symbols.add(label.read()));
    }
}
