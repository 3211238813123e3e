package nerode.theory.arithmetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.LimitReached;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import org.junit.jupiter.api.Test;

class PresburgerTest {
    private static final int BOX = 7;
    private final Presburger solver = new Presburger(Budget.unlimited());

    private static Formula formula(Random random, int depth) {
        if (depth > 0 && random.nextInt(4) > 0) {
            Formula one = formula(random, depth - 1);
            Formula other = formula(random, depth - 1);
            return random.nextInt(3) > 0 ? one.and(other) : one.or(other.negated());
        }
        Linear term = Linear.of(random.nextInt(13) - 6);
        for (int variable = 0; variable < 3; variable++) {
            term = term.plus(Linear.variable(variable), random.nextInt(3) == 0 ? 0 : random.nextInt(7) - 3);
        }
        Formula.Test test = List.of(Formula.Test.values()).get(random.nextInt(6) % 4);
        boolean congruence = test == Formula.Test.MULTIPLE || test == Formula.Test.NO_MULTIPLE;
        Formula.Atom plain = new Formula.Atom(test, term, congruence ? 2 + random.nextInt(3) : 1);
        Formula simplified = Formula.atom(test, term, plain.modulus());
        points().limit(60).forEach(point -> assertEquals(plain.holdsAt(point), simplified.holdsAt(point)));
        return simplified;
    }

    private static Stream<long[]> points() {
        return IntStream.range(0, BOX * BOX * BOX).mapToObj(n -> new long[] {n % BOX, n / BOX % BOX, n / BOX / BOX});
    }

    @Test
    void aSolutionIsFoundIfThereIsOneAndTheLeastIsLeast() {
        Random random = new Random(1);
        Linear sum = Linear.variable(0).plus(Linear.variable(1)).plus(Linear.variable(2));
        for (int round = 0; round < 1500; round++) {
            Formula formula = formula(random, 3);
            Optional<long[]> least = solver.least(formula, sum);
            least.ifPresent(values ->
                    assertTrue(formula.holdsAt(values) && Arrays.stream(values).allMatch(value -> value >= 0)));
            long bound = least.map(sum::valueAt).orElse(Long.MAX_VALUE);
            assertTrue(
                    points().filter(formula::holdsAt).allMatch(point -> sum.valueAt(point) >= bound),
                    formula.toString());
        }
    }

    @Test
    void anEliminatedVariableHasAValueJustWhereTheResultHolds() {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            Formula formula = formula(random, 2);
            Formula result = solver.exists(variable -> variable == 2, formula);
            points().limit(BOX * BOX)
                    .forEach(point -> assertEquals(
                            LongStream.range(0, 120)
                                    .anyMatch(value -> formula.holdsAt(new long[] {point[0], point[1], value})),
                            result.holdsAt(point),
                            formula.toString()));
        }
    }

    @Test
    void linearSetsHoldJustTheSolutions() {
        Random random = new Random(3);
        for (int round = 0; round < 100; round++) {
            Formula formula = formula(random, 1);
            assertEquals(
                    points().filter(formula::holdsAt)
                            .map(PresburgerTest::vector)
                            .collect(Collectors.toSet()),
                    members(Semilinear.of(formula, 3, Budget.unlimited()), BOX),
                    formula.toString());
        }
    }

    private static Linear vector(long[] point) {
        return Linear.variable(0)
                .times(point[0])
                .plus(Linear.variable(1), point[1])
                .plus(Linear.variable(2), point[2]);
    }

    private static Set<Linear> members(Semilinear sets, int box) {
        Set<Linear> all = new HashSet<>();
        for (LinearSet set : sets.sets()) {
            Set<Linear> seen = new HashSet<>();
            for (Deque<Linear> next = new ArrayDeque<>(List.of(set.base())); !next.isEmpty(); ) {
                Linear vector = next.pop();
                if (isInside(vector, box) && seen.add(vector)) {
                    set.periods().forEach(period -> next.push(vector.plus(period)));
                }
            }
            all.addAll(seen);
        }
        return all;
    }

    private static boolean isInside(Linear vector, int box) {
        return vector.variables().allMatch(at -> vector.factorOf(at) < box);
    }

    @Test
    void aParikhImageHasTheCountsOfJustTheWords() {
        Random random = new Random(4);
        for (int round = 0; round < 300; round++) {
            List<Rule> rules = new ArrayList<>();
            for (int rule = 0; rule < 6; rule++) {
                rules.add(
                        new Rule(rule % 3, random.ints(random.nextInt(4), -2, 3).toArray()));
            }
            List<Set<Linear>> counts = List.of(new HashSet<>(), new HashSet<>(), new HashSet<>());
            for (boolean grown = true; grown; ) {
                grown = false;
                for (Rule rule : rules) {
                    Set<Linear> sums = Set.of(Linear.ZERO);
                    for (int symbol : rule.right()) {
                        Set<Linear> own =
                                symbol < 0 ? Set.of(Linear.variable(Rule.terminalIndex(symbol))) : counts.get(symbol);
                        sums = sums.stream()
                                .flatMap(sum -> own.stream().map(sum::plus))
                                .filter(sum -> isInside(sum, BOX))
                                .collect(Collectors.toSet());
                    }
                    grown |= counts.get(rule.left()).addAll(sums);
                }
            }
            Cfg grammar = new Cfg(new Names(List.of("S", "A", "B")), Alphabet.of("a", "b"), 0, rules);
            Semilinear image = Parikh.image(grammar, Linear::variable, Budget.unlimited());
            assertEquals(counts.get(0), members(image, BOX), rules.toString());
            if (round % 5 == 0) {
                Formula formula = image.formula(2, Budget.unlimited());
                points().limit(BOX * BOX)
                        .forEach(point -> assertEquals(counts.get(0).contains(vector(point)), formula.holdsAt(point)));
            }
        }
    }

    @Test
    void numbersThatOutgrowALongMeetALimit() {
        Linear large = Linear.variable(0).times(1L << 40);
        assertEquals(
                Limit.DIGITS.description(),
                assertThrows(LimitReached.class, () -> large.times(1L << 40)).limit());
    }
}
