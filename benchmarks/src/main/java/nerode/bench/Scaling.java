package nerode.bench;

import static nerode.bench.Table.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import nerode.ide.Defaults;
import nerode.ide.Diagnostics;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.ide.diagnostic.Analyses;
import nerode.ide.subject.Subject;
import nerode.notation.BlockPrinter;
import nerode.notation.layout.Rewritten;
import nerode.text.Source;
import nerode.theory.Budget;

/** What each stage from text to diagnostics, and printing, costs at one and at ten times the input. */
final class Scaling {
    private static final int ROUNDS = 4;
    private static final double MOST_GROWTH = 12;
    /** A stage that costs less than this at ten times the input has next to nothing to do there. */
    private static final double LEAST_MILLIS = 2;

    private record Input(String description, IntFunction<String> text, int size) {}

    private static final List<Input> INPUTS = List.of(
            new Input("DFA as edges, 10,000 states", Texts::edges, 10_000),
            new Input("DFA as a table, 10,000 states", Texts::table, 10_000),
            new Input("Chain of 3,000 rules", Texts::chain, 3_000),
            new Input("Faulty DFA, 2,400 states", Texts::faultyMachine, 600),
            new Input("Faulty grammar, 1,800 lines", Texts::faultyGrammar, 600),
            new Input("600 small blocks", Texts::smallBlocks, 200));

    private Scaling() {}

    static Table table() {
        return new Table("Input at 1×", "Stage", "ms, 1×", "ms, 10×", "Growth", "MB, 1×", "MB, 10×", "Growth", "≤ 12×");
    }

    static void measure(Table table) {
        for (Input input : INPUTS) {
            String smallText = input.text.apply(input.size);
            String largeText = input.text.apply(10 * input.size);
            Map<String, Cost> small = new LinkedHashMap<>();
            Map<String, Cost> large = new LinkedHashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                stages(largeText).forEach((stage, cost) -> large.merge(stage, cost, Cost::least));
                stages(smallText).forEach((stage, cost) -> small.merge(stage, cost, Cost::least));
            }
            small.forEach((stage, cost) -> addRow(table, input, stage, cost, large.getOrDefault(stage, cost)));
        }
    }

    private static void addRow(Table table, Input input, String stage, Cost small, Cost large) {
        if (large.millis() < LEAST_MILLIS) {
            return;
        }
        double time = large.millis() / small.millis();
        double memory = small.megabytes() == 0 ? 1 : large.megabytes() / small.megabytes();
        table.add(
                input.description,
                stage,
                figure(small.millis()),
                figure(large.millis()),
                figure(time),
                figure(small.megabytes()),
                figure(large.megabytes()),
                figure(memory),
                Table.verdict(Math.round(Math.max(time, memory)) <= MOST_GROWTH));
    }

    /** In the editor's order, so a fact that stages share is charged to the first that needs it. */
    private static Map<String, Cost> stages(String text) {
        Map<String, Cost> costs = new LinkedHashMap<>();
        BiConsumer<String, Runnable> timed = (stage, work) -> costs.merge(stage, Cost.of(work), Cost::plus);
        Document[] read = new Document[1];
        timed.accept("Reading", () -> read[0] = Document.read("bench", new Source(text)));
        Document document = read[0];
        List<Subject> subjects =
                document.blocks().stream().map(Section::subject).toList();
        timed.accept("Numbering states and rules", () -> subjects.forEach(Subject::language));
        Map<String, List<Runnable>> analyses = new LinkedHashMap<>();
        subjects.forEach(subject -> Analyses.forEachQuick(
                subject,
                (activity, analysis) -> analyses.computeIfAbsent(activity, unused -> new ArrayList<>())
                        .add(analysis)));
        analyses.forEach((activity, ofBlocks) -> timed.accept(activity, () -> ofBlocks.forEach(Runnable::run)));
        timed.accept(
                "Checks and searches",
                () -> Diagnostics.searches(document, Budget.ofTime(Defaults.BUDGET))
                        .forEach(Runnable::run));
        timed.accept("Collecting the diagnostics", () -> Diagnostics.known(document, Budget.unlimited()));
        timed.accept("Printing and reading back", () -> subjects.forEach(Scaling::print));
        return costs;
    }

    private static void print(Subject subject) {
        Rewritten same = Rewritten.to(subject.block().definition().orElseThrow().model());
        new BlockPrinter(subject.block()).print(same, Optional.empty(), Budget.unlimited());
    }
}
