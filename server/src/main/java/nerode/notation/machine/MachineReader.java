package nerode.notation.machine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nerode.notation.line.Cursor;
import nerode.notation.line.Items;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Reading;
import nerode.notation.line.Token;
import nerode.notation.line.Unreadable;
import nerode.notation.machine.Declaration.Role;

/** Reads a machine's lines: first its declarations, since a label may say Σ, and then its moves. */
public final class MachineReader {
    private final Reading reading;
    private final Parts parts;
    private final Set<Role> unreadable = EnumSet.noneOf(Role.class);
    private Symbols symbols;

    private MachineReader(Kind kind, Reading reading) {
        this.reading = reading;
        this.parts = new Parts(kind);
        this.symbols = new Symbols(reading.empties(), Optional.empty());
    }

    public static MachineText read(Kind kind, Reading reading) {
        return new MachineReader(kind, reading).read();
    }

    private MachineText read() {
        List<Runnable> moveReaders = new ArrayList<>();
        List<Line> lines = reading.lines();
        for (int at = 0; at < lines.size(); ) {
            Line line = lines.get(at++);
            if (!line.hasStatement()) {
                continue;
            }
            Optional<Role> role = Declaration.roleOf(line);
            if (TableExtent.startsAt(line)) {
                TableExtent extent = TableExtent.from(lines, at - 1);
                moveReaders.add(() -> new TableReader(reading, parts, symbols).read(extent));
                at = extent.end();
            } else if (Reading.isCommon(line)) {
                reading.readCommon(line);
            } else if (role.isEmpty()) {
                moveReaders.add(
                        () -> reading.attempt(line, cursor -> new MoveLines(parts, symbols).read(line, cursor)));
            } else if (!reading.attempt(line, cursor -> readDeclaration(role.get(), line, cursor))) {
                unreadable.add(role.get());
            }
        }
        if (isDeclared(Role.ALPHABET)) {
            List<String> alphabet = parts.declared(Role.ALPHABET).stream()
                    .map(Mention::name)
                    .distinct()
                    .toList();
            symbols = new Symbols(reading.empties(), Optional.of(alphabet));
        }
        moveReaders.forEach(Runnable::run);
        MachineText text = parts.assemble();
        if (isDeclared(Role.STATES)) {
            Undeclared.states(parts.declarationsOf(Role.STATES), text.stateMentions())
                    .forEach(reading::report);
        }
        if (isDeclared(Role.ALPHABET)) {
            Undeclared.symbols(parts.declarationsOf(Role.ALPHABET), text.symbolMentions(), ", ")
                    .forEach(reading::report);
        }
        return text;
    }

    private boolean isDeclared(Role role) {
        return !unreadable.contains(role) && !parts.declarationsOf(role).isEmpty();
    }

    private void readDeclaration(Role role, Line line, Cursor cursor) {
        Token keyword = cursor.next();
        List<Mention> items = switch (role) {
            case ALPHABET -> readAlphabet(cursor);
            case OUTPUT -> readOutputs(keyword, cursor);
            case STATES, START, FINAL -> Items.read(cursor, list -> List.of(list.name("a state")));
        };
        if (role == Role.START && items.isEmpty()) {
            throw Unreadable.at(keyword.span(), "Expected the start state after " + keyword.text() + ".");
        }
        if (role == Role.FINAL) {
            parts.refuseFinalInTransducer(keyword.span());
        }
        parts.declarations.add(new Declaration(role, line, items));
    }

    private List<Mention> readAlphabet(Cursor cursor) {
        List<Token> list = cursor.rest().stream()
                .dropWhile(token -> token.is("=") || token.is(":") || token.is("{"))
                .takeWhile(token -> !token.is("}"))
                .toList();
        try {
            return Items.read(cursor, symbols::readDeclared);
        } catch (Unreadable fault) {
            throw LabelRepairs.offered(fault, cursor, list);
        }
    }

    private List<Mention> readOutputs(Token keyword, Cursor cursor) {
        if (parts.kind != Kind.MOORE) {
            throw Unreadable.at(
                    keyword.span(), "Expected no output line: only the states of a moore machine have outputs.");
        }
        return Items.read(cursor, list -> {
            Mention state = list.name("a state, as in output q0 = 1");
            list.expect("=", "= and the state's output, as in output q0 = 1");
            Mention output = symbols.readOutput(list);
            parts.addOutput(state, output);
            return List.of(state, output);
        });
    }
}
