package nerode.theory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One step in the working of a conversion.
 *
 * @param reason why these are there, in plain words
 * @param members the numbers of some moves or rules of the result; each is in one group, and no group is empty
 */
public record Group(String reason, List<Integer> members) {
    /** The groups of some moves or rules, given the reason for each, in the order in which the reasons first come. */
    public static List<Group> of(List<String> reasons) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int number = 0; number < reasons.size(); number++) {
            groups.computeIfAbsent(reasons.get(number), unseen -> new ArrayList<>())
                    .add(number);
        }
        return groups.entrySet().stream()
                .map(group -> new Group(group.getKey(), List.copyOf(group.getValue())))
                .toList();
    }
}
