package nerode.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.rewrite.Rewriter;
import nerode.notation.Block;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Budget;

/**
 * The short list that opens at a place, unless the client asks for actions of some kind. Whatever is left out is in the
 * lists behind "Convert…" and "Show…".
 *
 * @param searchable the diagnostic that a longer search might settle
 * @param witnessed the diagnostic whose word can be opened in the preview
 * @param converts whether there is any conversion to choose from
 * @param shows whether there is any working or table
 */
public record Menu(
        List<Action> fixes,
        Optional<Diagnostic> searchable,
        Optional<Diagnostic> witnessed,
        List<Action> conversions,
        boolean converts,
        boolean shows) {
    private static final int MOST_ENTRIES = 8;
    private static final Set<String> ALWAYS = Set.of(Action.REWRITE + ".minimal", Action.REWRITE + ".cnf");

    public static Menu at(Document document, Span range, Budget budget) {
        List<Diagnostic> marks = Actions.diagnosticsAt(document, range, budget);
        Map<Boolean, List<Action>> byFix = Actions.at(document, range, budget).stream()
                .collect(Collectors.partitioningBy(action -> action.resolves().isPresent()));
        List<Action> fixes = byFix.getOrDefault(true, List.of());
        Set<String> titles = fixes.stream().map(Action::title).collect(Collectors.toSet());
        List<Action> others = byFix.getOrDefault(false, List.of());
        List<Action> fresh = others.stream()
                .filter(action -> !titles.contains(action.title()))
                .toList();
        Optional<Diagnostic> searchable = Actions.searchableAt(document, range, budget);
        Optional<Diagnostic> witnessed = marks.stream()
                .filter(mark -> mark.problem().witness().isPresent())
                .findFirst();
        boolean converts = !others.isEmpty();
        boolean shows = !Worksheet.at(document, range, budget).isEmpty();
        if (isOnHeader(document.sectionAt(range.start()), range, !marks.isEmpty())) {
            return new Menu(fixes, searchable, witnessed, fresh, converts, shows);
        }

        List<Action> conversions = new ArrayList<>(
                fresh.stream().filter(action -> ALWAYS.contains(action.kind())).toList());
        int room = MOST_ENTRIES
                - conversions.size()
                - (int) Stream.of(searchable.isPresent(), converts, shows)
                        .filter(is -> is)
                        .count();
        List<Action> firstFixes = fixes.stream().limit(room).toList();
        room -= firstFixes.size();
        witnessed = room > 0 ? witnessed : Optional.empty();
        fresh.stream()
                .filter(action -> Rewriter.withTarget(action.kind().replace(Action.REWRITE + ".", ""))
                        .isEmpty())
                .limit(room - witnessed.stream().count())
                .forEach(conversions::add);
        return new Menu(firstFixes, searchable, witnessed, conversions, converts, shows);
    }

    /** The rest of a header's line counts, as does the first rule of a grammar with none, but not under a squiggle. */
    private static boolean isOnHeader(Section section, Span range, boolean isMarked) {
        Block block = section.block();
        Span here = range.shifted(-section.offset());
        Source source = block.source();
        return isMarked
                ? block.header().isPresent() && block.title().touches(here)
                : source.line(source.position(block.title().start()).line()).touches(here);
    }
}
