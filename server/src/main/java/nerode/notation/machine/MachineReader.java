package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Mention;
import nerode.notation.line.Reading;
import nerode.notation.line.Unreadable;
import nerode.notation.machine.Declaration.Role;

/** Reads a machine's lines: first its declarations, on which its labels depend, and then its moves. */
public final class MachineReader {
    private final Kind kind;
    private final Reading reading;
    private final Parts parts;
    private final Set<Role> unreadable = EnumSet.noneOf(Role.class);
    private final List<Line> declarationLines = new ArrayList<>();
    private final List<Line> moveLines = new ArrayList<>();
    private final List<Consumer<Symbols>> moveReaders = new ArrayList<>();

    private MachineReader(Kind kind, Reading reading) {
        this.kind = kind;
        this.reading = reading;
        this.parts = new Parts(kind);
    }

    public static MachineText read(Kind kind, Reading reading) {
        return new MachineReader(kind, reading).read();
    }

    private MachineText read() {
        sortLines();
        readDeclarations(role -> role == Role.BLANK);
        readDeclarations(role -> role != Role.BLANK);
        parts.declarations.sort(
                Comparator.comparingInt(declaration -> declaration.line().index()));
        Symbols symbols = symbols(kind.isPushdown() ? knownStackSymbols() : Set.of());
        moveReaders.forEach(reader -> reader.accept(symbols));
        MachineText text = parts.assemble(symbols.store());
        if (isDeclared(Role.STATES)) {
            Undeclared.states(parts.declarationsOf(Role.STATES), text.stateMentions())
                    .forEach(reading::report);
        }
        if (isDeclared(Role.ALPHABET) && !kind.hasTape()) {
            Undeclared.symbols(parts.declarationsOf(Role.ALPHABET), text.symbolMentions(), ", ")
                    .forEach(reading::report);
        }
        new StoreProblems(text, parts, symbols.store(), reading)
                .report(isDeclared(Role.STACK) || isDeclared(Role.TAPE));
        return text;
    }

    private void sortLines() {
        List<Line> lines = reading.lines();
        for (int at = 0; at < lines.size(); ) {
            Line line = lines.get(at++);
            if (!line.hasStatement()) {
                continue;
            }
            if (TableExtent.startsAt(line)) {
                TableExtent extent = TableExtent.from(lines, at - 1, kind);
                moveReaders.add(symbols -> new TableReader(reading, parts, symbols).read(extent));
                at = extent.end();
            } else if (Reading.isCommon(line)) {
                reading.readCommon(line);
            } else if (Declaration.roleOf(line, kind).isPresent()) {
                declarationLines.add(line);
            } else {
                moveLines.add(line);
                moveReaders.add(
                        symbols -> reading.attempt(line, cursor -> new MoveLines(parts, symbols).read(line, cursor)));
            }
        }
    }

    /** The blank is read before the rest, since □ in any of them stands for it. */
    private void readDeclarations(Predicate<Role> wanted) {
        Symbols symbols = symbols(Set.of());
        for (Line line : declarationLines) {
            Role role = Declaration.roleOf(line, kind).orElseThrow();
            Symbols own = role == Role.BLANK ? Symbols.plain(reading.empties()) : symbols;
            if (wanted.test(role)
                    && !reading.attempt(line, cursor -> new Declarations(parts, own).read(role, line, cursor))) {
                unreadable.add(role);
            }
        }
    }

    private Symbols symbols(Set<String> stackSymbols) {
        Optional<List<String>> alphabet = isDeclared(Role.ALPHABET)
                ? Optional.of(parts.declared(Role.ALPHABET).stream()
                        .map(Mention::name)
                        .distinct()
                        .toList())
                : Optional.empty();
        Optional<String> blank = kind.hasTape()
                ? Optional.of(parts.value(Role.BLANK).orElse(Store.Tapes.USUAL_BLANK))
                : Optional.empty();
        int tapes = parts.value(Role.TAPES).map(Integer::parseInt).orElse(1);
        return new Symbols(reading.empties(), alphabet, new StoreSymbols(stackSymbols, tapes, blank));
    }

    /** A push is split by the symbols that any line pops, so the moves are read once for those alone. */
    private Set<String> knownStackSymbols() {
        Symbols symbols = symbols(Set.of());
        MoveLines trial = new MoveLines(new Parts(kind), symbols);
        for (Line line : moveLines) {
            try {
                trial.read(line, line.cursor());
            } catch (Unreadable later) {
                // The second reading reports it.
            }
        }
        return Stream.of(parts.declared(Role.STACK), parts.declared(Role.BOTTOM), symbols.store().popped)
                .flatMap(List::stream)
                .map(Mention::name)
                .collect(Collectors.toSet());
    }

    private boolean isDeclared(Role role) {
        return !unreadable.contains(role) && !parts.declarationsOf(role).isEmpty();
    }
}
