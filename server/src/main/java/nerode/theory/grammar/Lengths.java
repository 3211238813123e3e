package nerode.theory.grammar;

/** Lengths and sizes that stop growing at {@link #HUGE}, since a grammar of n rules can force 2ⁿ of either. */
public final class Lengths {
    /** Stands for this many or more. */
    public static final long HUGE = 1L << 61;

    private Lengths() {}

    public static long sum(long first, long second) {
        return Math.min(HUGE, first + second);
    }
}
