package nerode.theory;

/** An algorithm stopped at a {@link Limit} or at the end of its {@link Budget}. */
public final class LimitReached extends RuntimeException {
    private final String limit;
    private final boolean ofBudget;

    public LimitReached(String limit) {
        this(limit, false);
    }

    private LimitReached(String limit, boolean ofBudget) {
        super(limit, null, false, false);
        this.limit = limit;
        this.ofBudget = ofBudget;
    }

    static LimitReached ofBudget(String budget) {
        return new LimitReached(budget, true);
    }

    /** Whether it was the budget that ran out, so that a larger one might do. */
    public boolean isOfBudget() {
        return ofBudget;
    }

    /** A phrase that follows "stopped at", such as "the search budget of 2 s". */
    public String limit() {
        return limit;
    }
}
