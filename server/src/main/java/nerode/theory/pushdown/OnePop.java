package nerode.theory.pushdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;

/**
 * Brings a machine into the shape that the books' constructions assume: its stack is never empty, it accepts by final
 * state, and each move pops one symbol. A deterministic machine stays so. Polynomial in the machine.
 */
final class OnePop {
    /** A state that has already popped these symbols, top first, of what its moves want to see. */
    private record Holding(int state, List<Integer> popped) {}

    private OnePop() {}

    /** No stage if it has that shape. */
    static List<StackStage> stages(StackStage given, StackNames names, Budget budget) {
        List<StackStage> stages = new ArrayList<>();
        if (given.machine().acceptance() != Acceptance.FINAL_STATE || !keepsItsBottom(given.machine())) {
            stages.add(onNewBottom(given, names, budget));
        }
        if (!popsOne(given.after(stages).machine())) {
            stages.add(poppingOne(given.after(stages), names, budget));
        }
        return stages;
    }

    static boolean popsOne(Pda pda) {
        return pda.moves().stream().allMatch(move -> move.popLength() == 1);
    }

    /** Whether its moves show that the bottom symbol stays. One that pops several might look beneath it. */
    private static boolean keepsItsBottom(Pda pda) {
        return pda.bottom().isPresent()
                && pda.moves().stream().allMatch(move -> {
                    int[] push = move.push();
                    int bottom = pda.bottom().getAsInt();
                    return move.popLength() == 0
                            || (move.popLength() == 1
                                    && (move.popped(0) != bottom
                                            || (push.length > 0 && push[push.length - 1] == bottom)));
                });
    }

    private static StackStage onNewBottom(StackStage given, StackNames names, Budget budget) {
        Conversion floored = Modes.onNewBottom(given.machine(), names.bottomBeneath(given.machine()), budget);
        return new StackStage(
                "A stack that is never empty",
                "A new bottom symbol goes beneath the stack, and no move takes it off."
                        + (given.machine().acceptance() == Acceptance.FINAL_STATE
                                ? ""
                                : " Seeing it is how the machine now tells that it accepts, which it does by final state."),
                floored.machine(),
                floored.names(given.states(), names.renamer()),
                floored.groups(),
                0);
    }

    private static StackStage poppingOne(StackStage given, StackNames names, Budget budget) {
        Pda pda = given.machine();
        List<List<PdaMove>> moves = StageDraft.movesByState(pda);
        StageDraft<Holding> draft = new StageDraft<>(
                StageDraft.like(pda, pda.input()),
                key -> key.popped.isEmpty()
                        ? given.states().get(key.state)
                        : names.tuple()
                                .apply(Stream.concat(
                                                Stream.of(given.states().get(key.state)),
                                                key.popped.stream().map(pda.stack()::name))
                                        .toList()),
                key -> key.popped.isEmpty() && pda.isFinal(key.state),
                names.renamer(),
                budget);
        IntStream.range(0, pda.stateCount()).forEach(state -> draft.state(new Holding(state, List.of())));
        Arrays.stream(pda.starts()).forEach(start -> draft.addStart(new Holding(start, List.of())));
        draft.explore(key -> IntStream.range(0, pda.stack().size())
                .forEach(top -> addMoves(key, top, moves.get(key.state), draft, budget)));
        return draft.finishPruned(
                "Every move pops one symbol",
                "A move that pops nothing now pops the top and puts it back. Where a move pops several symbols, the"
                        + " machine first takes all but the last into its state, one at a time.");
    }

    /** Looking deeper competes with nothing, since the moves that need less are put off until it is done. */
    private static void addMoves(Holding from, int top, List<PdaMove> moves, StageDraft<Holding> draft, Budget budget) {
        budget.spend(moves.size());
        int[] seen = PdaMove.withBelow(
                from.popped.stream().mapToInt(Integer::intValue).toArray(), top);
        int[] pop = {top};
        List<PdaMove> fitting = moves.stream()
                .filter(move -> IntStream.range(0, Math.min(seen.length, move.popLength()))
                        .allMatch(depth -> move.popped(depth) == seen[depth]))
                .toList();
        if (fitting.stream().anyMatch(move -> move.popLength() > seen.length)) {
            Holding deeper = new Holding(from.state, Arrays.stream(seen).boxed().toList());
            draft.add(
                    "The top goes into the state, to see what lies beneath",
                    from,
                    PdaMove.EPSILON,
                    pop,
                    new int[0],
                    deeper);
            return;
        }
        for (PdaMove move : fitting) {
            draft.add(
                    move.popLength() == seen.length
                            ? "The move is taken, having popped just what it did"
                            : "The move is taken, and what it did not pop is put back",
                    from,
                    move.read(),
                    pop,
                    IntStream.concat(Arrays.stream(move.push()), Arrays.stream(seen, move.popLength(), seen.length))
                            .toArray(),
                    new Holding(move.to(), List.of()));
        }
    }
}
