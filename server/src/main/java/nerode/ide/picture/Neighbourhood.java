package nerode.ide.picture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nerode.exchange.Dot.Arrow;

/** Picks the part of a large machine that can be laid out between two keystrokes, and still be read. */
final class Neighbourhood {
    static final int MOST_STATES = 50;
    static final int MOST_ARROWS = 150;

    /** The other end of each arrow that touches a state. */
    private final Map<String, List<String>> neighbours = new HashMap<>();

    private final boolean holdsAll;

    Neighbourhood(List<String> states, List<Arrow> arrows) {
        holdsAll = states.size() <= MOST_STATES && arrows.size() <= MOST_ARROWS;
        arrows.forEach(arrow -> join(arrow.from(), arrow.to()));
        arrows.stream()
                .filter(arrow -> !arrow.from().equals(arrow.to()))
                .forEach(arrow -> join(arrow.to(), arrow.from()));
    }

    private void join(String state, String other) {
        neighbours.computeIfAbsent(state, unused -> new ArrayList<>()).add(other);
    }

    boolean holdsAll() {
        return holdsAll;
    }

    /** The nearest states, along arrows in either direction, as far as both limits allow. */
    Set<String> around(List<String> centre) {
        Set<String> near = new HashSet<>();
        Set<String> seen = new HashSet<>(centre);
        Deque<String> waiting = new ArrayDeque<>(centre);
        long arrows = 0;
        while (!waiting.isEmpty() && near.size() < MOST_STATES) {
            String state = waiting.remove();
            List<String> next = neighbours.getOrDefault(state, List.of());
            arrows += next.stream()
                    .filter(other -> other.equals(state) || near.contains(other))
                    .count();
            if (arrows > MOST_ARROWS) {
                break;
            }
            near.add(state);
            next.stream().filter(seen::add).forEach(waiting::add);
        }
        return near;
    }
}
