package nerode.theory.pushdown;

import java.util.List;
import nerode.theory.Group;

/**
 * A pushdown machine as one stage of a construction leaves it.
 *
 * @param method what the stage does, in a few plain sentences
 * @param groups the moves, by the reason for them
 * @param leftOut how many moves the method gives that no run can take, and that the machine therefore lacks
 */
public record StackStage(
        String heading, String method, Pda machine, List<String> states, List<Group> groups, int leftOut) {
    /** The machine that a construction begins with. */
    public static StackStage given(Pda machine, List<String> states) {
        return new StackStage("", "", machine, states, List.of(), 0);
    }

    /** The last of some stages, or the given machine if it needed none. */
    public StackStage after(List<StackStage> stages) {
        return stages.isEmpty() ? this : stages.get(stages.size() - 1);
    }
}
