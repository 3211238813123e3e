package nerode.theory.pushdown;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import nerode.theory.Group;
import nerode.theory.closure.Renamer;

/**
 * A machine made from a grammar or from another machine, whose states keep their numbers and whose stack symbols keep
 * their names.
 *
 * @param states what each state stands for
 * @param groups the moves, by the reason for them
 */
public record Conversion(Pda machine, List<StateOrigin> states, List<Group> groups) {
    /** A distinct name for each state, given those of the old ones. */
    public List<String> names(List<String> old, Renamer renamer) {
        Set<String> names = new LinkedHashSet<>();
        states.forEach(origin -> names.add(renamer.rename(origin.nameAmong(old, renamer), names)));
        return List.copyOf(names);
    }
}
