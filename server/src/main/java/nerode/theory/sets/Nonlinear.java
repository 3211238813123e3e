package nerode.theory.sets;

import java.math.BigInteger;
import java.util.List;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;

/**
 * A term or a test that is beyond Presburger arithmetic, and the variable that stands for it. That of a test is 1 or 0.
 *
 * @param left like {@code right}, never negative where the variable is used
 */
public record Nonlinear(Form form, Linear left, Linear right, int variable) {
    private static final BigInteger LARGEST = BigInteger.TEN.pow(15);

    public enum Form {
        PRODUCT,
        POWER,
        FACTORIAL,
        REMAINDER,
        PRIME,
        SQUARE
    }

    public boolean isTest() {
        return form == Form.PRIME || form == Form.SQUARE;
    }

    static boolean isSpecial(BigInteger number, boolean prime) {
        // Below 2⁶⁴ no composite is known to pass, and above it the chance is under 2⁻¹⁰⁰.
        return number.signum() >= 0
                && (prime ? number.isProbablePrime(100) : number.sqrtAndRemainder()[1].signum() == 0);
    }

    BigInteger valueAt(long[] values) {
        BigInteger one = BigInteger.valueOf(Math.max(0, left.valueAt(values)));
        BigInteger other = BigInteger.valueOf(Math.max(0, right.valueAt(values)));
        return switch (form) {
            case PRODUCT -> one.multiply(other);
            case POWER -> Quantity.Operator.POWER.apply(one, other).orElseThrow();
            case FACTORIAL -> Quantity.Operator.FACTORIAL.apply(one, other).orElseThrow();
            case REMAINDER -> Quantity.Operator.MOD.apply(one, other).orElseThrow();
            case PRIME, SQUARE -> isSpecial(one, form == Form.PRIME) ? BigInteger.ONE : BigInteger.ZERO;
        };
    }

    /** Linear facts about its value, where no variable is under its floor. */
    public Formula facts(long[] floors) {
        Linear value = Linear.variable(variable);
        Formula leftZero = Formula.atMost(left, Linear.ZERO);
        Formula rightZero = Formula.atMost(right, Linear.ZERO);
        Formula rising = switch (form) {
            case PRODUCT ->
                leftZero.or(rightZero)
                        .and(Formula.equal(value, Linear.ZERO))
                        .or(Formula.all(List.of(
                                leftZero.negated(),
                                rightZero.negated(),
                                Formula.atMost(left.plus(right).plus(-1), value))));
            case POWER ->
                rightZero
                        .or(Formula.atMost(left, value))
                        .and(Formula.atMost(left, Linear.of(1)).or(Formula.atMost(right.plus(1), value)));
            case FACTORIAL -> Formula.atMost(left, value).and(Formula.atLeast(value, 1));
            case REMAINDER -> Formula.of(true);
            case PRIME, SQUARE -> Formula.atMost(value, Linear.of(1));
        };
        boolean monotone = !isTest()
                && form != Form.REMAINDER
                && !left.hasFactorOfSign(-1)
                && !right.hasFactorOfSign(-1)
                && left.valueAt(floors) > 0;
        return monotone
                ? rising.and(Formula.atLeast(value, valueAt(floors).min(LARGEST).longValue()))
                : rising;
    }
}
