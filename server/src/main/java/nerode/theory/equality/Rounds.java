package nerode.theory.equality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;

/**
 * Runs several methods in turn, in rounds that each allow four times the steps of the last. Whichever method can answer
 * does so at a bounded multiple of its own cost, however large the budget, and the order of events does not depend on
 * the clock. A method drops out when it ends with no answer or meets a {@link Limit}.
 *
 * @param <A> what an answer is
 */
public final class Rounds<A> {
    private static final long FIRST_STEPS = 8_000;
    private static final int GROWTH = 4;

    private record Entry<A>(int weight, Function<Budget, Optional<A>> method) {}

    private final List<Entry<A>> entries = new ArrayList<>();
    private Optional<String> stoppedAt = Optional.empty();

    /** The result of work that may be left undone, if it ends within so many steps and half of what is left. */
    public static <T> Optional<T> briefly(Budget whole, long steps, Function<Budget, Optional<T>> work) {
        try {
            return work.apply(whole.share(0.5).atMost(steps));
        } catch (LimitReached reached) {
            return Optional.empty();
        }
    }

    /** The result of work that is given up after so many steps. If it is the whole budget that ends, that is thrown. */
    static <T> Optional<T> within(Budget whole, long steps, Function<Budget, Optional<T>> work) {
        try {
            return work.apply(whole.atMost(steps));
        } catch (LimitReached reached) {
            poll(whole);
            return Optional.empty();
        }
    }

    /** For a search that says unknown when its budget ends, where a round must be told by {@link LimitReached}. */
    static <W> Verdict<W> unlessStopped(Verdict<W> verdict, Budget budget) {
        if (verdict instanceof Verdict.Unknown<W>) {
            poll(budget);
        }
        return verdict;
    }

    /** A new share polls at once, so this throws if the budget has run out. */
    private static void poll(Budget budget) {
        budget.share(1).spend();
    }

    /** Adds a method that gets {@code weight} times the steps of a round. */
    public Rounds<A> with(int weight, Function<Budget, Optional<A>> method) {
        entries.add(new Entry<>(weight, method));
        return this;
    }

    /** The first answer, unless the budget or the methods run out. */
    public Optional<A> run(Budget budget) {
        return run(Long.MAX_VALUE, budget);
    }

    /** Likewise, with no round that allows more than {@code mostSteps}. */
    public Optional<A> run(long mostSteps, Budget budget) {
        List<Entry<A>> active = new ArrayList<>(entries);
        try {
            for (long steps = FIRST_STEPS; steps <= mostSteps && !active.isEmpty(); steps *= GROWTH) {
                for (Entry<A> entry : List.copyOf(active)) {
                    Optional<A> answer = turn(entry, steps, active, budget);
                    if (answer.isPresent()) {
                        return answer;
                    }
                }
            }
        } catch (LimitReached reached) {
            stoppedAt = Optional.of(reached.limit());
        }
        return Optional.empty();
    }

    /** The budget or limit that last stopped a method for good, as a phrase that follows "stopped at". */
    public Optional<String> stoppedAt() {
        return stoppedAt;
    }

    private Optional<A> turn(Entry<A> entry, long steps, List<Entry<A>> active, Budget budget) {
        try {
            Optional<A> answer = entry.method().apply(budget.atMost(steps * entry.weight()));
            active.remove(entry);
            return answer;
        } catch (LimitReached reached) {
            if (!reached.isOfBudget()) {
                stoppedAt = Optional.of(reached.limit());
                active.remove(entry);
            }
            poll(budget);
            return Optional.empty();
        }
    }
}
