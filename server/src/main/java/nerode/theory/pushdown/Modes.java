package nerode.theory.pushdown;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Group;

/**
 * Conversions between the ways to accept (Hopcroft, Motwani and Ullman, "Introduction to Automata Theory", sections 6.2
 * and 6.4). A new bottom symbol, which the given moves cannot pop, shows when the old stack is empty. The size is at most
 * that of the machine times its stack alphabet. A machine that already accepts in the wanted way is returned as it is.
 */
public final class Modes {
    private static final String KEPT = "The moves of the given machine are kept";

    private final Pda pda;
    private final PdaDraft draft;
    private final int bottom;
    /** The new index of each old stack symbol. */
    private final int[] symbols;

    private Modes(Pda pda, String newBottom, Acceptance acceptance, Budget budget) {
        if (pda.stack().contains(newBottom)) {
            throw new IllegalArgumentException(newBottom + " is already a stack symbol");
        }
        this.pda = pda;
        Alphabet stack = pda.stack().union(Alphabet.of(newBottom));
        bottom = stack.indexOf(newBottom);
        symbols = stack.word(pda.stack().all());
        draft = new PdaDraft(pda.input(), stack, bottom, acceptance, budget);
        IntStream.range(0, pda.stateCount()).forEach(state -> draft.addState(new StateOrigin.Original(state)));
        if (pda.bottom().isEmpty()) {
            Arrays.stream(pda.starts()).forEach(draft::addStart);
            return;
        }
        int start = draft.addState(StateOrigin.Added.START);
        draft.addStart(start);
        for (int old : pda.starts()) {
            draft.addSilentMove(
                    "The old bottom symbol is put on a new one",
                    start,
                    bottom,
                    old,
                    symbols[pda.bottom().getAsInt()],
                    bottom);
        }
    }

    /** A deterministic machine stays so. The name of the new bottom symbol is not yet in the stack alphabet. */
    public static Conversion toFinalState(Pda pda, String newBottom, Budget budget) {
        if (pda.acceptance() == Acceptance.FINAL_STATE) {
            return unchanged(pda);
        }
        // A move that pops nothing would compete with the test for the new bottom symbol.
        BitSet guarded = new BitSet();
        if (Determinism.holds(pda, budget)) {
            pda.moves().stream()
                    .filter(move -> move.popLength() == 0 && pda.mayAcceptIn(move.from()))
                    .forEach(move -> guarded.set(move.from()));
        }
        return new Modes(pda, newBottom, Acceptance.FINAL_STATE, budget).acceptOnBottom(guarded);
    }

    /** The same machine by final state, on a new bottom symbol that it never pops. A deterministic machine stays so. */
    static Conversion onNewBottom(Pda pda, String newBottom, Budget budget) {
        if (pda.acceptance() != Acceptance.FINAL_STATE) {
            return toFinalState(pda, newBottom, budget);
        }
        Modes modes = new Modes(pda, newBottom, Acceptance.FINAL_STATE, budget);
        Arrays.stream(pda.finals()).forEach(modes.draft::addFinal);
        modes.renumberedMoves().forEach(move -> modes.draft.addMove(KEPT, move));
        return modes.draft.finish();
    }

    /** Whether {@link #toEmptyStack} gives a deterministic machine: it is given one with a prefix-free language. */
    public static boolean staysDeterministicByEmptyStack(Pda pda, Budget budget) {
        return Determinism.holds(pda, budget)
                && (pda.acceptance() == Acceptance.EMPTY_STACK
                        || PrefixFreeness.firstPair(pda, budget).isEmpty());
    }

    /** The name of the new bottom symbol is not yet in the stack alphabet. */
    public static Conversion toEmptyStack(Pda pda, String newBottom, Budget budget) {
        if (pda.acceptance() == Acceptance.EMPTY_STACK) {
            return unchanged(pda);
        }
        // Once the only run has accepted a word of a prefix-free language, it has nothing more to accept.
        BitSet halting = new BitSet();
        if (staysDeterministicByEmptyStack(pda, budget)) {
            Arrays.stream(pda.finals()).forEach(halting::set);
        }
        return new Modes(pda, newBottom, Acceptance.EMPTY_STACK, budget).drainOnAccepting(halting);
    }

    private Conversion acceptOnBottom(BitSet guarded) {
        String accepts = "The new bottom symbol shows that the old stack is empty, so the machine accepts";
        int[] targets = new int[pda.stateCount()];
        guarded.stream().forEach(state -> targets[state] = draft.addFinalState(new StateOrigin.Emptied(state)));
        int[] plain = IntStream.range(0, targets.length)
                .filter(state -> pda.mayAcceptIn(state) && !guarded.get(state))
                .toArray();
        if (plain.length > 0) {
            int last = draft.addFinalState(StateOrigin.Added.FINAL);
            Arrays.stream(plain).forEach(state -> targets[state] = last);
        }
        for (PdaMove move : renumberedMoves()) {
            if (copy(move, guarded)) {
                draft.addMove(
                        "A move that pops nothing can still be taken on the empty stack",
                        move.between(targets[move.from()], move.to()));
            }
        }
        IntStream.range(0, targets.length)
                .filter(pda::mayAcceptIn)
                .forEach(state -> draft.addSilentMove(accepts, state, bottom, targets[state], bottom));
        return draft.finish();
    }

    private Conversion drainOnAccepting(BitSet halting) {
        boolean anyStack = pda.acceptance() == Acceptance.FINAL_STATE;
        renumberedMoves().stream()
                .filter(move -> !anyStack || !halting.get(move.from()))
                .forEach(move -> copy(move, halting));
        int[] tops = anyStack ? PdaMove.withBelow(symbols, bottom) : new int[] {bottom};
        int drain = draft.addState(StateOrigin.Added.DRAIN);
        String reason = anyStack && !halting.isEmpty()
                ? "The language is prefix-free, so a final state loses its moves and begins to empty the stack"
                : "Where the given machine accepts, this one may begin to empty its stack";
        for (int state : pda.finals()) {
            Arrays.stream(tops).forEach(top -> draft.addSilentMove(reason, state, top, drain));
        }
        if (anyStack) {
            Arrays.stream(tops)
                    .forEach(top -> draft.addSilentMove("The rest of the stack is popped", drain, top, drain));
        }
        return draft.finish();
    }

    /** Copies a move, and says whether it was kept off the new bottom symbol, as it is in a guarded state. */
    private boolean copy(PdaMove move, BitSet guarded) {
        if (move.popLength() > 0 || !guarded.get(move.from())) {
            draft.addMove(KEPT, move);
            return false;
        }
        for (int symbol : symbols) {
            draft.addMove("A move that pops nothing looks at the top, to stay deterministic", move.above(symbol));
        }
        return true;
    }

    private List<PdaMove> renumberedMoves() {
        return pda.moves().stream()
                .map(move -> new PdaMove(
                        move.from(), move.read(), renumbered(move.pop()), renumbered(move.push()), move.to()))
                .distinct()
                .toList();
    }

    private int[] renumbered(int[] string) {
        return Arrays.stream(string).map(symbol -> symbols[symbol]).toArray();
    }

    private static Conversion unchanged(Pda pda) {
        List<StateOrigin> states = IntStream.range(0, pda.stateCount())
                .<StateOrigin>mapToObj(StateOrigin.Original::new)
                .toList();
        List<Integer> moves = IntStream.range(0, pda.moves().size()).boxed().toList();
        return new Conversion(pda, states, moves.isEmpty() ? List.of() : List.of(new Group(KEPT, moves)));
    }
}
