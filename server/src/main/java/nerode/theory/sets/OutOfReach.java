package nerode.theory.sets;

import java.util.Optional;
import java.util.function.Supplier;

/** A method does not apply to this set. Another may. */
public final class OutOfReach extends RuntimeException {
    public OutOfReach() {
        super(null, null, false, false);
    }

    /** The result of a method, or nothing if it does not apply. */
    public static <T> Optional<T> attempt(Supplier<T> method) {
        try {
            return Optional.of(method.get());
        } catch (OutOfReach inapplicable) {
            return Optional.empty();
        }
    }

    public static void unless(boolean applies) {
        if (!applies) {
            throw new OutOfReach();
        }
    }
}
