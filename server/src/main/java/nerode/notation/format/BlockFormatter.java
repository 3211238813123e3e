package nerode.notation.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.notation.Block;
import nerode.notation.BlockLines;
import nerode.notation.BlockReader;
import nerode.notation.BlockSplitter;
import nerode.notation.format.StatementLayout.Statement;
import nerode.notation.grammar.GrammarText;
import nerode.notation.line.Line;
import nerode.notation.line.Model;
import nerode.notation.line.Written;
import nerode.notation.machine.MachineText;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.text.Span;

/** Formats one block, line for line. A line that is pasted or cannot be read stays as it is, and so does a block that would not read back the same. */
public final class BlockFormatter {
    private static final String INDENT = "  ";

    private final Block block;
    private final BlockLines lines;
    private final BitSet unreadable = new BitSet();
    /** The indented statements by the numbers of their lines, without their comments. */
    private final Map<Integer, String> codes = new HashMap<>();

    private BlockFormatter(Block block) {
        this.block = block;
        this.lines = block.lines().orElseThrow();
        unreadable.or(lines.pasted());
        block.problems().stream()
                .filter(problem -> problem.isUnreadable())
                .forEach(problem -> unreadable.set(lines.at(problem.span()).index()));
    }

    public static List<Edit> edits(Block block) {
        if (!block.isPrintable()) {
            return List.of();
        }
        BlockFormatter formatter = new BlockFormatter(block);
        formatter.alignStatements();
        formatter.indentEbnf();
        List<Edit> withoutTables = formatter.edits();
        formatter.alignTables();
        return Stream.of(formatter.edits(), withoutTables)
                .filter(edits -> edits.isEmpty() || formatter.keepsMeaning(edits))
                .findFirst()
                .orElse(List.of());
    }

    private String indentOf(int line) {
        return block.header().isPresent() && line > 0 ? INDENT : "";
    }

    /** Statements of one shape line up as far as the next blank line. */
    private void alignStatements() {
        Map<Integer, Statement> statements = StatementLayout.of(block);
        Map<List<Object>, Map<Integer, List<String>>> groups = new HashMap<>();
        int paragraph = 0;
        for (Line line : lines.all()) {
            paragraph += line.isBlank() ? 1 : 0;
            Statement statement = statements.get(line.index());
            if (statement != null && !unreadable.get(line.index())) {
                groups.computeIfAbsent(List.of(paragraph, statement.shape()), key -> new LinkedHashMap<>())
                        .put(line.index(), statement.cells());
            }
        }
        for (Map<Integer, List<String>> group : groups.values()) {
            Iterator<List<String>> rows =
                    Spacing.inColumns(List.copyOf(group.values())).iterator();
            group.keySet()
                    .forEach(line -> codes.put(
                            line, indentOf(line) + String.join(" ", rows.next()).stripTrailing()));
        }
    }

    /** The rules of an {@code ebnf} block are laid out by their author, so they move only as a whole. */
    private void indentEbnf() {
        if (block.isWhole()
                && block.definition().orElse(null) instanceof GrammarText text
                && text.origin().isPresent()) {
            List<Line> rules = lines.pasted().stream()
                    .filter(index -> index > 0)
                    .mapToObj(lines.all()::get)
                    .toList();
            int margin = rules.stream()
                    .mapToInt(line -> line.indent().length())
                    .min()
                    .orElse(0);
            rules.forEach(line -> codes.put(line.index(), INDENT + line.code().substring(margin)));
        }
    }

    private void alignTables() {
        if (block.definition().orElse(null) instanceof MachineText machine) {
            machine.tables().stream()
                    .filter(table -> table.lines().stream().noneMatch(line -> unreadable.get(line.index())))
                    .forEach(table -> TableLayout.of(table).forEach((line, code) -> codes.put(line, INDENT + code)));
        }
    }

    private List<Edit> edits() {
        Map<Integer, String> texts = withComments();
        int last = lines.at(Span.at(block.extent().end())).index();
        boolean leadsOn = false;
        List<Edit> edits = new ArrayList<>();
        for (Line line : lines.all()) {
            String written = block.source().text(line.span());
            String text = texts.getOrDefault(line.index(), written);
            // Below the last statement, a comment that stands apart or at the margin is about the next block.
            leadsOn |= line.index() > last && (line.isBlank() || line.indent().isEmpty());
            if (line.isBlank() && !unreadable.get(line.index())) {
                text = "";
            } else if (lines.isComment(line)) {
                text = (leadsOn ? "" : indentOf(line.index()))
                        + written.substring(line.indent().length()).stripTrailing();
            }
            if (!text.equals(written)) {
                edits.add(new Edit(line.span(), text));
            }
        }
        return edits;
    }

    /** The comments that end neighbouring lines line up. */
    private Map<Integer, String> withComments() {
        Map<Integer, String> texts = new HashMap<>(codes);
        List<Line> run = new ArrayList<>();
        for (int at = 0; at <= lines.all().size(); at++) {
            if (codes.containsKey(at) && lines.all().get(at).comment().length() > 0) {
                run.add(lines.all().get(at));
            } else if (!run.isEmpty()) {
                int width = Spacing.widest(run.stream().map(line -> codes.getOrDefault(line.index(), "")));
                run.forEach(line -> texts.computeIfPresent(
                        line.index(),
                        (index, code) -> Spacing.padded(code, width) + " "
                                + block.source().text(line.comment()).stripTrailing()));
                run.clear();
            }
        }
        return texts;
    }

    private boolean keepsMeaning(List<Edit> edits) {
        Source text = block.source().with(edits);
        Block formatted = BlockReader.read(text, block.name());
        Optional<Model> before = block.definition().map(Written::model);
        Optional<Model> after = formatted.definition().map(Written::model);
        return text.lineCount() == block.source().lineCount()
                && BlockSplitter.split(text).size() == 1
                && reading(formatted).equals(reading(block))
                && (before.isPresent() ? after.filter(before.get()::sameAs).isPresent() : after.isEmpty());
    }

    /** All but the model. A check's text is never changed, so it is enough that it is still a check. */
    private static List<Object> reading(Block block) {
        BlockLines lines = block.lines().orElseThrow();
        return List.of(
                block.kind(),
                block.name(),
                lines.definition(),
                block.checks().size(),
                block.allowed(),
                block.problems().stream()
                        .map(problem ->
                                List.of(problem.code(), lines.at(problem.span()).index()))
                        .collect(Collectors.toSet()));
    }
}
