package nerode.theory;

/** An algorithm stopped at a {@link Limit} or at the end of its {@link Budget}. */
public final class LimitReached extends RuntimeException {
    private final String limit;

    public LimitReached(String limit) {
        super(limit, null, false, false);
        this.limit = limit;
    }

    /** A phrase that follows "stopped at", such as "the search budget of 2 s". */
    public String limit() {
        return limit;
    }
}
