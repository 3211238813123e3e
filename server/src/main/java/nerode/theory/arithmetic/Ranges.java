package nerode.theory.arithmetic;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** The least and the greatest value that some atoms leave to each sum of variables, as far as a glance shows. */
final class Ranges {
    private final Map<Linear, Long> least = new HashMap<>();

    Ranges(Collection<Formula.Atom> atoms) {
        for (Formula.Atom atom : atoms) {
            if (!atom.isCongruence()) {
                note(atom.term());
            }
            if (atom.test() == Formula.Test.ZERO) {
                note(atom.term().times(-1));
            }
        }
    }

    private void note(Linear notNegative) {
        least.merge(notNegative.withoutConstant(), -notNegative.constant(), Math::max);
    }

    /** False only if the atom contradicts them. */
    boolean allow(Formula.Atom atom) {
        return atom.isCongruence()
                || (mayBeAtMostZero(atom.term().times(-1))
                        && (atom.test() != Formula.Test.ZERO || mayBeAtMostZero(atom.term())));
    }

    private boolean mayBeAtMostZero(Linear term) {
        return least.getOrDefault(term.withoutConstant(), Long.MIN_VALUE) <= -term.constant();
    }
}
