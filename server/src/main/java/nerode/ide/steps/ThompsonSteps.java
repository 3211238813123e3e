package nerode.ide.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.prose.Prose;
import nerode.notation.expression.RegexPrinter;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.theory.Budget;
import nerode.theory.expression.Regex;
import nerode.theory.expression.Thompson;

/** An expression's machine, part by part from the inside out. */
final class ThompsonSteps {
    private ThompsonSteps() {}

    /** @param whole the expression's own machine, whose states the parts name */
    static void write(Regex regex, AutomatonLanguage whole, Prose prose, Budget budget) {
        prose.heading(2, "Thompson's construction")
                .say(
                        "Each part of the expression gets a machine with one entry and one exit. The states are numbered from"
                                + " left to right, as they will stand in the whole.");
        Machine machine = Machine.of(Kind.NFA, whole.states().all(), whole.nfa());
        Set<Move> shown = new HashSet<>();
        List<Thompson.Part> parts = new ArrayList<>();
        Thompson.machine(regex, parts::add, budget);
        for (Thompson.Part part : parts) {
            List<Move> moves = machine.moves().stream()
                    .filter(move -> part.hasMove(
                            whole.states().indexOf(move.from()), whole.states().indexOf(move.to())))
                    .toList();
            List<Move> added = moves.stream().filter(shown::add).toList();
            String entry = whole.state(part.entry());
            String exit = whole.state(part.exit());
            prose.say(
                    "{}, from {} to {}: {}",
                    RegexPrinter.PLAIN.print(part.expression()),
                    entry,
                    exit,
                    Prose.plain(method(part.expression())));
            if (!added.isEmpty()) {
                prose.listing(added.stream().map(machine::describe).collect(Collectors.joining("\n")));
            }
            if (!part.expression().operands().isEmpty() && !part.equals(parts.get(parts.size() - 1))) {
                List<String> states = machine.states().subList(part.entry(), part.exit() + 1);
                Tables.diagram(
                        new Machine(
                                Kind.NFA,
                                states,
                                machine.alphabet(),
                                List.of(entry),
                                List.of(exit),
                                moves,
                                Map.of(),
                                machine.store()),
                        whole.spelling(),
                        prose);
            }
        }
    }

    private static String method(Regex part) {
        if (part instanceof Regex.Repeat repeat && !(part instanceof Regex.Power)) {
            return "ε-moves lead into the machine of " + RegexPrinter.PLAIN.print(repeat.body()) + " and out of it"
                    + (part instanceof Regex.Option ? "" : ", back to repeat it")
                    + (part instanceof Regex.Plus ? "." : ", and past it.");
        }
        if (part instanceof Regex.Power power) {
            return power.count() == 0 ? "no copies are one ε-move." : "the copies follow one another.";
        }
        if (part.operands().isEmpty()) {
            return part instanceof Regex.Symbol || part instanceof Regex.Epsilon ? "one move." : "no move.";
        }
        return part instanceof Regex.Union
                ? "ε-moves lead into the machine of each alternative, and out of each."
                : "the exit of each factor is the entry of the next, so no move is added.";
    }
}
