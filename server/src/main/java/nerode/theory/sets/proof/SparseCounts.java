package nerode.theory.sets.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.Nonlinear;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.SymbolicMembership;

/**
 * Sets with one square, power, factorial, product or prime. In a context-free language the values of a count come to
 * repeat with some period (Parikh, 1966), which those numbers never do.
 */
final class SparseCounts {
    private static final long LARGE = 1_000_000;

    private final String name;
    private final BoundedForm form;
    private final boolean whole;
    private final Nonlinear term;
    private final Presburger solver;
    private final int index;
    private final int measured;
    private final Linear value;

    /** A product is made a square by taking only the words in which its factors are equal. */
    private final String restriction;

    /** Over the exponents, the term's value, its argument as {@link #index}, and whatever else. */
    private final Formula formula;

    private SparseCounts(String name, BoundedForm form, boolean whole, Nonlinear term, Formula open, Budget budget) {
        this.name = name;
        this.form = form;
        this.whole = whole;
        this.term = term;
        this.solver = new Presburger(budget);
        this.index = 1
                + IntStream.concat(open.variables(), IntStream.of(term.variable()))
                        .max()
                        .orElseThrow();
        this.measured = index + 1;
        this.value = Linear.variable(term.variable());
        this.formula = Formula.all(List.of(
                open,
                Formula.equal(Linear.variable(index), argumentOf(term)),
                term.form() == Nonlinear.Form.PRODUCT ? Formula.equal(term.left(), term.right()) : Formula.of(true),
                term.isTest() ? Formula.atMost(value, Linear.of(1)) : Formula.of(true)));
        OutOfReach.unless(solver.implies(open, Formula.atLeast(argumentOf(term), 0)));
        this.restriction = term.form() != Nonlinear.Form.PRODUCT
                ? ""
                : " with " + letter(starOf(term.left(), open).orElseThrow(OutOfReach::new)) + " = "
                        + letter(starOf(term.right(), open).orElseThrow(OutOfReach::new));
    }

    /** Empty unless the set, on this form, has just one term that is not linear, of a sort that is known to be sparse. */
    static Optional<SparseCounts> of(SetBuilder set, String name, BoundedForm form, boolean whole, Budget budget) {
        return OutOfReach.attempt(() -> {
            SymbolicMembership membership = new SymbolicMembership(form.stars(), budget);
            Formula open = membership.open(form.word(), set);
            List<Nonlinear> left = new ArrayList<>();
            for (Nonlinear term : membership.nonlinear()) {
                Optional<Formula> definition = membership.definition(term, open);
                open = definition.map(open::and).orElse(open);
                left.addAll(definition.isPresent() ? List.of() : List.of(term));
            }
            OutOfReach.unless(left.size() == 1 && isSparse(left.get(0)));
            return new SparseCounts(name, form, whole, left.get(0), open, budget);
        });
    }

    private static boolean isSparse(Nonlinear term) {
        Linear constant = term.left().isConstant() ? term.left() : term.right();
        return term.form() != Nonlinear.Form.REMAINDER
                && (term.form() != Nonlinear.Form.POWER || (constant.isConstant() && constant.constant() >= 2));
    }

    static Linear argumentOf(Nonlinear term) {
        return term.left().isConstant() ? term.right() : term.left();
    }

    private OptionalInt starOf(Linear quantity, Formula premise) {
        return IntStream.range(0, form.stars())
                .filter(star -> solver.implies(premise, Formula.equal(quantity, Linear.variable(star))))
                .findFirst();
    }

    Optional<ClassProof> notContextFree() {
        for (int star = -1; star < form.stars(); star++) {
            Linear count = star < 0 ? form.word().length() : Linear.variable(star);
            for (boolean wanted : term.isTest() ? List.of(true, false) : List.of(true)) {
                Optional<Linear> law = lawOf(count, wanted);
                if (law.isPresent()) {
                    return Optional.of(byValues(star, law.get(), wanted));
                }
            }
        }
        OptionalInt given = term.isTest() ? OptionalInt.empty() : starOf(Linear.variable(index), formula);
        return IntStream.range(0, given.isPresent() ? form.stars() : 0)
                .filter(this::changesAtValue)
                .mapToObj(star -> byBoundary(given.getAsInt(), star))
                .findFirst();
    }

    /** What a count is in every word, in terms of the argument and the value, if infinitely many arguments have a word. */
    private Optional<Linear> lawOf(Linear count, boolean wanted) {
        Formula relation = projected(count);
        Formula right = term.isTest()
                ? Formula.equal(value, Linear.of(wanted ? 1 : 0))
                : Formula.atMost(Linear.variable(index).times(10), value);
        Formula missing = solver.exists(
                variable -> variable == term.variable(),
                right.and(solver.exists(variable -> variable == measured, relation)
                        .negated()));
        boolean enough = term.isTest()
                ? solver.implies(relation, right)
                        && solver.boundOf(index, missing).isPresent()
                : solver.boundOf(index, missing.negated()).isEmpty();
        return relation.atoms()
                .filter(atom -> enough
                        && atom.test() == Formula.Test.ZERO
                        && Math.abs(atom.term().factorOf(measured)) == 1
                        && solver.implies(relation, atom))
                .map(atom ->
                        Linear.variable(measured).plus(atom.term(), -atom.term().factorOf(measured)))
                .filter(law -> term.isTest()
                        ? law.factorOf(index) > 0 && law.factorOf(term.variable()) == 0
                        : law.factorOf(term.variable()) > 0)
                .findFirst();
    }

    private Formula projected(Linear count) {
        return solver.exists(
                variable -> variable < index && variable != term.variable(),
                formula.and(Formula.equal(Linear.variable(measured), count)));
    }

    /** Whether, for each large argument, a count begins or ceases to be possible, and only next to the term's value. */
    private boolean changesAtValue(int star) {
        Linear count = Linear.variable(measured);
        Formula relation = projected(Linear.variable(star));
        Formula changes = relation.differsFrom(relation.with(measured, count.plus(1)));
        Formula large = Formula.atLeast(Linear.variable(index), LARGE)
                .and(Formula.atMost(Linear.variable(index).times(10), value));
        return solver.implies(
                        large.and(changes), Formula.atMost(value, count.plus(1)).and(Formula.atMost(count, value)))
                && solver.implies(large, solver.exists(variable -> variable == measured, changes));
    }

    /** Whether the gap from the length of one word to that of the next outgrows the argument. */
    boolean hasGrowingGaps() {
        return whole
                && !term.isTest()
                && term.form() != Nonlinear.Form.PRODUCT
                && lawOf(form.word().length(), true)
                        .filter(law -> law.factorOf(index) >= 0)
                        .isPresent();
    }

    /** Whether a word in p and the value of a term at p is in the set for every large p, that term being this one. */
    boolean holdsOn(Nonlinear other, List<Linear> exponents) {
        boolean same = other.form() == term.form()
                && (term.left().isConstant()
                        ? term.left().equals(other.left())
                        : term.right().equals(other.right()) && !other.left().isConstant());
        IntFunction<Linear> own = variable -> variable == 0 ? Linear.variable(index) : value;
        Formula spelt = Formula.all(IntStream.range(0, exponents.size())
                .mapToObj(star ->
                        Formula.equal(Linear.variable(star), exponents.get(star).substituted(own)))
                .toList());
        return same
                && solver.implies(
                        Formula.atLeast(Linear.variable(index), LARGE)
                                .and(Formula.atMost(Linear.variable(index).times(10), value)),
                        solver.exists(variable -> variable < index && variable != term.variable(), formula.and(spelt)));
    }

    static String text(Nonlinear term, String argument) {
        return switch (term.form()) {
            case FACTORIAL -> argument + "!";
            case PRODUCT -> argument + "^2";
            default ->
                term.left().isConstant()
                        ? term.left().constant() + "^" + argument
                        : argument + "^" + term.right().constant();
        };
    }

    private static String letter(int star) {
        return Character.toString('i' + star % 5) + (star < 5 ? "" : Integer.toString(star / 5));
    }

    private String words() {

        return "the words " + form.word().text(SparseCounts::letter) + " of " + name + restriction;
    }

    private ClassProof byValues(int star, Linear law, boolean wanted) {
        String values = law.text(variable ->
                variable == index ? "n" : law.factorOf(variable) == 1 ? text(term, "n") : "·" + text(term, "n"));
        String sort = term.form() == Nonlinear.Form.PRIME ? "prime" : "a square";
        String quality = (wanted ? "" : "not ") + sort;
        String which = !term.isTest()
                ? values + " for some n"
                : values.equals("n") ? quality : values + ", where n is " + quality;
        boolean byLemma = star < 0 && whole && wanted && term.form() != Nonlinear.Form.PRODUCT;
        String what = star < 0 ? "the length" : "the exponent " + letter(star);
        String repeats = byLemma
                ? "Suppose that " + name
                        + " is context-free, and take a word s of it that is longer than the pumping length. Pumping adds the same d ≥ 1 symbols each time, so "
                        + name + " has words of the lengths |s|, |s| + d, |s| + 2d, and so on."
                : "Suppose that " + name + " is context-free, and take " + words()
                        + ". By Parikh's theorem, the values of " + what
                        + " in these words repeat with some period d ≥ 1, from some point on.";
        String clash = term.form() == Nonlinear.Form.PRIME
                ? "So for some prime q and some e ≥ 1, all of q, q + e, q + 2e, … would be prime. But q + qe = q(1 + e) is not."
                : "The gap from one " + (term.isTest() ? "square" : "such number")
                        + " to the next grows beyond every bound, and so beyond d. So these values cannot go on in steps of d.";
        return new ClassProof(
                what + " of " + (byLemma ? "a word" : words()) + " is " + which
                        + ", and such numbers repeat with no period",
                List.of(
                        repeats,
                        "But " + what + " is always " + which + ", and it takes infinitely many values."
                                + (wanted
                                        ? ""
                                        : " It takes every large one, so the values that it leaves out repeat too."),
                        clash,
                        "So " + name + " is not context-free."));
    }

    private ClassProof byBoundary(int given, int star) {
        String edge = text(term, letter(given));
        return new ClassProof(
                "membership changes where " + letter(star) + " passes " + edge + " in "
                        + form.word().text(SparseCounts::letter) + ", and such numbers repeat with no period",
                List.of(
                        "Suppose that " + name + " is context-free, and take " + words()
                                + ". By Parikh's theorem their pairs (" + letter(given) + ", " + letter(star)
                                + ") are a semilinear set. Then so are the pairs at which adding 1 to " + letter(star)
                                + " leads into or out of that set.",
                        "For each large " + letter(given) + " there is such a pair, and its " + letter(star) + " is "
                                + edge + " or one less. These values of " + letter(star)
                                + " would repeat with some period d, but the gaps between them grow beyond every bound.",
                        "So " + name + " is not context-free."));
    }
}
