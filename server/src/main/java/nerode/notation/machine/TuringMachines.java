package nerode.notation.machine;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.tape.Direction;
import nerode.theory.tape.TapeMachine;
import nerode.theory.tape.TapeMove;

/** Between a tape machine by name and the theory's, with states and moves numbered as they are listed. */
public final class TuringMachines {
    private static final Map<String, Direction> DIRECTIONS =
            Map.of("L", Direction.LEFT, "R", Direction.RIGHT, "S", Direction.STAY);

    private TuringMachines() {}

    /** For a machine that was read whole. With no start state, the first stands in. */
    public static TapeMachine numbered(Machine machine) {
        Store.Tapes store = (Store.Tapes) machine.store();
        Names states = new Names(machine.states());
        Alphabet symbols = new Alphabet(store.symbols());
        TapeMachine.Builder builder =
                TapeMachine.builder(states, new Alphabet(machine.alphabet()), symbols, symbols.indexOf(store.blank()));
        if (machine.kind() == Kind.LBA) {
            builder.linearBounded();
        } else {
            builder.tapes(store.count()).leftEnd(store.leftEnd());
        }
        machine.starts().stream().limit(1).forEach(state -> builder.start(states.indexOf(state)));
        machine.finals().forEach(state -> builder.addFinal(states.indexOf(state)));
        store.rejects().forEach(state -> builder.addReject(states.indexOf(state)));
        for (Move move : machine.moves()) {
            Effect.Tape tape = (Effect.Tape) move.effect();
            builder.addMove(
                    states.indexOf(move.from()),
                    states.indexOf(move.to()),
                    IntStream.range(0, store.count())
                            .mapToObj(i -> new nerode.theory.tape.TapeAction(
                                    symbols.indexOf(tape.reads().get(i)),
                                    symbols.indexOf(tape.writes().get(i)),
                                    DIRECTIONS.getOrDefault(tape.directions().get(i), Direction.STAY)))
                            .toArray(nerode.theory.tape.TapeAction[]::new));
        }
        return builder.build();
    }

    public static Move named(TapeMachine machine, int number) {
        TapeMove move = machine.move(number);
        Alphabet symbols = machine.tapeAlphabet();
        Effect.Tape effect = new Effect.Tape(
                move.actions().stream()
                        .map(action -> symbols.name(action.read()))
                        .toList(),
                move.actions().stream()
                        .map(action -> symbols.name(action.write()))
                        .toList(),
                move.actions().stream()
                        .map(action -> action.direction().name().substring(0, 1))
                        .toList());
        return new Move(
                machine.states().name(move.from()),
                effect.reads().get(0),
                machine.states().name(move.to()),
                effect);
    }

    public static Machine named(TapeMachine machine) {
        Names states = machine.states();
        Alphabet symbols = machine.tapeAlphabet();
        Stream<Move> moves = IntStream.range(0, machine.moves().size()).mapToObj(move -> named(machine, move));
        Function<IntPredicate, List<String>> those = test ->
                states.names(IntStream.range(0, states.size()).filter(test).toArray());
        Store store = new Store.Tapes(
                symbols.all(),
                symbols.name(machine.blank()),
                machine.tapes(),
                machine.leftEnd(),
                those.apply(machine::isReject));
        Kind kind = machine.isLinearBounded() ? Kind.LBA : machine.isDeterministic() ? Kind.TM : Kind.NTM;
        return new Machine(
                kind,
                states.all(),
                machine.inputAlphabet().all(),
                List.of(states.name(machine.start())),
                those.apply(machine::isFinal),
                moves.distinct().toList(),
                Map.of(),
                store);
    }
}
