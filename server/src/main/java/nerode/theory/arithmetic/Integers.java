package nerode.theory.arithmetic;

import nerode.theory.Limit;
import nerode.theory.LimitReached;

/** Arithmetic that meets {@link Limit#DIGITS} where it would overflow. */
public final class Integers {
    private static final long TOO_LARGE = (long) Math.pow(10, Limit.DIGITS.most());

    private Integers() {}

    public static long checked(long value) {
        if (value >= TOO_LARGE || value <= -TOO_LARGE) {
            throw new LimitReached(Limit.DIGITS.description());
        }
        return value;
    }

    public static long product(long one, long other) {
        long low = one * other;
        return checked(Math.multiplyHigh(one, other) == low >> 63 ? low : Long.MAX_VALUE);
    }

    /** {@code base + step * times}. */
    public static long sum(long base, long step, long times) {
        return checked(base + product(step, times));
    }

    public static long gcd(long one, long other) {
        return other == 0 ? Math.abs(one) : gcd(other, one % other);
    }

    public static long lcm(long one, long other) {
        return product(one / gcd(one, other), other);
    }
}
