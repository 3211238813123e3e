package nerode.theory;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An immutable table between distinct names and the dense ints that algorithms use. */
public sealed class Names permits Alphabet {
    private final List<String> names;
    private final Map<String, Integer> indices = new HashMap<>();

    public Names(Collection<String> names) {
        this.names = List.copyOf(names);
        for (String name : this.names) {
            if (indices.putIfAbsent(name, indices.size()) != null) {
                throw new IllegalArgumentException("Repeated name " + name);
            }
        }
    }

    public final int size() {
        return names.size();
    }

    public final String name(int index) {
        return names.get(index);
    }

    public final boolean contains(String name) {
        return indices.containsKey(name);
    }

    /** The index of a name that is in the table. */
    public final int indexOf(String name) {
        Integer index = indices.get(name);
        if (index == null) {
            throw new IllegalArgumentException("Unknown name " + name);
        }
        return index;
    }

    public final List<String> all() {
        return names;
    }

    public final List<String> names(int[] indices) {
        return Arrays.stream(indices).mapToObj(names::get).toList();
    }

    @Override
    public final boolean equals(Object other) {
        return other instanceof Names table && names.equals(table.names);
    }

    @Override
    public final int hashCode() {
        return names.hashCode();
    }

    @Override
    public final String toString() {
        return names.toString();
    }
}
