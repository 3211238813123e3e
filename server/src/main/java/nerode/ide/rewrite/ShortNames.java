package nerode.ide.rewrite;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nerode.notation.layout.Rewritten;
import nerode.notation.machine.Machine;
import nerode.theory.Budget;
import nerode.theory.Names;

/**
 * The same machine with a letter for each state's name.
 *
 * <pre>{@code
 * dfa M                ⇒   dfa M
 *   start even               start A
 *   final even               final A
 *   even -> even : a         // A stands for even
 *                            A -> A : a
 * }</pre>
 */
final class ShortNames implements Rewrite {
    @Override
    public String target() {
        return "short-names";
    }

    @Override
    public String title(Original original) {
        return "Name the states A, B, C";
    }

    @Override
    public String explanation(Original original) {
        return "The same machine with short names, and a comment that says what each stands for.";
    }

    @Override
    public boolean fits(Original original) {
        return original.machineText().isPresent();
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return !longNames(original.machineText().orElseThrow().model()).isEmpty();
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        Machine machine = original.machineText().orElseThrow().model();
        return new StateNames(new Names(machine.states())).lettered(machine, longNames(machine));
    }

    /** Where the letters do not suffice, a letter with a number is short too. */
    private static Set<String> longNames(Machine machine) {
        Pattern brief = Pattern.compile(machine.states().size() <= StateNames.LETTERS ? "[A-Z]" : "[A-Z][0-9]*");
        return machine.states().stream()
                .filter(brief.asMatchPredicate().negate())
                .collect(Collectors.toSet());
    }
}
