package nerode.ide.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.notation.Block;
import nerode.notation.BlockLines;
import nerode.notation.ByKind;
import nerode.text.Source;
import nerode.text.Span;

/** Lines that fold under the first: a block, a table, a rule of several lines, or a run of comments. */
public record Fold(int firstLine, int lastLine, boolean isComment) {
    public static List<Fold> of(Document document) {
        Source source = document.source();
        List<Fold> folds = new ArrayList<>();
        for (Section section : document.sections()) {
            Block block = section.block();
            IntUnaryOperator lineOf =
                    offset -> source.position(section.offset() + offset).line();
            for (Span span : spansOf(block)) {
                folds.add(new Fold(lineOf.applyAsInt(span.start()), lineOf.applyAsInt(span.end()), false));
            }
            Optional<List<Span>> foreign = section.cached()
                    .grammar()
                    .flatMap(grammar -> grammar.text().origin())
                    .map(origin -> origin.landmarks().comments());
            for (Span run : block.lines()
                    .map(BlockLines::runsOfComments)
                    .or(() -> foreign)
                    .orElse(List.of())) {
                folds.add(new Fold(lineOf.applyAsInt(run.start()), lineOf.applyAsInt(run.end()), true));
            }
        }
        return folds.stream()
                .filter(fold -> fold.firstLine < fold.lastLine)
                .sorted(Comparator.comparingInt(Fold::firstLine))
                .toList();
    }

    private static List<Span> spansOf(Block block) {
        List<Span> spans = new ArrayList<>(block.header().isPresent() ? List.of(block.extent()) : List.of());
        block.definition()
                .ifPresent(text -> ByKind.visit(
                        text,
                        machine -> machine.tables().forEach(table -> spans.add(table.span())),
                        grammar -> {
                            grammar.rules().forEach(rule -> spans.add(Outline.extentOf(rule)));
                            grammar.origin()
                                    .ifPresent(origin ->
                                            spans.addAll(origin.landmarks().code()));
                        },
                        expression -> {},
                        let -> {},
                        pairs -> {}));
        return spans;
    }
}
