package nerode.ide.rewrite;

import java.util.Optional;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Form;
import nerode.notation.machine.Gnfas;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;

/**
 * A finite machine with expressions for labels, as edges or as Arden's equations, so that it can be solved step by step.
 *
 * <pre>{@code
 * dfa M             ⇒   gnfa M
 *   start p               final q
 *   final q               p = p a + ε
 *   p -> p : a            q = p b
 *   p -> q : b
 * }</pre>
 */
record ToGnfa(Form wanted) implements Rewrite {
    @Override
    public String target() {
        return wanted.isEquations() ? "equations" : "gnfa";
    }

    @Override
    public String title(Original original) {
        return wanted.isEquations() ? "Write as Arden's equations" : "Convert to GNFA, to eliminate states one by one";
    }

    @Override
    public String explanation(Original original) {
        return wanted.isEquations()
                ? "One equation for each state, to solve in your own order."
                : "Labels become expressions, so that states can be removed in your own order.";
    }

    @Override
    public boolean fits(Original original) {
        return original.isFiniteAutomaton() || original.kind() == Kind.GNFA;
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return original.kind() != Kind.GNFA
                || (wanted.isEquations()
                        && !original.machineText().orElseThrow().form().isEquations());
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        ToRegex.Subject subject = ToRegex.subject(original, budget);
        Machine machine = Gnfas.named(subject.states(), subject.gnfa());
        return Rewritten.to(wanted.isEquations() ? machine : EliminateState.withoutParallelEdges(machine));
    }

    @Override
    public Optional<Form> form() {
        return Optional.of(wanted);
    }
}
