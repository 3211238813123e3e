package nerode.theory;

import java.util.Locale;

/** The stated bounds on size. Each is checked as a structure grows, so that a refusal comes quickly. */
public enum Limit {
    STATES(250_000, "constructed states"),
    RULES(250_000, "constructed rules"),
    WORD_LENGTH(200_000, "symbols in a word"),
    /** The ints that one table or search may hold, which bounds its memory. */
    ENTRIES(16_000_000, "entries in one table or search");

    private final int most;
    private final String unit;

    Limit(int most, String unit) {
        this.most = most;
        this.unit = unit;
    }

    public int most() {
        return most;
    }

    /** Throws {@link LimitReached} if {@code size} is over this limit. */
    public void check(long size) {
        if (size > most) {
            throw new LimitReached(description());
        }
    }

    /** A phrase that follows "stopped at". */
    public String description() {
        return String.format(Locale.ROOT, "the limit of %,d %s", most, unit);
    }
}
