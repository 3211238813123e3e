package nerode.theory.pushdown;

import java.util.List;

/**
 * A machine made from a grammar or from another machine, whose states keep their numbers and whose stack symbols keep
 * their names.
 *
 * @param states what each state stands for
 * @param groups the moves, by the reason for them
 */
public record Conversion(Pda machine, List<StateOrigin> states, List<Group> groups) {}
