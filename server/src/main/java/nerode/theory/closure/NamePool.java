package nerode.theory.closure;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** Hands out names that differ from each other and from those reserved. */
public final class NamePool {
    private final Set<String> taken;
    private final Renamer renamer;

    public NamePool(Collection<String> reserved, Renamer renamer) {
        taken = new HashSet<>(reserved);
        this.renamer = renamer;
    }

    /** The wanted name if it is free, and otherwise the renamer's. */
    public String take(String wanted) {
        if (tryTake(wanted)) {
            return wanted;
        }
        String name = renamer.rename(wanted, Collections.unmodifiableSet(taken));
        if (!tryTake(name)) {
            throw new IllegalArgumentException("The new name " + name + " is taken too");
        }
        return name;
    }

    boolean tryTake(String name) {
        return taken.add(name);
    }
}
