package nerode.theory;

import java.util.Locale;

/** The stated bounds on size. Each is checked as a structure grows, so that a refusal comes quickly. */
public enum Limit {
    STATES(250_000, "constructed states"),
    RULES(250_000, "constructed rules"),
    WORD_LENGTH(200_000, "symbols in a word"),
    /** The ints that one table or search may hold, which bounds its memory. */
    ENTRIES(16_000_000, "entries in one table or search"),
    CASES(10_000, "cases in a set's arithmetic"),
    UNKNOWNS(200, "unknowns in a set's arithmetic"),
    /** In a formula that is solved; two such numbers still add up in a long. */
    DIGITS(18, "digits in a number of a set's arithmetic"),
    /** In a number that is only worked out, such as n!. */
    BITS(1_000_000, "bits in the value of a set's term");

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
