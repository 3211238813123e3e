package nerode.notation.machine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The order in which a reader would list the states, so that a subset is called [q0,q1,q2] and not [q0,q2,q1]. */
final class StateOrder {
    private static final Pattern NUMBERED = Pattern.compile("\\p{L}?[0-9]*");

    private StateOrder() {}

    /**
     * @param listed those that a declaration or a table puts in order
     * @param all every state, the start first and then in order of appearance
     */
    static List<String> of(List<String> listed, List<String> all) {
        List<String> rest = new ArrayList<>(all);
        if (rest.stream().allMatch(name -> NUMBERED.matcher(name).matches())) {
            int first = rest.isEmpty() ? 0 : letter(rest.get(0));
            rest.sort(Comparator.<String, Boolean>comparing(name -> letter(name) < first)
                    .thenComparing(StateOrder::letter)
                    .thenComparingInt(String::length)
                    .thenComparing(Comparator.naturalOrder()));
        }
        Set<String> order = new LinkedHashSet<>(listed);
        order.addAll(rest);
        return List.copyOf(order);
    }

    private static int letter(String name) {
        int first = name.codePointAt(0);
        return Character.isDigit(first) ? 0 : first;
    }
}
