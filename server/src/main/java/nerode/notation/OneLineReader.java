package nerode.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.notation.expression.Expression;
import nerode.notation.expression.ExpressionText;
import nerode.notation.expression.LetText;
import nerode.notation.expression.Operand;
import nerode.notation.expression.RegexReader;
import nerode.notation.expression.RegexReader.Setting;
import nerode.notation.line.Cursor;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.notation.line.Written;
import nerode.notation.machine.Declaration;
import nerode.notation.machine.Declaration.Role;
import nerode.notation.machine.Undeclared;
import nerode.notation.sets.OperandReader;

/** Reads a {@code regex} or a {@code let}: its header holds the definition. */
final class OneLineReader {
    private final Header header;
    private final Reading reading;
    private final List<Declaration> alphabets = new ArrayList<>();
    private Optional<Written> definition = Optional.empty();

    private OneLineReader(Header header, Reading reading) {
        this.header = header;
        this.reading = reading;
    }

    static Optional<Written> read(Header header, Reading reading) {
        OneLineReader reader = new OneLineReader(header, reading);
        for (Line line : reading.lines()) {
            if (line.hasStatement() && Reading.isCommon(line)) {
                reading.readCommon(line);
            } else if (line.hasStatement()) {
                reading.attempt(line, cursor -> reader.readAlphabet(line, cursor));
            }
        }
        reading.attempt(header.line(), reader::readDefinition);
        return reader.definition;
    }

    private void readAlphabet(Line line, Cursor cursor) {
        if (!Declaration.roleOf(line, Kind.REGEX).equals(Optional.of(Role.ALPHABET))) {
            throw Unreadable.at(
                    Token.spanOf(line.tokens()),
                    "Expected an alphabet, a check or the next block: a "
                            + header.kind().keyword() + " takes one line.");
        }
        alphabets.add(Declaration.ofAlphabet(line, cursor, reading.empties()));
    }

    private void readDefinition(Cursor cursor) {
        header.read(cursor);
        Optional<List<Mention>> listed = Optional.of(alphabets.stream()
                        .flatMap(line -> line.items().stream())
                        .toList())
                .filter(all -> !alphabets.isEmpty());
        Optional<List<String>> declared =
                listed.map(all -> all.stream().map(Mention::name).distinct().toList());
        Setting setting = new Setting(reading.empties(), declared, reading::report);
        if (header.kind() == Kind.LET) {
            Operand operand = new OperandReader(cursor, setting, word -> true).read();
            cursor.expectEnd("nothing more, or an operator such as ∪, ∩ or *");
            definition = Optional.of(new LetText(operand, cursor.written(operand.span()), listed));
            return;
        }
        ExpressionText text = RegexReader.read(cursor, setting);
        if (declared.isPresent()) {
            Undeclared.symbols(alphabets, text.symbols(), " ").forEach(reading::report);
        }
        Expression read = text.model();
        Expression model = new Expression(read.regex(), declared.orElse(read.alphabet()), read.text());
        definition = Optional.of(
                new ExpressionText(model, text.span(), text.barred(), text.operators(), text.symbols(), listed));
    }
}
