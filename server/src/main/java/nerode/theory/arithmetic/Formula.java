package nerode.theory.arithmetic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Limit;

/**
 * A formula of Presburger arithmetic with no quantifier and no negation. Every variable is a natural number, which the
 * factories use to simplify.
 */
public sealed interface Formula {
    /** What an atom says of its term. */
    enum Test {
        NOT_NEGATIVE,
        ZERO,
        MULTIPLE,
        NO_MULTIPLE
    }

    /** @param modulus 1 unless it is about multiples */
    record Atom(Test test, Linear term, long modulus) implements Formula {
        public boolean isCongruence() {
            return test == Test.MULTIPLE || test == Test.NO_MULTIPLE;
        }

        public boolean holdsFor(long value) {
            return switch (test) {
                case NOT_NEGATIVE -> value >= 0;
                case ZERO -> value == 0;
                case MULTIPLE -> value % modulus == 0;
                case NO_MULTIPLE -> value % modulus != 0;
            };
        }

        // Written out, since a record's own go through method handles, which are slow until the JIT has seen to them.
        @Override
        public boolean equals(Object other) {
            return other instanceof Atom atom && test == atom.test && modulus == atom.modulus && term.equals(atom.term);
        }

        @Override
        public int hashCode() {
            return term.hashCode() * 31 + Long.hashCode(modulus);
        }
    }

    /** Of all its parts if {@code conjoined}, and else of any. */
    record Junction(boolean conjoined, List<Formula> parts) implements Formula {}

    static Formula of(boolean truth) {
        return new Junction(truth, List.of());
    }

    static Formula atMost(Linear smaller, Linear larger) {
        return atom(Test.NOT_NEGATIVE, larger.minus(smaller), 1);
    }

    static Formula atLeast(Linear term, long least) {
        return atMost(Linear.of(least), term);
    }

    static Formula equal(Linear one, Linear other) {
        return atom(Test.ZERO, one.minus(other), 1);
    }

    static Formula multiple(Linear term, long modulus) {
        return atom(Test.MULTIPLE, term, modulus);
    }

    /** In lowest terms, and true or false where that is plain. */
    static Formula atom(Test test, Linear term, long modulus) {
        if (test == Test.MULTIPLE || test == Test.NO_MULTIPLE) {
            Linear rest = term.modulo(modulus);
            long common = Integers.gcd(rest.divisor(), modulus);
            return rest.constant() % common != 0 || common == modulus
                    ? of((rest.constant() == 0 && common == modulus) == (test == Test.MULTIPLE))
                    : new Atom(test, rest.dividedBy(common), modulus / common);
        }
        if (term.isConstant()) {
            return of(test == Test.ZERO ? term.constant() == 0 : term.constant() >= 0);
        }
        boolean neverNegative = !term.hasFactorOfSign(-1) && term.constant() >= 0;
        if (!term.hasFactorOfSign(1) && term.constant() < 0) {
            return of(false);
        }
        if (test == Test.NOT_NEGATIVE) {
            return neverNegative ? of(true) : new Atom(test, term.dividedBy(term.divisor()), 1);
        }
        return (neverNegative && term.constant() > 0) || term.constant() % term.divisor() != 0
                ? of(false)
                : new Atom(test, term.dividedBy(term.divisor() * term.leadingSign()), 1);
    }

    static Formula all(Collection<? extends Formula> parts) {
        return joined(true, parts);
    }

    static Formula any(Collection<? extends Formula> parts) {
        return joined(false, parts);
    }

    private static Formula joined(boolean conjoined, Collection<? extends Formula> parts) {
        List<Formula> flat = new ArrayList<>();
        Set<Atom> seen = new HashSet<>();
        for (Formula part : parts) {
            if (part.is(!conjoined)) {
                return part;
            }
            for (Formula each :
                    part instanceof Junction inner && inner.conjoined == conjoined ? inner.parts : List.of(part)) {
                if (!(each instanceof Atom atom) || seen.add(atom)) {
                    flat.add(each);
                }
            }
        }
        Limit.CASES.check(flat.size());
        return flat.size() == 1 ? flat.get(0) : new Junction(conjoined, flat);
    }

    /** Whether it is this constant, as it stands. */
    default boolean is(boolean truth) {
        return this instanceof Junction junction && junction.conjoined == truth && junction.parts.isEmpty();
    }

    default Formula and(Formula other) {
        return all(List.of(this, other));
    }

    default Formula or(Formula other) {
        return any(List.of(this, other));
    }

    default Formula differsFrom(Formula other) {
        return and(other.negated()).or(other.and(negated()));
    }

    default Formula negated() {
        if (this instanceof Junction junction) {
            List<Formula> parts = new ArrayList<>();
            junction.parts.forEach(part -> parts.add(part.negated()));
            return joined(!junction.conjoined, parts);
        }
        Atom atom = (Atom) this;
        return switch (atom.test) {
            case NOT_NEGATIVE -> atMost(atom.term, Linear.of(-1));
            case ZERO -> atLeast(atom.term, 1).or(atMost(atom.term, Linear.of(-1)));
            case MULTIPLE -> new Atom(Test.NO_MULTIPLE, atom.term, atom.modulus);
            case NO_MULTIPLE -> new Atom(Test.MULTIPLE, atom.term, atom.modulus);
        };
    }

    /** The result means something only where no value is negative. */
    default Formula substituted(IntFunction<Linear> values) {
        if (this instanceof Junction junction) {
            List<Formula> parts = new ArrayList<>();
            junction.parts.forEach(part -> parts.add(part.substituted(values)));
            return joined(junction.conjoined, parts);
        }
        Atom atom = (Atom) this;
        return atom(atom.test, atom.term.substituted(values), atom.modulus);
    }

    default Formula with(int variable, Linear value) {
        return substituted(each -> each == variable ? value : Linear.variable(each));
    }

    default boolean holdsAt(long[] values) {
        return holdsWhere(atom -> atom.holdsFor(atom.term.valueAt(values)));
    }

    default boolean holdsWhere(Predicate<Atom> truth) {
        if (this instanceof Junction junction) {
            for (Formula part : junction.parts) {
                if (part.holdsWhere(truth) != junction.conjoined) {
                    return !junction.conjoined;
                }
            }
            return junction.conjoined;
        }
        return truth.test((Atom) this);
    }

    default Stream<Atom> atoms() {
        return this instanceof Junction junction
                ? junction.parts.stream().flatMap(Formula::atoms)
                : Stream.of((Atom) this);
    }

    default IntStream variables() {
        return atoms().flatMapToInt(atom -> atom.term.variables()).distinct();
    }

    /** The least common multiple of the moduli under which a variable stands. */
    default long periodOf(int variable) {
        return atoms().filter(atom -> atom.term.factorOf(variable) != 0)
                .mapToLong(Atom::modulus)
                .reduce(1, Integers::lcm);
    }
}
