package nerode.theory.tape;

import java.util.List;

/** A move, with one action for each tape. */
public record Move(int from, List<Action> actions, int to) {
    public Move {
        actions = List.copyOf(actions);
    }

    public Action on(int tape) {
        return actions.get(tape);
    }
}
