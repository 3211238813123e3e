package nerode.notation.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Mention;
import nerode.notation.line.Model;
import nerode.notation.line.Quoting;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.regular.Nfa;

/**
 * A machine of any kind, by name. No list repeats an entry.
 *
 * @param outputs a Moore machine's output in each state
 */
public record Machine(
        Kind kind,
        List<String> states,
        List<String> alphabet,
        List<String> starts,
        List<String> finals,
        List<Move> moves,
        Map<String, String> outputs,
        Store store)
        implements Model {

    /** @param states a name for each of the automaton's states */
    public static Machine of(Kind kind, List<String> states, Nfa nfa) {
        List<Move> moves = new ArrayList<>(nfa.moveCount());
        for (int state = 0; state < nfa.stateCount(); state++) {
            for (int move = nfa.firstMove(state); move < nfa.endMove(state); move++) {
                int symbol = nfa.symbol(move);
                String read =
                        symbol == Nfa.EPSILON ? Mention.EPSILON : nfa.alphabet().name(symbol);
                moves.add(new Move(states.get(state), read, states.get(nfa.target(move))));
            }
        }
        Names names = new Names(states);
        return new Machine(
                kind,
                states,
                nfa.alphabet().all(),
                names.names(nfa.starts()),
                names.names(nfa.finals()),
                moves,
                Map.of(),
                Store.Empty.NONE);
    }

    /** The state graph, without effects, expressions or tape symbols. States are numbered as {@link #states} lists them. */
    public Nfa graph() {
        Names names = new Names(states);
        Alphabet symbols = new Alphabet(alphabet);
        Nfa.Builder builder = new Nfa.Builder(symbols, states.size());
        starts.forEach(state -> builder.addStart(names.indexOf(state)));
        finals.forEach(state -> builder.addFinal(names.indexOf(state)));
        for (Move move : moves) {
            int symbol = move.readsNothing() || kind.hasTape() ? Nfa.EPSILON : symbols.indexOf(move.read());
            builder.addMove(names.indexOf(move.from()), symbol, names.indexOf(move.to()));
        }
        return builder.build();
    }

    public Machine withMoves(List<String> newStates, List<Move> newMoves) {
        List<Move> distinct = newMoves.stream().distinct().toList();
        return new Machine(kind, newStates, alphabet, starts, finals, distinct, outputs, store);
    }

    /** Whether a table can hold its moves. */
    public boolean fitsTable() {
        return store instanceof Store.Tapes tapes ? tapes.count() == 1 : kind.isFinite() && !alphabet.isEmpty();
    }

    public Machine startingIn(String state) {
        return new Machine(kind, states, alphabet, List.of(state), finals, moves, outputs, store);
    }

    public Machine withStore(Store other) {
        return new Machine(kind, states, alphabet, starts, finals, moves, outputs, other);
    }

    /** A move as an edge, for messages. */
    public String describe(Move move) {
        return describer().apply(move);
    }

    /** The same for many moves, since finding how to write them takes time linear in the machine. */
    public Function<Move, String> describer() {
        MovePrinter printer = new MovePrinter(kind, MachineStyle.plain(this));
        return move -> move.effect() instanceof Effect.Reads label
                ? Quoting.name(move.from()) + " -> " + Quoting.name(move.to()) + " : " + label.text()
                : printer.line(List.of(move), Form.EDGES);
    }

    public Machine withAlphabet(List<String> symbols) {
        return new Machine(kind, states, symbols, starts, finals, moves, outputs, store);
    }

    public Machine withStatesRenamed(UnaryOperator<String> name) {
        UnaryOperator<List<String>> each = some -> some.stream().map(name).toList();
        Map<String, String> newOutputs = new HashMap<>();
        outputs.forEach((state, output) -> newOutputs.put(name.apply(state), output));
        return new Machine(
                kind,
                each.apply(states),
                alphabet,
                each.apply(starts),
                each.apply(finals),
                moves.stream()
                        .map(move ->
                                new Move(name.apply(move.from()), move.read(), name.apply(move.to()), move.effect()))
                        .toList(),
                newOutputs,
                withRejects(each));
    }

    private Store withRejects(UnaryOperator<List<String>> change) {
        return store instanceof Store.Tapes tapes
                ? new Store.Tapes(
                        tapes.symbols(), tapes.blank(), tapes.count(), tapes.leftEnd(), change.apply(tapes.rejects()))
                : store;
    }

    /** Without these states and the moves that touch them. */
    public Machine without(Set<String> gone) {
        Predicate<String> stays = state -> !gone.contains(state);
        Map<String, String> keptOutputs = new HashMap<>(outputs);
        gone.forEach(keptOutputs::remove);
        return new Machine(
                kind,
                states.stream().filter(stays).toList(),
                alphabet,
                starts.stream().filter(stays).toList(),
                finals.stream().filter(stays).toList(),
                moves.stream()
                        .filter(move -> stays.test(move.from()) && stays.test(move.to()))
                        .toList(),
                keptOutputs,
                withRejects(rejects -> rejects.stream().filter(stays).toList()));
    }

    @Override
    public List<String> names() {
        return Stream.of(states, alphabet, store.symbols())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public boolean sameAs(Model model) {
        return model instanceof Machine other
                && kind == other.kind
                && Model.sameSet(states, other.states)
                && Model.sameSet(alphabet, other.alphabet)
                && Model.sameSet(starts, other.starts)
                && Model.sameSet(finals, other.finals)
                && Model.sameSet(moves, other.moves)
                && outputs.equals(other.outputs)
                && store.sameAs(other.store);
    }
}
