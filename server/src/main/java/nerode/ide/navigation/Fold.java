package nerode.ide.navigation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.notation.Block;
import nerode.notation.grammar.GrammarText;
import nerode.notation.line.Written;
import nerode.notation.machine.MachineText;
import nerode.text.Source;
import nerode.text.Span;

/** Lines that fold under the first: a block, a table, a rule of several lines, or a run of comments. */
public record Fold(int firstLine, int lastLine, boolean isComment) {
    public static List<Fold> of(Document document) {
        Source source = document.source();
        List<Fold> folds = new ArrayList<>();
        for (Section section : document.sections()) {
            Block block = section.block();
            int top = source.position(section.offset()).line();
            for (Span span : spansOf(block)) {
                folds.add(new Fold(
                        top + block.lineAt(span).index(),
                        top + block.lineAt(Span.at(span.end())).index(),
                        false));
            }
            int first = 0;
            for (int at = 0; at <= block.lines().size(); at++) {
                if (at == block.lines().size() || !block.isComment(block.lines().get(at))) {
                    folds.add(new Fold(top + first, top + at - 1, true));
                    first = at + 1;
                }
            }
        }
        return folds.stream()
                .filter(fold -> fold.firstLine < fold.lastLine)
                .sorted(Comparator.comparingInt(Fold::firstLine))
                .toList();
    }

    private static List<Span> spansOf(Block block) {
        List<Span> spans = new ArrayList<>(block.header().isPresent() ? List.of(block.extent()) : List.of());
        Written definition = block.definition().orElse(null);
        if (definition instanceof MachineText machine) {
            machine.tables()
                    .forEach(table -> spans.add(table.lines()
                            .get(0)
                            .span()
                            .to(table.lines().get(table.lines().size() - 1).span())));
        } else if (definition instanceof GrammarText grammar) {
            grammar.rules().forEach(rule -> spans.add(Outline.extentOf(rule)));
        }
        return spans;
    }
}
