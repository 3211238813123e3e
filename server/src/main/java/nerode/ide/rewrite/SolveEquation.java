package nerode.ide.rewrite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.line.Quoting;
import nerode.notation.machine.EquationSystem;
import nerode.notation.machine.EquationSystem.Summand;
import nerode.notation.machine.MachineText;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.expression.Regex;
import nerode.theory.expression.Simplification;

/**
 * One step of Arden's method: his rule takes an unknown off its own right side, and the solution is put into the other
 * equations. The equation then goes, unless the language is read from it.
 *
 * <pre>{@code
 * gnfa M             ⇒   gnfa M
 *   A = aA + bB            A = aA + bc*
 *   B = cB + ε
 * }</pre>
 */
record SolveEquation(String unknown) implements Rewrite {
    @Override
    public String target() {
        return "solve-equation";
    }

    @Override
    public String title(Original original) {
        return "Solve this equation (for " + English.clipped(Quoting.name(unknown)) + ")";
    }

    @Override
    public String explanation(Original original) {
        return "Applies Arden's rule, and puts the result into the other equations.";
    }

    @Override
    public boolean fits(Original original) {
        return original.kind() == Kind.GNFA
                && original.machineText().orElseThrow().form().isEquations()
                && system(original).unknowns().contains(unknown);
    }

    private static EquationSystem system(Original original) {
        MachineText text = original.machineText().orElseThrow();
        return EquationSystem.of(text.model(), text.form());
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        EquationSystem system = system(original);
        return !stays(system) || system.summands().stream().anyMatch(this::usesUnknown);
    }

    /** Where the language is empty, the last constant stays too, since it marks the start that a machine must have. */
    private boolean stays(EquationSystem system) {
        return system.goals().contains(unknown)
                || (system.isLeft()
                        && system.summands().stream()
                                .filter(term -> !term.unknown().equals(unknown))
                                .noneMatch(term -> term.other().isEmpty() || usesUnknown(term)));
    }

    private boolean usesUnknown(Summand term) {
        return term.other().equals(Optional.of(unknown));
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        EquationSystem system = system(original);
        List<Summand> own = Objects.requireNonNull(system.equations().get(unknown));
        Regex rounds = new Regex.Star(new Regex.Union(
                own.stream().filter(this::usesUnknown).map(Summand::coefficient).toList()));
        List<Summand> solution = collected(
                own.stream()
                        .filter(term -> !usesUnknown(term))
                        .map(term -> new Summand(unknown, term.other(), times(term.coefficient(), rounds, system))),
                budget);
        boolean stays = stays(system);
        List<Summand> summands = new ArrayList<>();
        system.equations().forEach((other, terms) -> {
            if (other.equals(unknown)) {
                summands.addAll(stays ? solution : List.of());
            } else if (terms.stream().noneMatch(this::usesUnknown)) {
                summands.addAll(terms);
            } else {
                summands.addAll(collected(terms.stream().flatMap(term -> substituted(term, solution, system)), budget));
            }
        });
        List<String> unknowns = system.unknowns().stream()
                .filter(other -> !other.equals(unknown) || stays)
                .toList();
        return Rewritten.to(
                new EquationSystem(system.form(), unknowns, summands, system.goals(), system.alphabet()).machine());
    }

    private Stream<Summand> substituted(Summand term, List<Summand> solution, EquationSystem system) {
        return usesUnknown(term)
                ? solution.stream()
                        .map(part -> new Summand(
                                term.unknown(), part.other(), times(part.coefficient(), term.coefficient(), system)))
                : Stream.of(term);
    }

    /** @param near the factor that stands next to the unknown */
    private static Regex times(Regex near, Regex far, EquationSystem system) {
        return new Regex.Concat(system.isLeft() ? List.of(near, far) : List.of(far, near));
    }

    /** The terms of one equation, with one for each unknown and one constant. */
    private static List<Summand> collected(Stream<Summand> terms, Budget budget) {
        return terms
                .collect(Collectors.groupingBy(Summand::other, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(alike -> new Summand(
                        alike.get(0).unknown(),
                        alike.get(0).other(),
                        Simplification.of(
                                        new Regex.Union(alike.stream()
                                                .map(Summand::coefficient)
                                                .toList()),
                                        budget)
                                .result()))
                .toList();
    }
}
