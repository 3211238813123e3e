package nerode.theory.closure;

import java.util.Set;

/** Is asked only where the name that a construction wants for a nonterminal is already in use. */
@FunctionalInterface
public interface Renamer {
    /** A name like this one that is not among those taken. */
    String rename(String name, Set<String> taken);
}
