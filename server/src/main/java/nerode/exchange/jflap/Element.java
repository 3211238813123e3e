package nerode.exchange.jflap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.exchange.Refusal;

/** An XML element, asked as JFLAP asks it. */
final class Element {
    final String name;
    /** In the file, counted from 0. */
    final int line;

    final Map<String, String> attributes = new HashMap<>();
    final List<Element> children = new ArrayList<>();
    /** Its first text node, never trimmed: a space is a symbol. */
    String text = "";

    Element(String name, int line) {
        this.name = name;
        this.line = line;
    }

    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    List<Element> all(String... names) {
        List<String> wanted = List.of(names);
        return children.stream().filter(child -> wanted.contains(child.name)).toList();
    }

    /** Where a child repeats, the last wins. */
    Optional<Element> child(String wanted) {
        return all(wanted).stream().reduce((earlier, later) -> later);
    }

    /** Empty for an absent child, as for an empty one. */
    String textOf(String wanted) {
        return child(wanted).map(child -> child.text).orElse("");
    }

    /** This element and all inside it, in the file's order. */
    List<Element> tree() {
        List<Element> found = new ArrayList<>();
        Deque<Element> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Element next = pending.pop();
            found.add(next);
            for (int i = next.children.size() - 1; i >= 0; i--) {
                pending.push(next.children.get(i));
            }
        }
        return found;
    }

    Refusal refusal(String reason) {
        return new Refusal(reason + " (line " + (line + 1) + ")");
    }
}
