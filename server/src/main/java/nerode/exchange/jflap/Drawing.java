package nerode.exchange.jflap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** A machine as a JFLAP file of any version draws it. Every transition joins two of its states. */
record Drawing(Map<Integer, State> states, List<Transition> transitions) {
    /** @param tag the name of the element that holds a building block's machine */
    record State(
            Element source,
            int id,
            String name,
            String caption,
            boolean initial,
            boolean accepting,
            String output,
            String tag) {}

    /** @param fields by the names that JFLAP 7 gives them; a tape's have its number, from 1, after them */
    record Transition(Element source, int from, int to, Map<String, String> fields) {
        String field(String name) {
            return fields.getOrDefault(name, "");
        }
    }

    static Drawing of(List<State> states, List<Transition> transitions) {
        Map<Integer, State> byId = new TreeMap<>();
        for (State state : states) {
            if (byId.put(state.id, state) != null) {
                throw state.source.refusal("two states have one id, so JFLAP cannot open it either");
            }
        }
        for (Transition transition : transitions) {
            if (!byId.containsKey(transition.from) || !byId.containsKey(transition.to)) {
                throw transition.source.refusal(
                        "a transition names a state that is not there, so JFLAP cannot open it either");
            }
        }
        return new Drawing(byId, transitions);
    }

    /** JFLAP takes whatever is not a number for -1. */
    static int id(String text) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException other) {
            return -1;
        }
    }

    State state(int id) {
        return Objects.requireNonNull(states.get(id));
    }

    /** Of several, JFLAP keeps the one with the highest id. */
    Optional<State> start(Remarks remarks) {
        List<State> marked = states.values().stream().filter(State::initial).toList();
        Optional<State> start = marked.stream().reduce((lower, higher) -> higher);
        if (marked.size() > 1) {
            State last = start.orElseThrow();
            remarks.warn(
                    last.source.line, "Several states are marked initial, and JFLAP keeps only " + last.name + ".");
        }
        return start;
    }
}
