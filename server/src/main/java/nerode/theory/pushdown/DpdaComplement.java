package nerode.theory.pushdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;

/**
 * The deterministic machine for the words that a deterministic machine rejects (Hopcroft and Ullman, "Introduction to
 * Automata Theory, Languages, and Computation", 1979, section 10.2). Exchanging final and other states is right only
 * once the machine reads every word to its end, and only if it waits for the ε-moves after the last symbol.
 */
public final class DpdaComplement {
    private static final int[] NOTHING = {};

    /** The numbers are the book's. */
    private static final int ACCEPTED = 1;

    private static final int NOT_YET = 2;
    private static final int REJECTED = 3;

    private record Marked(int state, int mark) {}

    private DpdaComplement() {}

    /** @param input the alphabet over which the complement is taken, which includes the machine's */
    public static List<StackStage> stages(StackStage given, Alphabet input, StackNames names, Budget budget) {
        List<StackStage> stages = new ArrayList<>(OnePop.stages(given, names, budget));
        stages.add(readingEverything(given.after(stages), input, names, budget));
        stages.add(exchanged(given.after(stages), names, budget));
        return stages;
    }

    private static StackStage readingEverything(StackStage given, Alphabet input, StackNames names, Budget budget) {
        Pda pda = given.machine();
        int dead = pda.stateCount();
        int looping = dead + 1;
        StageDraft<Integer> draft = new StageDraft<>(
                StageDraft.like(pda, input),
                state -> state < dead ? given.states().get(state) : state == dead ? "dead" : "loop",
                state -> state == looping || pda.isFinal(state),
                names.renamer(),
                budget);
        IntStream.range(0, dead).forEach(draft::state);
        Arrays.stream(pda.starts()).forEach(draft::addStart);
        SilentLoops loops = new SilentLoops(pda, budget);
        int[] symbols = input.word(pda.input().all());
        Set<List<Integer>> defined = new HashSet<>();
        for (PdaMove move : pda.moves()) {
            int read = move.read() == PdaMove.EPSILON ? PdaMove.EPSILON : symbols[move.read()];
            if (!defined.add(List.of(move.from(), read, move.popped(0)))) {
                continue;
            }
            if (!loops.loops(move.from(), move.popped(0))) {
                draft.add(
                        "The moves that come to an end are kept",
                        move.from(),
                        read,
                        move.pop(),
                        move.push(),
                        move.to());
            } else if (loops.accepts(move.from(), move.popped(0))) {
                String reason =
                        "ε-moves that would go on for ever, past a final state, lead to a new final state, which dies on the next symbol";
                draft.add(reason, move.from(), read, move.pop(), move.pop(), looping);
            } else {
                String reason = "ε-moves that would go on for ever, past no final state, lead to the dead state";
                draft.add(reason, move.from(), read, move.pop(), move.pop(), dead);
            }
        }
        draft.explore(state -> {
            for (int symbol = 0; symbol < input.size(); symbol++) {
                if (state >= dead) {
                    draft.add("The rest of the word is read in the dead state", state, symbol, NOTHING, NOTHING, dead);
                }
                for (int top = 0; state < dead && top < pda.stack().size(); top++) {
                    if (!defined.contains(List.of(state, PdaMove.EPSILON, top))
                            && !defined.contains(List.of(state, symbol, top))) {
                        int[] kept = {top};
                        draft.add("A missing move leads to the dead state", state, symbol, kept, kept, dead);
                    }
                }
            }
        });
        return draft.finishPruned(
                "Every word is read to its end",
                "A word may be rejected because the machine has no move, or makes ε-moves for ever. In both cases it now"
                        + " goes to a dead state, which reads on. The language is the same.");
    }

    private static StackStage exchanged(StackStage given, StackNames names, Budget budget) {
        Pda pda = given.machine();
        List<List<PdaMove>> moves = StageDraft.movesByState(pda);
        BitSet silent = new BitSet();
        pda.moves().stream().filter(move -> move.read() == PdaMove.EPSILON).forEach(move -> silent.set(move.from()));
        StageDraft<Marked> draft = new StageDraft<>(
                StageDraft.like(pda, pda.input()),
                key -> silent.isEmpty()
                        ? given.states().get(key.state)
                        : names.of(given.states().get(key.state), String.valueOf(key.mark)),
                key -> key.mark == REJECTED,
                names.renamer(),
                budget);
        BiFunction<Integer, Boolean, Marked> enter = (state, accepted) ->
                new Marked(state, accepted || pda.isFinal(state) ? ACCEPTED : silent.get(state) ? NOT_YET : REJECTED);
        Arrays.stream(pda.starts()).forEach(start -> draft.addStart(enter.apply(start, false)));
        draft.explore(from -> {
            BitSet goesOn = new BitSet();
            for (PdaMove move : moves.get(from.state)) {
                if (move.read() != PdaMove.EPSILON && from.mark != NOT_YET) {
                    String reason = silent.isEmpty() ? "The moves are kept" : "Reading a symbol starts the mark afresh";
                    draft.add(reason, from, move.read(), move.pop(), move.push(), enter.apply(move.to(), false));
                } else if (move.read() == PdaMove.EPSILON && from.mark != REJECTED) {
                    goesOn.set(move.popped(0));
                    Marked to = enter.apply(move.to(), from.mark == ACCEPTED);
                    draft.add("An ε-move carries the mark on", from, move.read(), move.pop(), move.push(), to);
                }
            }
            for (int top = 0; from.mark == NOT_YET && top < pda.stack().size(); top++) {
                int[] kept = {top};
                if (!goesOn.get(top)) {
                    String reason = "Where no ε-move is left and no final state was passed, the complement accepts";
                    draft.add(reason, from, PdaMove.EPSILON, kept, kept, new Marked(from.state, REJECTED));
                }
            }
        });
        return draft.finishPruned(
                "Final and other states exchanged",
                silent.isEmpty()
                        ? "The machine has no ε-move, so each word leads to just one state. The final states are now"
                                + " those that were not."
                        : "After its last symbol a word may pass several states by ε-moves, and is accepted if any is"
                                + " final. So each state gets a mark. [q,1] has passed a final state since the last"
                                + " symbol. [q,2] has not, and may have ε-moves to come. [q,3] has not, and has no ε-move"
                                + " left. Only the states [q,3] are final.");
    }
}
