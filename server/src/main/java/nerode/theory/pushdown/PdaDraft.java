package nerode.theory.pushdown;

import java.util.ArrayList;
import java.util.List;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Group;

/** A machine under construction, which keeps the origin of each state and the reason for each move. */
final class PdaDraft {
    private final Pda.Builder builder;
    private final Budget budget;
    private final List<StateOrigin> states = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();

    PdaDraft(Alphabet input, Alphabet stack, int bottom, Acceptance acceptance, Budget budget) {
        this.budget = budget;
        builder = new Pda.Builder(input, stack, 0);
        builder.setBottom(bottom);
        builder.acceptBy(acceptance);
    }

    int addState(StateOrigin origin) {
        states.add(origin);
        return builder.addState();
    }

    int addFinalState(StateOrigin origin) {
        int state = addState(origin);
        builder.addFinal(state);
        return state;
    }

    void addFinal(int state) {
        builder.addFinal(state);
    }

    void addStart(int state) {
        builder.addStart(state);
    }

    void addMove(String reason, PdaMove move) {
        budget.spend();
        builder.addMove(move);
        reasons.add(reason);
    }

    /** Adds a move that reads nothing and pops one symbol. */
    void addSilentMove(String reason, int from, int popped, int to, int... push) {
        addMove(reason, new PdaMove(from, PdaMove.EPSILON, new int[] {popped}, push, to));
    }

    Conversion finish() {
        return new Conversion(builder.build(), List.copyOf(states), Group.of(reasons));
    }
}
