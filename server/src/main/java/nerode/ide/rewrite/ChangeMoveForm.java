package nerode.ide.rewrite;

import java.util.Locale;
import java.util.Optional;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.machine.Form;
import nerode.notation.machine.MachineText;
import nerode.theory.Budget;

/**
 * The same moves as edges, as δ or as a table.
 *
 * <pre>{@code
 * dfa M          ⇒   dfa M
 *   start p            start p
 *   final q            final q
 *   p -> q : a         δ(p, a) = q
 * }</pre>
 */
record ChangeMoveForm(Form wanted) implements Rewrite {
    @Override
    public String target() {
        return wanted.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String title(Original original) {
        return "Write the moves as " + (wanted == Form.EDGES ? "edges" : wanted == Form.DELTA ? "δ" : "a table");
    }

    @Override
    public String explanation(Original original) {
        return switch (wanted) {
            case EDGES -> "The same machine, with lines such as p -> q : a.";
            case DELTA -> "The same machine, with lines such as δ(p, a) = q.";
            case TABLE -> "The same machine, with a row for each state and a column for each symbol.";
            default -> "The same machine, as equations.";
        };
    }

    @Override
    public boolean fits(Original original) {
        return original.machineText()
                .filter(text -> wanted != Form.TABLE || text.model().fitsTable())
                .filter(text -> wanted == Form.EDGES || original.kind() != Kind.GNFA)
                .isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        MachineText text = original.machineText().orElseThrow();
        return text.moves().stream().anyMatch(move -> move.form() != wanted)
                || text.tables().size() > (wanted == Form.TABLE ? 1 : 0);
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        return Rewritten.to(original.machineText().orElseThrow().model());
    }

    @Override
    public Optional<Form> form() {
        return Optional.of(wanted);
    }
}
