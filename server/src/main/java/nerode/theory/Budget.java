package nerode.theory;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What one search may spend: time for users, steps for tests. A step is a few dozen machine operations. A budget
 * belongs to one thread; only its cancellation signal comes from another.
 */
public final class Budget {
    private static final long NO_BOUND = Long.MAX_VALUE / 2;
    private static final int STEPS_BETWEEN_POLLS = 1024;

    /** A search that is told to stop may still take so many, since most of a file's searches need no more. */
    private static final int STEPS_BEFORE_STOPPING = 50_000;

    private final long steps;
    private final long nanos;
    private final BooleanSupplier cancelled;
    private final BooleanSupplier stopped;
    private final @Nullable Budget whole;
    private final long began = System.nanoTime();
    private long spent;
    private long nextPoll;

    private Budget(long steps, long nanos, BooleanSupplier cancelled, BooleanSupplier stopped, @Nullable Budget whole) {
        this.steps = steps;
        this.nanos = nanos;
        this.cancelled = cancelled;
        this.stopped = stopped;
        this.whole = whole;
    }

    public static Budget unlimited() {
        return ofSteps(NO_BOUND);
    }

    public static Budget ofSteps(long steps) {
        return new Budget(steps, NO_BOUND, () -> false, () -> false, null);
    }

    public static Budget ofTime(Duration time) {
        return new Budget(NO_BOUND, time.toNanos(), () -> false, () -> false, null);
    }

    /** The same allowance, unspent, that also ends when {@code signal} turns true. */
    public Budget cancelledWhen(BooleanSupplier signal) {
        return new Budget(steps, nanos, signal, stopped, null);
    }

    /** The same allowance, unspent, that runs out when {@code signal} turns true: the search still says how far it got. */
    public Budget stoppedWhen(BooleanSupplier signal) {
        return new Budget(steps, nanos, cancelled, signal, null);
    }

    /** The same allowance, unspent, for the next search. */
    public Budget renewed() {
        return cancelledWhen(cancelled);
    }

    /** Another allowance, with the same signals. */
    public Budget lasting(Duration time) {
        return new Budget(NO_BOUND, time.toNanos(), cancelled, stopped, null);
    }

    /** No bound but this one's cancellation: for work that its input or a {@link Limit} already bounds. */
    public Budget untilCancelled() {
        return new Budget(NO_BOUND, NO_BOUND, cancelled, stopped, null);
    }

    /** A part of what is left, for one method among several. What it spends is spent here too. */
    public Budget share(double part) {
        long stepsLeft = Math.max(0, steps - spent);
        long nanosLeft = Math.max(0, nanos - (System.nanoTime() - began));
        return new Budget(
                steps == NO_BOUND ? NO_BOUND : (long) (stepsLeft * part),
                nanos == NO_BOUND ? NO_BOUND : (long) (nanosLeft * part),
                cancelled,
                stopped,
                this);
    }

    /** All that is left, but no more than so many steps. What it spends is spent here too. */
    public Budget atMost(long most) {
        Budget rest = share(1);
        return new Budget(Math.min(rest.steps, most), rest.nanos, cancelled, stopped, this);
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    public void spend() {
        spend(1);
    }

    /** Throws {@link LimitReached} once the budget is gone, and {@link CancellationException} once cancelled. */
    public void spend(long amount) {
        for (Budget budget = this; budget != null; budget = budget.whole) {
            budget.spent += amount;
        }
        if (spent >= nextPoll) {
            poll();
        }
    }

    private void poll() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        if (stopped.getAsBoolean() && spentInAll() > STEPS_BEFORE_STOPPING) {
            throw LimitReached.ofBudget("your request");
        }
        if (spent > steps || System.nanoTime() - began > nanos) {
            throw LimitReached.ofBudget(description());
        }
        nextPoll = Math.min(spent + STEPS_BETWEEN_POLLS, steps + 1);
    }

    private long spentInAll() {
        return whole == null ? spent : whole.spentInAll();
    }

    private String description() {
        if (whole != null) {
            return whole.description();
        }
        String seconds = BigDecimal.valueOf(nanos, 9).stripTrailingZeros().toPlainString();
        return "the search budget of " + (nanos == NO_BOUND ? steps + " steps" : seconds + " s");
    }
}
