package nerode.notation.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.notation.expression.ExpressionText;
import nerode.notation.expression.RegexReader;
import nerode.notation.line.Cursor;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Numbering;
import nerode.notation.line.Reading;
import nerode.notation.line.Sentences;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.notation.machine.Declaration.Role;
import nerode.theory.expression.Regex;

/** Reads a {@code gnfa}: declarations, and either edges such as {@code p -> q : ab*a + b} or equations. */
final class GnfaReader {
    private static final String EDGE = "p -> q : ab*a + b";

    private final Reading reading;
    private final Parts parts = new Parts(Kind.GNFA);
    private final List<Line> edges = new ArrayList<>();
    private final List<Line> equations = new ArrayList<>();

    GnfaReader(Reading reading) {
        this.reading = reading;
    }

    MachineText read() {
        List<Line> lines = Sentences.cutAtBreaks(reading.lines()).stream()
                .filter(Line::hasStatement)
                .map(line -> Numbering.without(Numbering.length(line.tokens()), line))
                .toList();
        boolean hasEdges = lines.stream().anyMatch(GnfaReader::isEdge);
        lines.forEach(line -> sort(line, hasEdges));
        boolean sound = reading.isWhole();
        Optional<List<String>> alphabet = Optional.of(parts.declared(Role.ALPHABET).stream()
                        .map(Mention::name)
                        .distinct()
                        .toList())
                .filter(all -> !parts.declarationsOf(Role.ALPHABET).isEmpty());
        RegexReader.Setting setting = new RegexReader.Setting(reading.empties(), alphabet, reading::report);
        edges.forEach(line -> reading.attempt(line, cursor -> readEdge(line, cursor, setting)));
        MachineText text = equations.isEmpty()
                ? parts.assemble(StoreSymbols.knowing(Set.of()))
                : new EquationReader(reading, parts, setting).read(equations);
        if (sound && !parts.declarationsOf(Role.STATES).isEmpty()) {
            Undeclared.states(parts.declarationsOf(Role.STATES), text.stateMentions())
                    .forEach(reading::report);
        } else if (reading.isWhole() && equations.isEmpty()) {
            NearMiss.in(text).forEach(reading::report);
        }
        if (sound && alphabet.isPresent()) {
            Undeclared.symbols(parts.declarationsOf(Role.ALPHABET), text.symbolMentions(), " ")
                    .forEach(reading::report);
        }
        return text;
    }

    private static boolean isEdge(Line line) {
        int end = MoveLines.afterName(line.tokens(), 0);
        return end > 0 && end < line.tokens().size() && line.tokens().get(end).is(Token.Sort.ARROW);
    }

    private void sort(Line line, boolean hasEdges) {
        boolean equation = !hasEdges && EquationReader.isEquation(line);
        Optional<Declarations.Unread> plain = Declarations.Unread.in(line, Kind.GNFA);
        Optional<Declarations.Unread> worded = equation
                        || isEdge(line)
                        || Reading.isCommon(line)
                        || (plain.isPresent() && !WordedDeclarations.isPhrase(line.tokens(), Kind.NFA))
                ? Optional.empty()
                : WordedDeclarations.in(line, Kind.NFA);
        worded.ifPresent(unread -> reading.claimPasted(line));
        Optional<Declarations.Unread> declaration = worded.or(() -> plain);
        if (isEdge(line)) {
            edges.add(line);
        } else if (Reading.isCommon(line)) {
            reading.readCommon(line);
        } else if (declaration.isPresent() && !(equation && isStateCalledQOrF(line))) {
            reading.attempt(
                    line,
                    cursor ->
                            new Declarations(parts, Symbols.plain(reading.empties())).read(declaration.get(), cursor));
        } else if (equation) {
            equations.add(line);
        } else {
            reading.attempt(line, cursor -> {
                throw Unreadable.at(
                        Token.spanOf(line.tokens()),
                        EquationReader.isEquation(line)
                                ? "Expected an edge such as " + EDGE + ". A gnfa has edges or equations, but not both."
                                : "Expected an edge such as " + EDGE
                                        + ", an equation such as q1 = q1a + ε, a declaration such as final q1, or a check.");
            });
        }
    }

    /** {@code F = {q}} declares the final states, but {@code F = aF + ε} is an equation. */
    private static boolean isStateCalledQOrF(Line line) {
        List<Token> tokens = line.tokens();
        return tokens.get(0).isAnyOf("QF") && !Sentences.isEnclosed(tokens.subList(2, tokens.size()), "{", "}");
    }

    /** Labels with commas between them are so many edges, as they are in an {@code nfa}. */
    private void readEdge(Line line, Cursor cursor, RegexReader.Setting setting) {
        Mention from = cursor.name("a state, as in " + EDGE);
        cursor.next();
        Mention to = cursor.name("the state that the edge leads to, as in " + EDGE);
        cursor.expect(":", "a colon and an expression, as in " + EDGE);
        List<ExpressionText> labels = Sentences.atCommas(cursor.rest()).stream()
                .map(tokens -> RegexReader.read(cursor.over(tokens), setting))
                .toList();
        parts.loose.addAll(List.of(from, to));
        for (ExpressionText label : labels) {
            parts.symbols.addAll(label.symbols());
            Regex regex = label.model().regex();
            if (!(regex instanceof Regex.EmptySet)) {
                parts.moves.add(new WrittenMove(
                        from,
                        Mention.epsilon(label.span()),
                        to,
                        Effect.Reads.of(regex),
                        Form.EDGES,
                        line,
                        label.span()));
            }
        }
    }
}
