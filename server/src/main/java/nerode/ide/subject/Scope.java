package nerode.ide.subject;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The blocks of one file, by name. Of two with one name, the first is meant. */
public final class Scope {
    private final Map<String, Subject> subjects = new LinkedHashMap<>();

    public Scope(List<Subject> all) {
        all.stream()
                .filter(subject -> !subject.block().isPreamble())
                .forEach(subject -> subjects.putIfAbsent(subject.block().name(), subject));
    }

    public Optional<Subject> named(String name) {
        return Optional.ofNullable(subjects.get(name));
    }

    public Collection<String> names() {
        return subjects.keySet();
    }
}
