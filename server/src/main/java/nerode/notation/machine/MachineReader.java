package nerode.notation.machine;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Mention;
import nerode.notation.line.Reading;
import nerode.notation.machine.Declaration.Role;

/** Reads a machine's lines: first its declarations, on which its labels depend, and then its moves. */
public final class MachineReader {
    private final Kind kind;
    private final Reading reading;
    private final Parts parts;
    private final MachineLines lines;
    private final Set<Role> unreadable = EnumSet.noneOf(Role.class);

    private MachineReader(Kind kind, Reading reading) {
        this.kind = kind;
        this.reading = reading;
        this.parts = new Parts(kind);
        this.lines = new MachineLines(kind, reading);
    }

    public static MachineText read(Kind kind, Reading reading) {
        return kind == Kind.GNFA ? new GnfaReader(reading).read() : new MachineReader(kind, reading).read();
    }

    private MachineText read() {
        readDeclarations(role -> role == Role.BLANK);
        readDeclarations(role -> role != Role.BLANK);
        parts.declarations.sort(
                Comparator.comparingInt(declaration -> declaration.line().index()));
        Symbols symbols = symbols(kind.isPushdown() ? knownStackSymbols() : Set.of());
        lines.readMoves(reading, parts, symbols);
        MachineText text = parts.assemble(symbols.store());
        if (isDeclared(Role.STATES)) {
            Undeclared.states(parts.declarationsOf(Role.STATES), text.stateMentions())
                    .forEach(reading::report);
        } else if (reading.isWhole()) {
            NearMiss.in(text).forEach(reading::report);
        }
        if (isDeclared(Role.ALPHABET) && !kind.hasTape()) {
            Undeclared.symbols(parts.declarationsOf(Role.ALPHABET), text.symbolMentions(), ", ")
                    .forEach(reading::report);
        }
        new StoreProblems(text, parts, symbols.store(), reading)
                .report(isDeclared(Role.STACK) || isDeclared(Role.TAPE));
        new MachineDoubts(text, symbols.store(), reading).report();
        return text;
    }

    /** The blank is read before the rest, since □ in any of them stands for it. */
    private void readDeclarations(Predicate<Role> wanted) {
        Symbols symbols = symbols(Set.of());
        for (Declarations.Unread unread : lines.declarations) {
            Symbols own = unread.role() == Role.BLANK ? Symbols.plain(reading.empties()) : symbols;
            if (wanted.test(unread.role())
                    && !reading.attempt(unread.line(), cursor -> new Declarations(parts, own).read(unread, cursor))) {
                unreadable.add(unread.role());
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
        lines.readMoves(new Reading(List.of(), reading.empties()), new Parts(kind), symbols);
        return Stream.of(parts.declared(Role.STACK), parts.declared(Role.BOTTOM), symbols.store().popped)
                .flatMap(List::stream)
                .map(Mention::name)
                .collect(Collectors.toSet());
    }

    private boolean isDeclared(Role role) {
        return !unreadable.contains(role) && !parts.declarationsOf(role).isEmpty();
    }
}
