package nerode.theory.sets;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;

/** Turns comparisons of quantities into formulas. What is not linear gets a variable of its own, and is listed. */
public final class Linearization {
    /** A quantity has this value where the guard holds. The guards of one quantity exclude each other. */
    public record Valued(Formula guard, Linear value) {
        public static List<Valued> always(Linear value) {
            return List.of(new Valued(Formula.of(true), value));
        }
    }

    private final List<Nonlinear> nonlinear = new ArrayList<>();
    private final Budget budget;
    private int variables;

    /** @param variables how many are in use already */
    public Linearization(int variables, Budget budget) {
        this.variables = variables;
        this.budget = budget;
    }

    public int freshVariable() {
        return variables++;
    }

    /** Every variable that is made from now on is at least this. */
    public int nextVariable() {
        return variables;
    }

    public List<Nonlinear> nonlinear() {
        return nonlinear;
    }

    /**
     * @param values those of number variables, counts and numerals
     * @param others the formula of a leaf that compares no numbers
     */
    public Formula formula(
            Condition condition, Function<Quantity, List<Valued>> values, Function<Condition, Formula> others) {
        budget.spend(4);
        List<Formula> parts = new ArrayList<>();
        if (condition instanceof Condition.Joined joined) {
            for (Condition part : joined.parts()) {
                parts.add(formula(part, values, others));
                if (parts.get(parts.size() - 1).is(!joined.conjoined())) {
                    break;
                }
            }
            return joined.conjoined() ? Formula.all(parts) : Formula.any(parts);
        } else if (condition instanceof Condition.Not not) {
            return formula(not.denied(), values, others).negated();
        } else if (condition instanceof Condition.Compared compared) {
            Quantity gap = new Quantity.Applied(Quantity.Operator.MINUS, compared.left(), compared.right());
            cases(gap, values)
                    .forEach(each -> parts.add(each.guard.and(
                            compared.equal()
                                    ? Formula.equal(each.value, Linear.ZERO)
                                    : Formula.atMost(each.value, Linear.ZERO))));
        } else if (condition instanceof Condition.Special special) {
            Nonlinear.Form form = special.prime() ? Nonlinear.Form.PRIME : Nonlinear.Form.SQUARE;
            cases(special.number(), values)
                    .forEach(each -> parts.add(Formula.all(List.of(
                            each.guard,
                            Formula.atLeast(each.value, 0),
                            Formula.atLeast(standIn(form, each.value, Linear.ZERO), 1)))));
        } else {
            return others.apply(condition);
        }
        return Formula.any(parts);
    }

    public List<Valued> cases(Quantity quantity, Function<Quantity, List<Valued>> values) {
        if (quantity instanceof Quantity.Constant constant) {
            return Valued.always(linear(constant.value()));
        }
        if (!(quantity instanceof Quantity.Applied applied)) {
            return values.apply(quantity);
        }
        List<Valued> all = new ArrayList<>();
        List<Valued> rights = cases(applied.right(), values);
        for (Valued left : cases(applied.left(), values)) {
            for (Valued right : rights) {
                Formula both = left.guard.and(right.guard);
                for (Valued own : applied(applied.operator(), left.value, right.value)) {
                    budget.spend(8);
                    all.add(new Valued(both.and(own.guard), own.value));
                    Limit.CASES.check(all.size());
                }
            }
        }
        all.removeIf(each -> each.guard.is(false));
        return all;
    }

    static Linear linear(BigInteger value) {
        return Linear.of(value.bitLength() < Long.SIZE ? value.longValue() : Long.MAX_VALUE);
    }

    private List<Valued> applied(Quantity.Operator operator, Linear left, Linear right) {
        if (left.isConstant() && right.isConstant()) {
            return operator.apply(BigInteger.valueOf(left.constant()), BigInteger.valueOf(right.constant()))
                    .map(value -> Valued.always(linear(value)))
                    .orElse(List.of());
        }
        return switch (operator) {
            case PLUS -> Valued.always(left.plus(right));
            case MINUS -> Valued.always(left.minus(right));
            case TIMES -> product(left, right);
            case MOD -> remainder(left, right);
            case POWER -> power(left, right);
            case FACTORIAL ->
                List.of(new Valued(Formula.atLeast(left, 0), standIn(Nonlinear.Form.FACTORIAL, left, Linear.ZERO)));
        };
    }

    /** For each sign that the term can have, with its magnitude. */
    private static List<Valued> bySign(Linear term, BiFunction<Integer, Linear, List<Valued>> cases) {
        List<Valued> all = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            Formula guard = Formula.atLeast(term.times(sign), sign > 0 ? 0 : 1);
            if (!guard.is(false)) {
                cases.apply(sign, term.times(sign))
                        .forEach(own -> all.add(new Valued(guard.and(own.guard), own.value)));
            }
        }
        return all;
    }

    private List<Valued> product(Linear left, Linear right) {
        if (left.isConstant() || right.isConstant()) {
            return Valued.always(left.isConstant() ? right.times(left.constant()) : left.times(right.constant()));
        }
        return left.equals(right)
                ? power(left, Linear.of(2))
                : bySign(
                        left,
                        (sign, one) -> bySign(
                                right,
                                (otherSign, other) -> Valued.always(standIn(Nonlinear.Form.PRODUCT, one, other)
                                        .times((long) sign * otherSign))));
    }

    private List<Valued> power(Linear base, Linear exponent) {
        if (exponent.isConstant() && exponent.constant() <= 1) {
            return exponent.constant() < 0 ? List.of() : Valued.always(exponent.constant() == 0 ? Linear.of(1) : base);
        }
        return bySign(base, (sign, magnitude) -> {
            Linear value = standIn(Nonlinear.Form.POWER, magnitude, exponent);
            Formula defined = Formula.atLeast(exponent, 0);
            Formula even = Formula.multiple(exponent, 2);
            return sign > 0
                    ? List.of(new Valued(defined, value))
                    : List.of(
                            new Valued(defined.and(even), value),
                            new Valued(defined.and(even.negated()), value.times(-1)));
        });
    }

    private List<Valued> remainder(Linear left, Linear right) {
        if (!right.isConstant() || right.constant() == 0) {
            return bySign(
                    right,
                    (unused, modulus) -> bySign(left, (sign, dividend) -> {
                        Linear rest = standIn(Nonlinear.Form.REMAINDER, dividend, modulus);
                        Formula turns = Formula.of(sign < 0)
                                .and(Formula.atLeast(rest, 1))
                                .and(Formula.atLeast(modulus, 1));
                        return List.of(new Valued(turns.negated(), rest), new Valued(turns, modulus.minus(rest)));
                    }));
        }
        long modulus = Math.abs(right.constant());
        Limit.CASES.check(modulus);
        return LongStream.range(0, modulus)
                .mapToObj(rest -> new Valued(Formula.multiple(left.plus(-rest), modulus), Linear.of(rest)))
                .toList();
    }

    private Linear standIn(Nonlinear.Form form, Linear left, Linear right) {
        Nonlinear term = new Nonlinear(form, left, right, variables);
        if (left.isConstant() && right.isConstant()) {
            return linear(term.valueAt(new long[0]));
        }
        for (Nonlinear known : nonlinear) {
            if (known.form() == form
                    && known.left().equals(left)
                    && known.right().equals(right)) {
                return Linear.variable(known.variable());
            }
        }
        nonlinear.add(term);
        return Linear.variable(freshVariable());
    }
}
