package nerode.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Rewrite;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.steps.Steps;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/**
 * A worked solution that can be shown for a block.
 *
 * @param topic names it among the block's others: a conversion's target
 */
public record Worksheet(Section block, String topic, String title, Function<Budget, Prose> writer) {
    /** The kind of its code action. It edits nothing, so it is no rewrite. */
    public static final String KIND = "refactor.steps";

    public static List<Worksheet> of(Document document, Section section, Budget budget) {
        return Actions.original(document, section).stream()
                .flatMap(original -> Rewriter.ALL.stream()
                        .filter(rewrite -> rewrite.fits(original) && Steps.areWorthShowing(rewrite, original))
                        .filter(rewrite -> rewrite.showsStepsUnchanged() || Actions.changes(rewrite, original, budget))
                        .map(rewrite -> of(section, rewrite, original)))
                .toList();
    }

    /** For a conversion that fits the block. */
    public static Worksheet of(Document document, Section section, Rewrite rewrite) {
        return of(section, rewrite, Actions.original(document, section).orElseThrow());
    }

    private static Worksheet of(Section section, Rewrite rewrite, Original original) {
        return new Worksheet(
                section,
                rewrite.target(),
                "Show steps: " + rewrite.title(original),
                budget -> Steps.write(rewrite, original, budget));
    }

    public static List<Worksheet> at(Document document, Span range, Budget budget) {
        Section section = document.sectionAt(range.start());
        return section.inFile(section.block().extent()).touches(range) ? of(document, section, budget) : List.of();
    }

    public static Optional<Worksheet> find(Document document, String block, String topic, Budget budget) {
        return document.blocks().stream()
                .filter(section -> section.name().equals(block))
                .flatMap(section -> of(document, section, budget).stream())
                .filter(sheet -> sheet.topic.equals(topic))
                .findFirst();
    }

    public Prose write(Budget budget) {
        try {
            return writer.apply(budget);
        } catch (LimitReached stop) {
            return new Prose().heading(1, block.name()).say("The working stopped at {}.", Prose.plain(stop.limit()));
        }
    }
}
