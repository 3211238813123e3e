package nerode.theory.pushdown;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.regular.Nfa;

/** Pushdown machines whose states are, or run beside, those of a finite machine. */
public final class FiniteControl {
    private static final int[] NOTHING = {};

    private record Pair(int pushdown, int finite) {}

    private FiniteControl() {}

    /** The finite machine itself, on a stack that holds one symbol throughout. */
    public static StackStage alone(Nfa nfa, Names states, StackNames names, Budget budget) {
        Alphabet stack = Alphabet.of(
                names.renamer().rename("Z", Set.copyOf(nfa.alphabet().all())));
        Pda.Builder builder = new Pda.Builder(nfa.alphabet(), stack, 0);
        builder.setBottom(0);
        StageDraft<Integer> draft = new StageDraft<>(builder, states::name, nfa::isFinal, names.renamer(), budget);
        IntStream.range(0, nfa.stateCount()).forEach(draft::state);
        Arrays.stream(nfa.starts()).forEach(draft::addStart);
        int[] bottom = {0};
        nfa.forEachMove((from, symbol, to) ->
                draft.add("Each move leaves the bottom symbol where it is", from, symbol, bottom, bottom, to));
        return draft.finish(
                "A stack that is never used",
                "The states, the start and the final states are those of the finite machine.");
    }

    /**
     * The machine for the words of both, whose states are the reachable pairs (Hopcroft, Motwani and Ullman,
     * "Introduction to Automata Theory", section 7.3.4). It is deterministic if both are.
     *
     * @param finiteFirst whether the finite machine's state comes first in the name of a pair
     */
    public static StackStage product(
            StackStage given, Nfa finite, Names states, boolean finiteFirst, StackNames names, Budget budget) {
        Pda pda = given.machine();
        Alphabet input = pda.input().union(finite.alphabet());
        Nfa nfa = finite.over(input);
        Pda.Builder builder = StageDraft.like(pda, input);
        boolean byStack = pda.acceptance() != Acceptance.FINAL_STATE;
        builder.acceptBy(byStack ? Acceptance.FINAL_STATE_AND_EMPTY_STACK : Acceptance.FINAL_STATE);
        StageDraft<Pair> draft = new StageDraft<>(
                builder,
                pair -> finiteFirst
                        ? names.of(states.name(pair.finite), given.states().get(pair.pushdown))
                        : names.of(given.states().get(pair.pushdown), states.name(pair.finite)),
                pair -> pda.mayAcceptIn(pair.pushdown) && nfa.isFinal(pair.finite),
                names.renamer(),
                budget);
        for (int start : pda.starts()) {
            Arrays.stream(nfa.starts()).forEach(other -> draft.addStart(new Pair(start, other)));
        }
        List<List<PdaMove>> moves = StageDraft.movesByState(pda);
        int[] symbols = input.word(pda.input().all());
        draft.explore(from -> {
            for (PdaMove move : moves.get(from.pushdown)) {
                boolean silent = move.read() == PdaMove.EPSILON;
                int read = silent ? PdaMove.EPSILON : symbols[move.read()];
                for (int to : silent ? new int[] {from.finite} : nfa.targets(from.finite, read)) {
                    String reason = silent
                            ? "On an ε-move of the pushdown machine, the finite one stays where it is"
                            : "Both machines read the symbol";
                    draft.add(reason, from, read, move.pop(), move.push(), new Pair(move.to(), to));
                }
            }
            for (int to : nfa.targets(from.finite, Nfa.EPSILON)) {
                String reason = "On an ε-move of the finite machine, the pushdown one stays where it is";
                draft.add(reason, from, PdaMove.EPSILON, NOTHING, NOTHING, new Pair(from.pushdown, to));
            }
        });
        return draft.finishPruned(
                "The product",
                "Each state is a pair, with a state of each machine, and the stack is the pushdown machine's. "
                        + (pda.acceptance() == Acceptance.EMPTY_STACK
                                ? "That accepts by empty stack, so the product needs an empty stack and a pair in which"
                                        + " the finite machine's state is final."
                                : "A pair is final if both its states are."));
    }
}
