package nerode.theory.pushdown;

import java.util.List;

/**
 * One step in the working of a conversion.
 *
 * @param reason why these are there, in plain words
 * @param members the numbers of some moves or rules of the result; each is in one group, and no group is empty
 */
public record Group(String reason, List<Integer> members) {}
