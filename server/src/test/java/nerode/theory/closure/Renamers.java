package nerode.theory.closure;

public final class Renamers {
    /** Adds primes until the name is free. */
    public static final Renamer PRIMES = (name, taken) -> {
        String primed = name;
        while (taken.contains(primed)) {
            primed += "'";
        }
        return primed;
    };

    private Renamers() {}
}
