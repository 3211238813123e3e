package nerode.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.notation.check.Sigmas;
import nerode.notation.expression.Expression;
import nerode.notation.expression.RegexPrinter;
import nerode.notation.grammar.Caution;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.GrammarPrinter;
import nerode.notation.grammar.GrammarText;
import nerode.notation.layout.CommentMerger;
import nerode.notation.layout.Frame;
import nerode.notation.layout.Printed;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Habits;
import nerode.notation.line.Kind;
import nerode.notation.line.Line;
import nerode.notation.line.Model;
import nerode.notation.line.Quoting;
import nerode.notation.line.TrailingRemarks;
import nerode.notation.line.Written;
import nerode.notation.machine.Form;
import nerode.notation.machine.GnfaPrinter;
import nerode.notation.machine.Machine;
import nerode.notation.machine.MachinePrinter;
import nerode.notation.machine.MachineText;
import nerode.notation.pcp.PcpPrinter;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** Gives a block another model, in the user's style. What it prints, it reads back, and it returns only that model. */
public final class BlockPrinter {
    private final Block block;
    private final BlockLines lines;
    private final Frame frame;
    private final Habits habits;
    private final List<Edit> sigmas;

    /** @param block one that {@link Block#isPrintable is printable} */
    public BlockPrinter(Block block) {
        this.block = block;
        this.lines = block.lines().orElseThrow();
        int first = lines.definition().nextSetBit(block.header().isPresent() ? 1 : 0);
        Line top = lines.all().get(0);
        this.frame = first < 0
                ? new Frame(0, indentOfChecks().orElse(top.indent() + "  "))
                : new Frame(first, lines.all().get(first).indent());
        this.habits = habitsOf(block);
        this.sigmas = Sigmas.writtenOut(block.checks(), block.source(), block.empties());
    }

    /** The block's arrow and ε. */
    public static Habits habitsOf(Block block) {
        Set<String> names = new HashSet<>();
        block.definition().map(Written::model).ifPresent(model -> names.addAll(model.names()));
        return Habits.of(block.lines().map(BlockLines::all).orElse(List.of()), block.empties(), names::contains);
    }

    private Optional<String> indentOfChecks() {
        return lines.all().stream()
                .skip(1)
                .filter(Line::hasStatement)
                .map(Line::indent)
                .findFirst();
    }

    /**
     * @param form how a machine's moves are written; as they are now if empty
     * @throws IllegalStateException if no way of printing the model reads back as it
     */
    public Block print(Rewritten rewritten, Optional<Form> form, Budget budget) {
        Model model = rewritten.model();
        boolean keepsAlphabetLine = model instanceof Expression
                || (model instanceof Machine && old(MachineText.class).isPresent());
        if (!sigmas.isEmpty() && !keepsAlphabetLine) {
            return new BlockPrinter(BlockReader.read(block.source().with(sigmas), block.name()))
                    .print(rewritten, form, budget);
        }
        if (!lines.remarks().isEmpty()) {
            Source commented = block.source().with(TrailingRemarks.asComments(lines.remarks()));
            return new BlockPrinter(BlockReader.read(commented, block.name())).print(rewritten, form, budget);
        }
        Optional<Block> doubtful = Optional.empty();
        Habits spelling = habits;
        for (Caution caution : model instanceof Grammar
                ? Arrays.asList(Caution.values())
                : List.of(Caution.AS_WRITTEN, Caution.SOME_QUOTES)) {
            budget.spend(lines.all().size());
            Optional<Block> result = readBack(definition(rewritten, form, caution, spelling), model, spelling);
            if (result.isPresent() && doubts(block).containsAll(doubts(result.get()))) {
                return result.get();
            }
            spelling = habits.doubting(result.stream()
                    .flatMap(printed -> printed.problems().stream())
                    .flatMap(problem -> problem.subjects().stream())
                    .collect(Collectors.toSet()));
            doubtful = doubtful.or(() -> result);
        }
        return doubtful.orElseThrow(
                () -> new IllegalStateException("The printed block does not read back as it was meant"));
    }

    private List<Printed> definition(Rewritten rewritten, Optional<Form> form, Caution caution, Habits spelling) {
        return ByKind.ofModel(
                rewritten.model(),
                machine -> machine(rewritten, form, spelling),
                grammar -> new GrammarPrinter(grammar, old(GrammarText.class), frame, habits, block.empties(), caution)
                        .print(),
                this::alphabetOf,
                BlockPrinter::neverPrinted,
                dominoes ->
                        PcpPrinter.lines(
                                        dominoes.pairs(), caution == Caution.AS_WRITTEN ? Set.of() : spelling.doubted())
                                .stream()
                                .map(line -> Printed.added(frame.indent() + line, frame.place()))
                                .toList());
    }

    private static List<Printed> neverPrinted(Model model) {
        throw new IllegalArgumentException("No rewrite gives a " + model.kind().keyword());
    }

    /** The expression itself stands in the header. */
    private List<Printed> alphabetOf(Expression expression) {
        boolean allUsed =
                expression.regex().alphabet().size() == expression.alphabet().size();
        String declared = expression.alphabet().stream().map(this::declared).collect(Collectors.joining(" "));
        return allUsed && sigmas.isEmpty()
                ? List.of()
                : List.of(Printed.added(frame.indent() + "alphabet " + declared, 0));
    }

    private List<Printed> machine(Rewritten rewritten, Optional<Form> form, Habits spelling) {
        Optional<Form> pastedForm = block.definition()
                .filter(text -> !lines.pasted().isEmpty() && text instanceof MachineText)
                .map(text -> ((MachineText) text).form());
        if (rewritten.model() instanceof Machine machine && machine.kind() == Kind.GNFA) {
            return new GnfaPrinter(machine, old(MachineText.class), lines.all(), frame, spelling, block.empties())
                    .print(form.or(() -> pastedForm));
        }
        return new MachinePrinter(rewritten, old(MachineText.class), frame, spelling, block.empties())
                .print(form.or(() -> pastedForm));
    }

    private String declared(String symbol) {
        return block.empties().isWord(symbol) ? Quoting.quoted(symbol) : Quoting.symbol(symbol);
    }

    private <T extends Written> Optional<T> old(Class<T> type) {
        return block.definition()
                .filter(text -> type.isInstance(text) && lines.pasted().isEmpty())
                .map(type::cast);
    }

    private Optional<Block> readBack(List<Printed> definition, Model model, Habits spelling) {
        List<Printed> printed = new ArrayList<>(header(model, spelling));
        printed.addAll(definition);
        Source text = new Source(
                CommentMerger.weave(lines.all(), lines.definition(), printed),
                block.source().lineEnding());
        // No file could hold it, and reading it back would fill the heap.
        FileSize.excess(text.text()).ifPresent(limit -> {
            throw new LimitReached(limit);
        });
        Block result = BlockReader.read(text, block.name());
        boolean same = BlockSplitter.split(text).size() == 1
                && result.isWhole()
                && result.definition().orElseThrow().model().sameAs(model)
                && result.checks().size() >= block.checks().size();

        return same ? Optional.of(result) : Optional.empty();
    }

    private List<Printed> header(Model model, Habits spelling) {
        String definition = "";
        if (model instanceof Expression expression) {
            String epsilon = block.empties().isWordLetter(habits.epsilon()) ? habits.epsilon() : "ε";
            definition = " = "
                    + new RegexPrinter(epsilon, block.empties(), spelling.doubted(), "+").print(expression.regex());
        }
        if (block.header().isPresent()) {
            Header header = block.header().get();
            return List.of(Printed.inPlaceOf(header.line(), header.as(model.kind()) + definition));
        }
        return model.kind() == Kind.GRAMMAR
                ? List.of()
                : List.of(Printed.added(model.kind().keyword() + definition, 0));
    }

    private static Set<List<Object>> doubts(Block block) {
        return block.problems().stream()
                .map(problem -> List.of(problem.code(), problem.subjects()))
                .collect(Collectors.toSet());
    }
}
