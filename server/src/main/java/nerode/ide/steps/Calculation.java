package nerode.ide.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.expression.RegexPrinter;
import nerode.notation.line.Characters;
import nerode.notation.line.Empties;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.expression.Identity;
import nerode.theory.expression.Regex;
import nerode.theory.expression.Simplification;

/** Writes chains of equal expressions, each with the reason for it, and bounds their total length. */
final class Calculation {
    private static final int MOST_CHARACTERS = 1_000_000;

    /** A longer line would push the reasons out of sight. */
    private static final int WIDEST_ALIGNED = 48;

    private record Equality(String text, String reason) {}

    private final RegexPrinter printer;
    private final Budget budget;
    private final List<Equality> lines = new ArrayList<>();
    private long written;

    Calculation(Spelling spelling, Set<String> quoted, Budget budget) {
        this.printer = new RegexPrinter(spelling.epsilon(), Empties.STANDARD, quoted, "+");
        this.budget = budget;
    }

    RegexPrinter printer() {
        return printer;
    }

    String print(Regex regex) {
        return counted(printer.print(regex));
    }

    private String counted(String text) {
        written += text.length();
        if (written > MOST_CHARACTERS) {
            throw new LimitReached("the limit of " + English.count(MOST_CHARACTERS, "character") + " in a working");
        }
        return text;
    }

    /** @param reason empty if there is none to give */
    void line(String text, String reason) {
        lines.add(new Equality(counted(text), reason));
    }

    /** {@code name = …}, and below it a line for each step. */
    void chain(String name, Simplification simplification) {
        line(name + " = " + printer.print(simplification.written()), "");
        steps(name, printer.print(simplification.written()), simplification, printer::print);
    }

    /**
     * The steps alone, under a line that begins with this name.
     *
     * @param shown the right side of that line
     * @param side the whole right side, given the part that is being simplified
     */
    void steps(String name, String shown, Simplification simplification, Function<Regex, String> side) {
        String indent = " ".repeat(Characters.width(name));
        List<Simplification.Step> steps = simplification.steps(budget);
        for (Simplification.Step step : steps) {
            String laws = step.identities().stream().sorted().map(Identity::law).collect(Collectors.joining(" and "));
            line(indent + " = " + side.apply(step.expression()), "by " + laws);
        }
        if (steps.isEmpty() && !side.apply(simplification.result()).equals(shown)) {
            line(indent + " = " + side.apply(simplification.result()), "by r + s = s + r");
        }
    }

    boolean changes(Simplification simplification) {
        return !simplification.steps(budget).isEmpty();
    }

    /** Ends the listing of the lines so far, if there are any. */
    void flush(Prose prose) {
        int width = lines.stream()
                .filter(line -> !line.reason.isEmpty())
                .mapToInt(line -> Characters.width(line.text))
                .filter(own -> own <= WIDEST_ALIGNED)
                .max()
                .orElse(0);
        if (!lines.isEmpty()) {
            prose.listing(lines.stream()
                    .map(line -> line.reason.isEmpty()
                            ? line.text
                            : line.text
                                    + " ".repeat(4 + Math.max(0, width - Characters.width(line.text)))
                                    + line.reason)
                    .collect(Collectors.joining("\n")));
        }
        lines.clear();
    }
}
