package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Mention;
import nerode.notation.line.Unreadable;
import nerode.notation.machine.Declaration.Role;
import nerode.notation.machine.Table.Row;
import nerode.text.Span;
import nerode.theory.pushdown.Acceptance;
import nerode.theory.tape.LeftEnd;

/** What the lines of a machine have given so far, and the machine that it adds up to. */
final class Parts {
    final Kind kind;
    final List<Declaration> declarations = new ArrayList<>();
    final List<WrittenMove> moves = new ArrayList<>();
    /** States and symbols that are named by a line which may give no move, as {@code δ(p, a) = ∅} does. */
    final List<Mention> loose = new ArrayList<>();

    final List<Mention> symbols = new ArrayList<>();

    private final List<Table> tables = new ArrayList<>();
    private final Map<String, String> outputs = new LinkedHashMap<>();

    Parts(Kind kind) {
        this.kind = kind;
    }

    void add(Table table) {
        tables.add(table);
        table.columns().forEach(column -> symbols.addAll(column.symbols()));
    }

    void addOutput(Mention state, Mention symbol) {
        String earlier = outputs.putIfAbsent(state.name(), symbol.name());
        if (earlier != null && !earlier.equals(symbol.name())) {
            throw Unreadable.at(
                    symbol.span(), "Expected one output for " + state.name() + ", but it already has " + earlier + ".");
        }
        loose.add(state);
    }

    void refuseFinalInTransducer(Span span) {
        if (kind.isTransducer()) {
            throw Unreadable.at(
                    span,
                    "Expected no final state: a " + kind.keyword() + " machine gives output, and accepts nothing.");
        }
    }

    List<Declaration> declarationsOf(Role role) {
        return declarations.stream()
                .filter(declaration -> declaration.role() == role)
                .toList();
    }

    List<Mention> declared(Role role) {
        return declarationsOf(role).stream()
                .flatMap(declaration -> declaration.items().stream())
                .toList();
    }

    /** The one item of a declaration that has one. */
    Optional<String> value(Role role) {
        return declared(role).stream().map(Mention::name).findFirst();
    }

    private Store store(StoreSymbols met) {
        List<String> named = names(Stream.of(
                        kind.hasTape() ? declared(Role.ALPHABET) : List.<Mention>of(),
                        declared(Role.TAPE),
                        declared(Role.STACK),
                        declared(Role.BOTTOM),
                        met.mentions)
                .flatMap(List::stream));
        if (kind.isPushdown()) {
            return new Store.Stack(
                    named,
                    value(Role.BOTTOM),
                    value(Role.ACCEPT_BY).map(Declarations.MODES::get).orElse(Acceptance.FINAL_STATE));
        }
        if (met.blank.isEmpty()) {
            return Store.Empty.NONE;
        }
        List<String> all = Stream.of(
                        named, List.of(met.blank.get()), kind == Kind.LBA ? Store.Tapes.MARKERS : List.<String>of())
                .flatMap(List::stream)
                .distinct()
                .toList();
        LeftEnd leftEnd = value(Role.LEFT_END)
                .map(end -> LeftEnd.valueOf(end.toUpperCase(Locale.ROOT)))
                .orElse(LeftEnd.NONE);
        return new Store.Tapes(all, met.blank.get(), met.tapes, leftEnd, names(declared(Role.REJECT).stream()));
    }

    /** Without a declared alphabet, a tape machine's input is any tape symbol but the blank and the markers. */
    private List<String> alphabet(Store store, List<Mention> symbolMentions) {
        if (store instanceof Store.Tapes tapes) {
            return declarationsOf(Role.ALPHABET).isEmpty()
                    ? tapes.symbols().stream()
                            .filter(symbol -> tapes.mayBeInput(symbol, kind))
                            .toList()
                    : names(declared(Role.ALPHABET).stream());
        }
        return names(symbolMentions.stream().filter(symbol -> !symbol.isEpsilon()));
    }

    MachineText assemble(StoreSymbols met) {
        Store store = store(met);
        List<Row> rows = tables.stream().flatMap(table -> table.rows().stream()).toList();
        List<Mention> heads = rows.stream().map(Row::state).toList();
        List<Mention> starts = inOrder(
                declared(Role.START).stream(),
                rows.stream().filter(row -> !row.startMark().isEmpty()).map(Row::state));
        List<Mention> finals = inOrder(
                declared(Role.FINAL).stream(),
                rows.stream().filter(Row::isFinal).map(Row::state));
        List<Mention> stateMentions = inOrder(
                Stream.of(declared(Role.STATES), declared(Role.REJECT), starts, finals, heads, loose)
                        .flatMap(List::stream),
                moves.stream().map(WrittenMove::to));
        List<Mention> symbolMentions = inOrder(
                Stream.concat(declared(Role.ALPHABET).stream(), symbols.stream()),
                moves.stream().map(WrittenMove::read));

        Map<String, Mention> homes = new LinkedHashMap<>();
        heads.forEach(head -> homes.putIfAbsent(head.name(), head));
        moves.forEach(move -> homes.putIfAbsent(move.from().name(), move.from()));
        stateMentions.forEach(mention -> homes.putIfAbsent(mention.name(), mention));

        List<String> states = StateOrder.of(
                names(Stream.concat(declared(Role.STATES).stream(), heads.stream())),
                names(Stream.concat(starts.stream(), homes.values().stream())));
        Machine machine = new Machine(
                kind,
                states,
                alphabet(store, symbolMentions),
                names(starts.stream()),
                names(finals.stream()),
                moves.stream().map(WrittenMove::move).distinct().toList(),
                outputs,
                store);
        return new MachineText(
                machine,
                declarations,
                tables,
                moves,
                stateMentions,
                symbolMentions,
                met.mentions,
                met.outputs,
                starts,
                homes);
    }

    /** Without repeats. Only those that begin at one place can be equal, which saves hashing the rest. */
    private static List<Mention> inOrder(Stream<Mention> some, Stream<Mention> more) {
        List<Mention> kept = new ArrayList<>();
        Set<Mention> sharingAPlace = new HashSet<>();
        Stream.concat(some, more)
                .sorted(Comparator.comparingInt(mention -> mention.span().start()))
                .forEachOrdered(mention -> {
                    Mention last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
                    if (last == null || last.span().start() != mention.span().start()) {
                        kept.add(mention);
                    } else if (!last.equals(mention)) {
                        sharingAPlace.add(last);
                        if (sharingAPlace.add(mention)) {
                            kept.add(mention);
                        }
                    }
                });
        return List.copyOf(kept);
    }

    private static List<String> names(Stream<Mention> mentions) {
        return mentions.map(Mention::name).distinct().toList();
    }
}
