package nerode.theory.equality.induction;

import java.util.Locale;
import nerode.theory.LimitReached;

/** Bounds a recursion that follows the rules of a grammar. */
final class RuleDepth {
    private static final int MOST = 600;

    private int depth;

    void enter() {
        if (++depth > MOST) {
            throw new LimitReached(String.format(Locale.ROOT, "the limit of %d nested rules in a proof", MOST));
        }
    }

    void leave() {
        depth--;
    }
}
