package nerode.theory.arithmetic;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A sum of multiples of numbered variables, and a constant. Immutable. */
public final class Linear {
    public static final Linear ZERO = of(0);

    private final int[] variables;
    private final long[] factors;
    private final long constant;

    private Linear(int[] variables, long[] factors, long constant) {
        this.variables = variables;
        this.factors = factors;
        this.constant = constant;
    }

    public static Linear of(long constant) {
        return new Linear(new int[0], new long[0], Integers.checked(constant));
    }

    public static Linear variable(int variable) {
        return new Linear(new int[] {variable}, new long[] {1}, 0);
    }

    public long constant() {
        return constant;
    }

    public boolean isConstant() {
        return variables.length == 0;
    }

    /** In rising order. */
    public IntStream variables() {
        return Arrays.stream(variables);
    }

    public long factorOf(int variable) {
        int at = Arrays.binarySearch(variables, variable);
        return at < 0 ? 0 : factors[at];
    }

    /** Whether it has a variable whose factor has this sign. */
    public boolean hasFactorOfSign(int sign) {
        for (long factor : factors) {
            if (Long.signum(factor) == sign) {
                return true;
            }
        }
        return false;
    }

    /** That of its first variable. */
    public int leadingSign() {
        return isConstant() ? 0 : Long.signum(factors[0]);
    }

    public Linear withoutConstant() {
        return new Linear(variables, factors, 0);
    }

    public Linear plus(long amount) {
        return new Linear(variables, factors, Integers.checked(constant + Integers.checked(amount)));
    }

    public Linear plus(Linear other) {
        return plus(other, 1);
    }

    public Linear minus(Linear other) {
        return plus(other, -1);
    }

    public Linear times(long factor) {
        return ZERO.plus(this, factor);
    }

    public Linear plus(Linear other, long times) {
        int[] merged = new int[variables.length + other.variables.length];
        long[] sums = new long[merged.length];
        int size = 0;
        for (int i = 0, j = 0; i < variables.length || j < other.variables.length; ) {
            int mine = i < variables.length ? variables[i] : Integer.MAX_VALUE;
            int theirs = j < other.variables.length ? other.variables[j] : Integer.MAX_VALUE;
            merged[size] = Math.min(mine, theirs);
            sums[size] =
                    Integers.sum(mine <= theirs ? factors[i++] : 0, theirs <= mine ? other.factors[j++] : 0, times);
            size += sums[size] == 0 ? 0 : 1;
        }
        return new Linear(
                Arrays.copyOf(merged, size), Arrays.copyOf(sums, size), Integers.sum(constant, other.constant, times));
    }

    public Linear substituted(IntFunction<Linear> values) {
        Linear sum = of(constant);
        for (int i = 0; i < variables.length; i++) {
            sum = sum.plus(values.apply(variables[i]), factors[i]);
        }
        return sum;
    }

    /** @param values by variable; one past their end is 0 */
    public long valueAt(long[] values) {
        long sum = constant;
        for (int i = 0; i < variables.length && variables[i] < values.length; i++) {
            sum = Integers.sum(sum, factors[i], values[variables[i]]);
        }
        return sum;
    }

    /** The sum of the products of its factors with those of a vector. */
    public long dot(Linear vector) {
        long sum = 0;
        for (int i = 0; i < variables.length; i++) {
            sum = Integers.sum(sum, factors[i], vector.factorOf(variables[i]));
        }
        return sum;
    }

    /** The greatest common divisor of its factors; 0 if it has none. */
    long divisor() {
        long divisor = 0;
        for (long factor : factors) {
            divisor = Integers.gcd(divisor, factor);
        }
        return divisor;
    }

    /** By a divisor of every factor. The constant is rounded down. */
    Linear dividedBy(long divisor) {
        long[] quotients = factors.clone();
        for (int i = 0; i < quotients.length; i++) {
            quotients[i] /= divisor;
        }
        return new Linear(variables, quotients, Math.floorDiv(constant, divisor));
    }

    Linear modulo(long modulus) {
        Linear rest = of(Math.floorMod(constant, modulus));
        for (int i = 0; i < variables.length; i++) {
            rest = rest.plus(variable(variables[i]), Math.floorMod(factors[i], modulus));
        }
        return rest;
    }

    /** Such as {@code 2p - k + 1}. */
    public String text(IntFunction<String> names) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < variables.length; i++) {
            text.append(factors[i] < 0 ? "-" : i == 0 ? "" : "+")
                    .append(Math.abs(factors[i]) == 1 ? "" : Long.toString(Math.abs(factors[i])))
                    .append(names.apply(variables[i]));
        }
        return constant == 0 && !isConstant()
                ? text.toString()
                : text + (constant > 0 && !isConstant() ? "+" : "") + constant;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Linear linear
                && constant == linear.constant
                && Arrays.equals(variables, linear.variables)
                && Arrays.equals(factors, linear.factors);
    }

    @Override
    public int hashCode() {
        return (Arrays.hashCode(variables) * 8191 + Arrays.hashCode(factors)) * 31 + Long.hashCode(constant);
    }

    @Override
    public String toString() {
        return text(variable -> "x" + variable);
    }
}
