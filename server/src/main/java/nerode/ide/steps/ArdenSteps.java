package nerode.ide.steps;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.StateNames;
import nerode.ide.rewrite.ToRegex.Subject;
import nerode.ide.writing.Spelling;
import nerode.notation.line.Characters;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Unknowns;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.expression.Arden;
import nerode.theory.expression.Arden.Change;
import nerode.theory.expression.Identity;
import nerode.theory.expression.Regex;
import nerode.theory.regular.LinearGrammars.Side;

/** Arden's equations, and how each unknown is solved for and put into the others. */
final class ArdenSteps implements Arden.Listener {
    private final Subject subject;
    private final Names states;
    private final boolean left;
    private final Prose prose;
    private final String language;
    private final Unknowns unknowns;
    private final Calculation calculation;
    private final Map<Integer, Change> given = new LinkedHashMap<>();

    private ArdenSteps(Subject subject, Side side, Spelling spelling, Prose prose, Budget budget) {
        this.subject = subject;
        this.states = subject.states();
        this.left = side == Side.LEFT;
        this.prose = prose;
        this.language = StateNames.fresh("L", states.all());
        this.unknowns = new Unknowns(states.all());
        this.calculation = new Calculation(
                spelling,
                Set.copyOf(spelling.alphabet().all().stream()
                        .filter(states::contains)
                        .toList()),
                budget);
    }

    static void write(Subject subject, Side side, int[] first, Spelling spelling, Prose prose, Budget budget) {
        ArdenSteps steps = new ArdenSteps(subject, side, spelling, prose, budget);
        prose.heading(2, "Arden's equations");
        prose.say(
                steps.left
                        ? "Each state stands for the words that reach it: it has a term for each move into it, and ε if it is"
                                + " the start. The language {} is the union of the final states."
                        : "Each state stands for the words accepted from it: it has a term for each move out of it, and ε if"
                                + " it is final. The language {} is that of the start.",
                steps.language);
        RegexSteps.noteUseless(subject, prose, budget);
        Regex result = Arden.solve(subject.gnfa(), side, first, steps, budget);
        prose.say("No unknown is left, so the language is {}.", steps.calculation.print(result));
    }

    @Override
    public void began(List<Change> equations) {
        equations.forEach(equation -> given.put(equation.after().unknown(), equation));
        if (subject.ofConstants().stream().noneMatch(given::containsKey)) {
            writeGiven();
        }
    }

    private void writeGiven() {
        for (Change equation : given.values()) {
            calculation.line(name(equation.after().unknown()) + " = " + side(written(equation)), "");
            simplify(equation);
        }
        calculation.flush(prose);
        prose.say(
                "Arden's rule solves {} as {}. That is the only solution unless P holds ε, and then the least, which is the"
                        + " one meant.",
                left ? "R = Q + RP" : "R = Q + PR",
                left ? "R = QP*" : "R = P*Q");
    }

    @Override
    public void removed(Change solved, List<Change> substituted) {
        int unknown = solved.after().unknown();
        if (subject.ofConstants().equals(OptionalInt.of(unknown))) {
            // That leaves the equations as the user wrote them.
            given.remove(unknown);
            substituted.forEach(user -> given.put(user.after().unknown(), user));
            writeGiven();
            return;
        }
        String name = name(unknown);
        SortedMap<Integer, Regex> rest = new TreeMap<>(solved.before().coefficients());
        Regex loop = rest.remove(unknown);
        prose.heading(3, (loop == null ? "Substitute " : "Solve for ") + name);
        calculation.line(name + " = " + side(solved.before().coefficients()), "");
        if (loop != null) {
            String applied = times(rest, calculation.printer().print(new Regex.Star(loop)));
            calculation.line(
                    indent(name) + applied,
                    "by Arden's rule, with P = " + calculation.print(loop) + " and Q = " + side(rest));
            multiplyOut(solved, applied);
        }
        calculation.flush(prose);
        prose.say("Put that in place of {}:", name);
        for (Change user : substituted) {
            String own = name(user.after().unknown());
            calculation.line(own + " = " + side(user.before().coefficients()), "");
            String put = inOrder(user.before().coefficients())
                    .map(term -> term.getKey() == unknown
                            ? times(solved.after().coefficients(), factor(term.getValue()))
                            : term(term))
                    .collect(Collectors.joining(" + "));
            calculation.line(indent(own) + put, "putting in " + name);
            multiplyOut(user, put);
        }
        calculation.flush(prose);
    }

    /** @param shown the line before, which may say as much already */
    private void multiplyOut(Change change, String shown) {
        String collected = side(written(change));
        if (!collected.replace(" ", "").equals(shown.replace(" ", ""))) {
            boolean onlyEpsilon = collected.replaceAll("[ ελϵΛ]", "").equals(shown.replaceAll("[ ελϵΛ]", ""));
            calculation.line(
                    indent(name(change.after().unknown())) + collected,
                    onlyEpsilon ? "by " + Identity.EPSILON_FACTOR.law() : "multiplying out and collecting terms");
        }
        simplify(change);
    }

    private void simplify(Change change) {
        SortedMap<Integer, Regex> now = written(change);
        change.changed()
                .forEach((state, coefficient) ->
                        calculation.steps(name(change.after().unknown()), side(now), coefficient, simpler -> {
                            now.put(state, simpler);
                            return side(now);
                        }));
    }

    private static SortedMap<Integer, Regex> written(Change change) {
        SortedMap<Integer, Regex> coefficients = new TreeMap<>(change.after().coefficients());
        change.changed().forEach((state, coefficient) -> coefficients.put(state, coefficient.written()));
        return coefficients;
    }

    private String times(SortedMap<Integer, Regex> sum, String factor) {
        if (factor.isEmpty()) {
            return side(sum);
        }
        boolean bare = sum.size() <= 1 && !(sum.get(Arden.NO_STATE) instanceof Regex.Union);
        String bracketed = bare ? side(sum) : "(" + side(sum) + ")";
        return left ? bracketed + factor : factor + bracketed;
    }

    private String side(SortedMap<Integer, Regex> coefficients) {
        return coefficients.isEmpty()
                ? "∅"
                : inOrder(coefficients).map(this::term).collect(Collectors.joining(" + "));
    }

    /** With the constant last. */
    private static Stream<Map.Entry<Integer, Regex>> inOrder(SortedMap<Integer, Regex> coefficients) {
        return coefficients.entrySet().stream().sorted(Comparator.comparing(term -> term.getKey() == Arden.NO_STATE));
    }

    private String term(Map.Entry<Integer, Regex> term) {
        return term.getKey() == Arden.NO_STATE
                ? (term.getValue() instanceof Regex.Union union ? union.operands() : List.of(term.getValue()))
                        .stream().map(calculation.printer()::print).collect(Collectors.joining(" + "))
                : unknowns.term(states.name(term.getKey()), factor(term.getValue()), left);
    }

    private String factor(Regex coefficient) {
        return coefficient instanceof Regex.Epsilon ? "" : calculation.printer().asFactor(coefficient);
    }

    private String name(int unknown) {
        return unknown == Arden.NO_STATE ? language : Quoting.name(states.name(unknown));
    }

    private static String indent(String name) {
        return " ".repeat(Characters.width(name)) + " = ";
    }
}
