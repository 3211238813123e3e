package nerode.notation.expression;

import java.util.Locale;

/** The operations that derive a language. */
public enum Operation {
    UNION(2, Integer.MAX_VALUE, "A, B"),
    INTERSECT(2, Integer.MAX_VALUE, "A, B"),
    DIFFERENCE(2, 2, "A, B"),
    COMPLEMENT(1, 1, "A"),
    CONCAT(2, Integer.MAX_VALUE, "A, B"),
    STAR(1, 1, "A"),
    PLUS(1, 1, "A"),
    REVERSE(1, 1, "A"),
    MAP(1, 1, "A, a -> 01, b -> ε"),
    PREIMAGE(1, 1, "A, a -> 01, b -> ε"),
    SUBSTITUTE(1, 1, "A, a -> M");

    public final int fewest;
    public final int most;
    private final String arguments;

    Operation(int fewest, int most, String arguments) {
        this.fewest = fewest;
        this.most = most;
        this.arguments = arguments;
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean takesPairs() {
        return this == MAP || this == PREIMAGE || this == SUBSTITUTE;
    }

    public String example() {
        return keyword() + "(" + arguments + ")";
    }
}
