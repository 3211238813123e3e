package nerode.theory.pushdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/**
 * The form in which each move pops the top symbol, leaves the stack as it is, or pushes one symbol onto the top
 * (Hopcroft and Ullman, "Introduction to Automata Theory, Languages, and Computation", 1979, section 10.1). A
 * deterministic machine stays so. The size is at most that of the machine times its stack alphabet.
 */
public final class StandardForm {
    private static final String TOP_IN_STATE = "The top symbol kept in the state";

    /** An old state, or with a move, the state in which that many of its symbols are still to be pushed. */
    private record Pushing(int state, Optional<PdaMove> move, int toPush) {
        static Pushing old(int state) {
            return new Pushing(state, Optional.empty(), 0);
        }
    }

    /** A state and the top symbol that it keeps, by its number in the old stack alphabet; past it for the new bottom. */
    private record WithTop(int state, int top) {}

    private StandardForm() {}

    public static boolean holds(Pda pda) {
        return pda.moves().stream().allMatch(move -> {
            int[] push = move.push();
            return move.popLength() == 1
                    && (push.length == 0 || (push.length <= 2 && push[push.length - 1] == move.popped(0)));
        });
    }

    /** Only the stages that are needed. */
    public static List<StackStage> stages(StackStage given, StackNames names, Budget budget) {
        List<StackStage> stages = new ArrayList<>();
        if (!holds(given.machine())
                && !(OnePop.popsOne(given.machine()) && given.machine().bottom().isPresent())) {
            stages.addAll(OnePop.stages(given, names, budget));
        }
        if (given.after(stages).machine().moves().stream().anyMatch(move -> move.push().length > 2)) {
            stages.add(withShortPushes(given.after(stages), names, budget));
        }
        if (!holds(given.after(stages).machine())) {
            stages.add(withTopInState(given.after(stages), names, budget));
        }
        return stages;
    }

    /** Whether the last of the stages was needed. */
    public static boolean keepsTopInState(List<StackStage> stages) {
        return stages.stream().anyMatch(stage -> stage.heading().equals(TOP_IN_STATE));
    }

    private static StackStage withShortPushes(StackStage given, StackNames names, Budget budget) {
        Pda pda = given.machine();
        int[] added = {0};
        StageDraft<Pushing> draft = new StageDraft<>(
                StageDraft.like(pda, pda.input()),
                key -> key.move.isEmpty() ? given.states().get(key.state) : "push" + ++added[0],
                key -> key.move.isEmpty() && pda.isFinal(key.state),
                names.renamer(),
                budget);
        IntStream.range(0, pda.stateCount()).forEach(state -> draft.state(Pushing.old(state)));
        Arrays.stream(pda.starts()).forEach(start -> draft.addStart(Pushing.old(start)));
        for (PdaMove move : pda.moves().stream().distinct().toList()) {
            int[] push = move.push();
            Pushing from = Pushing.old(move.from());
            if (push.length <= 2) {
                draft.add(
                        "A push of two or fewer is kept", from, move.read(), move.pop(), push, Pushing.old(move.to()));
                continue;
            }
            for (int at = push.length - 2; at >= 0; at--) {
                boolean first = at == push.length - 2;
                Pushing to = at == 0 ? Pushing.old(move.to()) : new Pushing(move.to(), Optional.of(move), at);
                draft.add(
                        "A longer one is made a symbol at a time, lowest first",
                        from,
                        first ? move.read() : PdaMove.EPSILON,
                        first ? move.pop() : new int[] {push[at + 1]},
                        new int[] {push[at], push[at + 1]},
                        to);
                from = to;
            }
        }
        return draft.finish(
                "No push longer than two",
                "A move that pushes n > 2 symbols pushes only the lowest two. Then n - 2 new states, none of them final,"
                        + " each add one more by an ε-move.");
    }

    private static StackStage withTopInState(StackStage given, StackNames names, Budget budget) {
        Pda pda = given.machine();
        List<String> tops = Stream.concat(pda.stack().all().stream(), Stream.of(names.bottomBeneath(pda)))
                .toList();
        Alphabet stack = new Alphabet(tops);
        int[] stacked = stack.word(tops);
        Pda.Builder builder = new Pda.Builder(pda.input(), stack, 0);
        builder.setBottom(stacked[tops.size() - 1]);
        builder.acceptBy(pda.acceptance());
        StageDraft<WithTop> draft = new StageDraft<>(
                builder,
                key -> names.of(given.states().get(key.state), tops.get(key.top)),
                key -> pda.isFinal(key.state),
                names.renamer(),
                budget);
        Arrays.stream(pda.starts())
                .forEach(start -> draft.addStart(new WithTop(start, pda.bottom().orElseThrow())));
        List<List<PdaMove>> moves = StageDraft.movesByState(pda);
        draft.explore(from -> moves.get(from.state).stream()
                .filter(move -> move.popped(0) == from.top)
                .forEach(move ->
                        IntStream.range(0, tops.size()).forEach(below -> imitate(move, from, below, stacked, draft))));
        return draft.finishPruned(
                TOP_IN_STATE,
                "The state [q,X] is the old state q with X on top. The stack holds the rest, above a new bottom symbol,"
                        + " and Y is whatever is on top of that. [q,X] is final if q is.");
    }

    private static void imitate(PdaMove move, WithTop from, int below, int[] stacked, StageDraft<WithTop> draft) {
        int[] push = move.push();
        int[] pop = {stacked[below]};
        WithTop to = new WithTop(move.to(), push.length == 0 ? below : push[0]);
        switch (push.length) {
            case 0 -> draft.add("Where X was popped, Y is popped into the state", from, move.read(), pop, push, to);
            case 1 -> draft.add("Where X became A, only the state changes", from, move.read(), pop, pop, to);
            default ->
                draft.add(
                        "Where X became AB, the state keeps A, and B is pushed onto Y",
                        from,
                        move.read(),
                        pop,
                        new int[] {stacked[push[1]], stacked[below]},
                        to);
        }
    }
}
