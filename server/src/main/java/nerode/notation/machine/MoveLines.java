package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.line.Brackets;
import nerode.notation.line.Characters;
import nerode.notation.line.Cursor;
import nerode.notation.line.Kind;
import nerode.notation.line.LeadIns;
import nerode.notation.line.Lexer;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Reading;
import nerode.notation.line.Sentences;
import nerode.notation.line.Token;
import nerode.notation.line.Token.Sort;
import nerode.notation.line.TrailingRemarks;
import nerode.notation.line.Typos;
import nerode.notation.line.Unreadable;
import nerode.problem.Fix;
import nerode.text.Edit;
import nerode.text.Span;

/** Reads the moves on a line: {@code p -> q : a}, {@code δ(p, a) = q}, and the other forms that books give them. */
public final class MoveLines {
    private static final List<String> KEYWORDS = Characters.splitAtSpaces(
            "states alphabet start initial final accept accepting table check allow bottom stack blank reject");
    private static final Set<String> OUTPUT_FUNCTIONS =
            Set.of("λ", "lambda", "ω", "omega", "μ", "γ", "g", "o", "out", "output");

    private final Reading reading;
    private final Parts parts;
    private final Symbols symbols;
    private final Dialect dialect;

    /** What lines such as {@code λ(p, a) = 1} say that a Mealy machine writes, by state and symbol. */
    private final Map<List<String>, Effect> outputs = new HashMap<>();

    MoveLines(Reading reading, Parts parts, Symbols symbols) {
        this.reading = reading;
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

    static boolean givesOutput(List<Token> tokens) {
        return tokens.size() > 3
                && tokens.get(1).is("(")
                && OUTPUT_FUNCTIONS.contains(tokens.get(0).keyword());
    }

    /** Whether it can be nothing but a move, which spares most lines all other questions. */
    static boolean beginsPlainly(List<Token> tokens) {
        if (tokens.size() < 4) {
            return false;
        }
        if (opensDelta(tokens)) {
            return tokens.stream().anyMatch(token -> token.is("="));
        }
        int arrow = afterName(tokens, 0);
        int colon = arrow > 0 && arrow + 1 < tokens.size() && tokens.get(arrow).is(Sort.ARROW)
                ? afterName(tokens, arrow + 1)
                : 0;
        return colon > 0 && colon < tokens.size() && tokens.get(colon).is(":");
    }

    /** The end of the name that begins here; no more than the same index if none does. */
    static int afterName(List<Token> tokens, int at) {
        Token first = tokens.get(at);
        boolean single = first.is(Sort.WORD) || first.is(Sort.QUOTED) || first.is(Sort.BRACKETED);
        return at + (single ? 1 : Brackets.squareLength(tokens.subList(at, tokens.size())));
    }

    static boolean isDash(Token token) {
        return token.isAnyOf("-–—−─");
    }

    /** First as it stands, since a comma or full stop may be a symbol; and else as a sentence. */
    void read(Line line) {
        List<Token> tokens = line.tokens();
        Span place = Token.spanOf(tokens);
        symbols.store().either(() -> readOne(line, new Cursor(line.source(), tokens, place)), fault -> {
            int remark = remarkIn(line);
            List<List<Token>> statements = new ArrayList<>(MoveSentences.cut(line, tokens.subList(0, remark)));
            statements.sort(Comparator.comparing(statement -> !givesOutput(statement)));
            if (statements.size() == 1 && statements.get(0).size() == tokens.size()) {
                throw fault;
            }
            try {
                statements.forEach(
                        statement -> readOne(line.restated(statement), new Cursor(line.source(), statement, place)));
            } catch (Unreadable another) {
                throw statements.size() > 1 ? another : fault;
            }
            reading.claimPasted(line);
            if (remark < tokens.size()) {
                reading.remarks().add(Token.spanOf(tokens.subList(remark, tokens.size())));
            }
            return true;
        });
    }

    private static int remarkIn(Line line) {
        List<Token> tokens = line.tokens();
        int start = TrailingRemarks.start(line, 4, word -> false, false);
        boolean another =
                IntStream.range(start, tokens.size()).anyMatch(at -> opensDelta(tokens.subList(at, tokens.size())));
        return another || tokens.get(start - 1).isAnyOf("=:") ? tokens.size() : start;
    }

    private boolean readOne(Line line, Cursor cursor) {
        List<Token> tokens = line.tokens();
        boolean call = tokens.size() > 3
                && (tokens.get(0).is(Sort.WORD) || tokens.get(0).is("∂"))
                && tokens.get(1).is("(");
        if (opensDelta(tokens) || call) {
            readCall(line, cursor);
        } else if (tokens.size() > 2 && tokens.get(0).is("δ") && tokens.get(1).isAnyOf("*∗^")) {
            throw extendedFunction(tokens);
        } else if (beginsPlainly(tokens) || !readOtherForm(line)) {
            if (tokens.stream().noneMatch(Token::isAnyArrow)) {
                throw notAMove(line);
            }
            readEdge(line, cursor);
        }
        return true;
    }

    private static Unreadable extendedFunction(List<Token> tokens) {
        return Unreadable.at(
                Token.spanOf(tokens.subList(0, 2)),
                "Expected δ itself. The extended function says where a whole word leads, and gives no move.");
    }

    private Unreadable notAMove(Line line) {
        Token first = line.tokens().get(0);
        Stream<Fix> keyword = new Typos(KEYWORDS)
                .nearest(first.keyword()).stream()
                        .filter(meant -> !meant.equals(first.keyword()))
                        .map(meant -> Fix.replace(first.span(), meant));
        return Unreadable.at(
                Token.spanOf(line.tokens()),
                "Expected a move such as " + dialect.example() + ", a declaration such as start p, a table or a check.",
                Stream.concat(keyword, LeadIns.asComment(line).stream()).toArray(Fix[]::new));
    }

    private void readEdge(Line line, Cursor cursor) {
        if (cursor.peek().is(Sort.ARROW)) {
            throw cursor.expected("a state before the arrow (the rows of a table follow a line with its symbols)");
        }
        Mention from = cursor.name("a state, as in " + dialect.example());
        int dashes = cursor.takeUntil(token -> !isDash(token)).size();
        if (dashes > 0 && !cursor.peek().is(Sort.ARROW) && !cursor.peek().is(">")) {
            readLabelOnArrow(line, from, cursor);
            return;
        }
        if (cursor.peek().is(Sort.RULE_ARROW)) {
            throw cursor.expected("the arrow ->", Fix.replace(cursor.peek().span(), "->"));
        }
        if (!cursor.accept(Sort.ARROW)) {
            throw cursor.expected("an arrow, as in " + dialect.example());
        }
        Mention to = cursor.name("the state that the move leads to, as in " + dialect.example());
        if (dashes > 0 || !cursor.peek().is(":")) {
            reading.claimPasted(line);
        }
        addEdge(line, from, to, cursor.accept(":") ? cursor.rest() : labelWithoutColon(cursor), cursor);
    }

    /** After "on", in brackets, or in Graphviz's {@code [label="a"]}. */
    private List<Token> labelWithoutColon(Cursor cursor) {
        List<Token> rest = cursor.rest();
        if (rest.size() > 1 && rest.get(0).keyword().matches("on|upon|reading|via|with")) {
            return rest.subList(rest.size() > 2 && rest.get(1).keyword().matches("input|symbol") ? 2 : 1, rest.size());
        }
        if (!Sentences.isEnclosed(rest, "([", ")]") || rest.size() == 2) {
            throw cursor.expected(
                    "a colon and what the move reads, as in " + dialect.example(),
                    rest.isEmpty() || !rest.get(0).spaced()
                            ? new Fix[0]
                            : new Fix[] {
                                Fix.of(
                                                "Insert a colon",
                                                Edit.insert(rest.get(0).span().start(), ": "))
                                        .withOthersAs("Insert every colon")
                            });
        }
        List<Token> inside = Sentences.inside(rest);
        if (inside.size() != 3 || !inside.get(0).is("label") || !inside.get(1).is("=")) {
            return inside;
        }
        Token label = inside.get(2);
        return label.is(Sort.QUOTED) ? Lexer.inside(label, cursor.written(label.span())) : List.of(label);
    }

    /** {@code p --a--> q}, from after the first dashes. */
    private void readLabelOnArrow(Line line, Mention from, Cursor cursor) {
        List<Token> rest = cursor.rest();
        int arrow = rest.size() - 1;
        while (arrow > 0 && !rest.get(arrow).is(Sort.ARROW)) {
            arrow--;
        }
        if (arrow <= 0) {
            throw cursor.expected("a label and an arrow, as in p --a--> q");
        }
        int end = arrow;
        while (end > 1 && isDash(rest.get(end - 1))) {
            end--;
        }
        Cursor target = cursor.over(rest.subList(arrow + 1, rest.size()));
        Mention to = target.name("the state that the move leads to, as in p --a--> q");
        target.expectEnd("nothing after the state");
        List<Token> label = rest.subList(0, end);
        reading.claimPasted(line);
        addEdge(
                line,
                from,
                to,
                label.size() == 3 && Sentences.isEnclosed(label, "[(", "])") ? Sentences.inside(label) : label,
                cursor);
    }

    private void addEdge(Line line, Mention from, Mention to, List<Token> label, Cursor cursor) {
        List<Dialect.Label> labels = symbols.store()
                .either(() -> dialect.readLabels(cursor.over(label), symbols), fault -> {
                    List<Token> plain = OtherLabels.plain(label, parts.kind).orElseThrow(() -> fault);
                    return symbols.store().either(() -> dialect.readLabels(cursor.over(plain), symbols), again -> {
                        throw fault;
                    });
                });
        for (Dialect.Label each : labels) {
            parts.moves.add(new WrittenMove(from, each.read(), to, each.effect(), Form.EDGES, line, each.span()));
        }
        parts.loose.add(from);
        parts.loose.add(to);
    }

    /** δ under any name, or an output function. */
    private void readCall(Line line, Cursor cursor) {
        List<Token> tokens = line.tokens();
        if (tokens.get(0).text().contains("\u0302")) {
            throw extendedFunction(tokens);
        }
        cursor.take(2);
        Mention from = cursor.name("a state, as in " + dialect.deltaExample());
        if (!opensDelta(tokens)) {
            reading.claimPasted(line);
        }
        if (parts.kind == Kind.MOORE && !opensDelta(tokens) && cursor.accept(")")) {
            parts.addOutput(from, readOutput(cursor));
            return;
        }
        cursor.expect(",", "a comma and a symbol, as in " + dialect.deltaExample());
        List<Dialect.Label> arguments = dialect.readArguments(cursor, symbols);
        cursor.expect(")", "), as in " + dialect.deltaExample());
        if (parts.kind == Kind.MEALY && givesOutput(tokens)) {
            addOutputs(from, arguments, readOutput(cursor));
            return;
        }
        if (isOtherSign(cursor.peek())) {
            cursor.next();
            reading.claimPasted(line);
        } else {
            cursor.expect("=", "= and where the move leads");
        }
        addMoves(line, from, arguments, cursor, Form.DELTA);
    }

    private static boolean isOtherSign(Token token) {
        return token.isAnyArrow() || token.isAnyOf("∋⊢↦") || token.is("contains");
    }

    private Mention readOutput(Cursor cursor) {
        if (!cursor.accept(Sort.ARROW)) {
            cursor.expect("=", "= and the output");
        }
        Mention output = symbols.readOutput(cursor);
        cursor.expectEnd("one output symbol");
        return output;
    }

    private void addOutputs(Mention from, List<Dialect.Label> arguments, Mention output) {
        Effect effect = new Effect.Output(output.name());
        for (Dialect.Label label : arguments) {
            if (!outputs.computeIfAbsent(List.of(from.name(), label.read().name()), key -> effect)
                    .equals(effect)) {
                throw Unreadable.at(
                        output.span(), "Expected one output for this state and symbol, but they have another.");
            }
            parts.symbols.add(label.read());
        }
        parts.loose.add(from);
    }

    private void addMoves(Line line, Mention from, List<Dialect.Label> arguments, Cursor targets, Form form) {
        List<WrittenMove> moves = new ArrayList<>();
        Effect given = arguments.size() == 1 && targets.rest().size() == 1
                ? outputs.get(List.of(from.name(), arguments.get(0).read().name()))
                : null;
        for (Dialect.Target target : given == null
                ? Targets.read(targets, parts.kind, symbols)
                : List.of(new Dialect.Target(targets.name("a state"), given))) {
            for (Dialect.Label label : arguments) {
                moves.add(new WrittenMove(
                        from,
                        label.read(),
                        target.state(),
                        dialect.effect(label, target),
                        form,
                        line,
                        target.state().span()));
            }
        }
        parts.moves.addAll(moves);
        parts.loose.add(from);
        arguments.forEach(label -> parts.symbols.add(label.read()));
    }

    /** A move in two halves, each a list with commas: the state and what is read, and where that leads. */
    void add(Line line, List<Token> arguments, List<Token> targets, Form form) {
        Cursor whole = new Cursor(line.source(), line.tokens(), line.span());
        Cursor left = whole.over(arguments);
        Mention from = left.name("a state, as in " + dialect.deltaExample());
        left.expect(",", "a comma and a symbol, as in " + dialect.deltaExample());
        List<Token> closed = new ArrayList<>(left.rest());
        closed.add(arguments.get(arguments.size() - 1).implying(")"));
        Cursor read = whole.over(closed);
        List<Dialect.Label> labels = dialect.readArguments(read, symbols);
        read.expect(")", "no more than the arguments of " + dialect.deltaExample());
        read.expectEnd("no more than the arguments of " + dialect.deltaExample());
        reading.claimPasted(line);
        addMoves(line, from, labels, whole.over(targets), form);
    }

    /** {@code (p, a) -> q}, {@code p, a -> q}, or a tuple such as {@code (p, a, q)}. */
    private boolean readOtherForm(Line line) {
        List<Token> tokens = line.tokens();
        int sign = (int) tokens.stream()
                .takeWhile(token -> !token.is("=") && !isOtherSign(token))
                .count();
        if (sign > 1 && sign < tokens.size() && !hasTupleBrackets(tokens)) {
            List<Token> left = tokens.subList(0, sign);
            List<Token> arguments = withoutTupleBrackets(left);
            boolean listed = arguments.size() > 2 && arguments.get(1).is(",");
            boolean spaced = arguments.size() == (parts.kind.isPushdown() ? 3 : 2)
                    && arguments.stream().skip(1).allMatch(token -> token.spaced() && !isDash(token))
                    && arguments.get(0).is(Sort.WORD)
                    && tokens.stream().noneMatch(token -> token.is(":"));
            if (!listed && !spaced) {
                return false;
            }
            add(
                    line,
                    listed ? arguments : OtherLabels.listed(OtherLabels.each(arguments)),
                    tokens.subList(sign + 1, tokens.size()),
                    Form.DELTA);
            return true;
        }
        if (sign < tokens.size() && !hasTupleBrackets(tokens)) {
            return false;
        }
        List<List<Token>> items = tupleIn(tokens);
        int arguments = parts.kind.isPushdown() ? 3 : 2;
        if (items.size() == 2 && Sentences.isEnclosed(items.get(0), "(", ")")) {
            add(line, Sentences.inside(items.get(0)), items.get(1), Form.DELTA);
        } else if (items.size() == (parts.kind.isFinite() ? parts.kind == Kind.MEALY ? 4 : 3 : 5)) {
            add(
                    line,
                    OtherLabels.listed(items.subList(0, arguments)),
                    OtherLabels.listed(items.subList(arguments, items.size())),
                    Form.DELTA);
        } else {
            return false;
        }
        return true;
    }

    private static boolean hasTupleBrackets(List<Token> tokens) {
        return Sentences.isEnclosed(tokens, "(⟨<", ")⟩>");
    }

    private static List<Token> withoutTupleBrackets(List<Token> tokens) {
        return hasTupleBrackets(tokens) ? Sentences.inside(tokens) : tokens;
    }

    private List<List<Token>> tupleIn(List<Token> tokens) {
        if (isBareTuple(tokens, parts.kind)) {
            return OtherLabels.each(tokens);
        }
        List<List<Token>> items = Sentences.atCommas(withoutTupleBrackets(tokens));
        return items.stream().anyMatch(List::isEmpty) || items.get(0).size() == 2 ? List.of() : items;
    }

    /** {@code q0 a q1}: two names of one pattern around a symbol of another, which no row of a table is. */
    static boolean isBareTuple(List<Token> tokens, Kind kind) {
        if (tokens.size() != (kind.hasTape() ? 5 : 3)
                || kind.isPushdown()
                || !tokens.stream().skip(1).allMatch(Token::spaced)) {
            return false;
        }
        List<String> shapes = tokens.stream()
                .map(token -> token.text().replaceAll("^\\p{Lu}$", "A").replaceAll("^(\\p{L}).+", "$1+"))
                .toList();
        boolean named = tokens.get(0).is(Sort.WORD) && shapes.get(0).matches("A|.\\+");
        return named
                && Characters.isSingle(tokens.get(1).text())
                && (kind.hasTape()
                        ? tokens.stream().skip(3).anyMatch(token -> token.isAnyOf("LRSN"))
                        : shapes.get(0).equals(shapes.get(2)) && !shapes.get(0).equals(shapes.get(1)));
    }
}
