package nerode.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import nerode.ide.Defaults;
import nerode.ide.Section;
import nerode.notation.line.Characters;
import nerode.theory.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads a file. */
final class Options {
    private static final Duration LONGEST = Duration.ofDays(365);

    @Option(names = "--block", paramLabel = "NAME", description = "Only the block of this name.")
    private @Nullable String block;

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            converter = Seconds.class,
            description = "The time for each search (default: 2).")
    private Duration time = Defaults.BUDGET;

    @Option(
            names = "--start",
            paramLabel = "RULE",
            description = "The rule to start from, in a yacc, ANTLR, EBNF or ABNF file.")
    private @Nullable String start;

    static final class Seconds implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            if (!text.matches("[0-9]*\\.?[0-9]+") || new BigDecimal(text).signum() == 0) {
                throw new TypeConversionException(
                        "expected a positive number of seconds, such as 0.5, but found " + text);
            }
            return Duration.ofNanos(new BigDecimal(text)
                    .movePointRight(9)
                    .min(new BigDecimal(LONGEST.toNanos()))
                    .longValue());
        }
    }

    Budget budget() {
        return Budget.ofTime(time);
    }

    /** Also cancelled once so many budgets' time has passed, and a second more for work that is no search. */
    Budget budgetEndingAfter(int budgets) {
        long end = System.nanoTime() + time.multipliedBy(budgets).plusSeconds(1).toNanos();
        return budget().cancelledWhen(() -> System.nanoTime() - end > 0);
    }

    Optional<String> start() {
        return Optional.ofNullable(start);
    }

    boolean picksBlock() {
        return block != null;
    }

    boolean picks(Section section) {
        return block == null
                || section.name().equals(Characters.composed(block))
                || section.name().equals(Characters.canonical(block));
    }

    /** The blocks that the command is for. */
    List<Section> blocks(InputFile file) {
        List<Section> all = file.document().blocks();
        List<Section> picked = all.stream().filter(this::picks).toList();
        if (block != null && picked.isEmpty()) {
            throw Failure.wrongCall(
                    file + " has no block called " + block + (all.isEmpty() ? "." : ". Its blocks: " + names(all)));
        }
        return picked;
    }

    Section oneBlock(InputFile file) {
        List<Section> blocks = blocks(file);
        if (blocks.isEmpty()) {
            throw Failure.notDone(file + " has no block.");
        }
        if (blocks.size() > 1) {
            throw block == null
                    ? Failure.wrongCall(file + " has several blocks. Pick one with --block: " + names(blocks))
                    : Failure.notDone(file + " has several blocks called " + block + ".");
        }
        return blocks.get(0);
    }

    private static String names(List<Section> blocks) {
        return String.join(", ", blocks.stream().map(Section::name).toList());
    }
}
