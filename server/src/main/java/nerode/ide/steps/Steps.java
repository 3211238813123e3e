package nerode.ide.steps;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.GrammarRewrite;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Rewrite;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.rewrite.ToRegex;
import nerode.notation.Block;
import nerode.notation.BlockReader;
import nerode.notation.line.Kind;
import nerode.notation.machine.MachineText;
import nerode.text.Source;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.pushdown.Acceptance;
import nerode.theory.regular.LinearGrammars.Side;

/** The list of workings. Each ends with the converted block, so a conversion that has no more to show still shows that. */
public final class Steps {
    /** A table or a list of steps for more states than this is no longer read by anyone. */
    static final int MOST_STATES = 150;

    private interface Writer {
        void write(Original original, Prose prose, Budget budget);
    }

    private record Entry(String target, Predicate<Original> applies, Writer writer) {
        Entry(String target, Writer writer) {
            this(target, original -> true, writer);
        }
    }

    private static final List<Entry> ALL = List.of(
            new Entry("minimal", MinimalSteps::write),
            new Entry("dfa", SubsetSteps::toDfa),
            new Entry("no-epsilon", Original::isFiniteAutomaton, SubsetSteps::writeEpsilonRemoval),
            new Entry(
                    "nfa",
                    original -> !original.isFiniteAutomaton(),
                    (original, prose, budget) -> FiniteSources.write(original, false, prose, budget)),
            new Entry("right-linear", linear(Side.RIGHT)),
            new Entry("left-linear", linear(Side.LEFT)),
            new Entry("grammar", original -> original.isRegular() && !original.isExtended(), linear(Side.RIGHT)),
            new Entry("grammar", original -> original.kind().hasTape(), TapeSteps::toGrammar),
            new Entry("grammar", original -> !original.isExtended(), GrammarSteps::toGrammar),
            new Entry("trim", original -> original.grammar().isPresent(), TrimSteps::write),
            new Entry("pda", PushdownSteps::toPda),
            new Entry("pda-gnf", PushdownSteps::throughGreibachForm),
            new Entry("standard-form", PushdownSteps::toStandardForm),
            new Entry("final-state", acceptance(Acceptance.FINAL_STATE)),
            new Entry("empty-stack", acceptance(Acceptance.EMPTY_STACK)),
            new Entry("tm", (original, prose, budget) -> TapeSteps.toMachine(Kind.TM, original, prose, budget)),
            new Entry("lba", (original, prose, budget) -> TapeSteps.toMachine(Kind.LBA, original, prose, budget)),
            stagesOf(GrammarRewrite.NO_EPSILON),
            stagesOf(GrammarRewrite.LEFT_FACTORED),
            new Entry("moore", OutputSteps::write),
            new Entry("mealy", OutputSteps::write));

    /** From a regular block, their working is little more than a note, which is not worth an entry in the editor's menu. */
    private static final Set<String> NOTES = Set.of("grammar", "right-linear", "left-linear");

    private Steps() {}

    private static Writer linear(Side side) {
        return (original, prose, budget) -> FiniteSources.toLinearGrammar(side, original, prose, budget);
    }

    private static Writer acceptance(Acceptance wanted) {
        return (original, prose, budget) -> PushdownSteps.acceptance(wanted, original, prose, budget);
    }

    private static Entry stagesOf(GrammarRewrite rewrite) {
        return new Entry(
                rewrite.target(),
                rewrite::fits,
                (original, prose, budget) -> GrammarSteps.stages(rewrite, original, prose, budget));
    }

    private static Optional<Writer> of(Rewrite rewrite, Original original) {
        if (rewrite instanceof GrammarRewrite staged) {
            return Optional.of(stagesOf(staged).writer);
        }
        if (rewrite instanceof ToRegex method) {
            return Optional.of((given, prose, budget) -> RegexSteps.write(method, given, prose, budget));
        }
        return ALL.stream()
                .filter(entry -> entry.target.equals(rewrite.target()) && entry.applies.test(original))
                .map(Entry::writer)
                .findFirst();
    }

    /** Whether there is a working to offer for a conversion that fits. */
    public static boolean areWorthShowing(Rewrite rewrite, Original original) {
        return !(NOTES.contains(rewrite.target()) && original.isRegular())
                && of(rewrite, original).isPresent();
    }

    public static Prose write(Rewrite rewrite, Original original, Budget budget) {
        Prose prose = opening(rewrite.title(original), original);
        Budget bounded = budget.untilCancelled();
        boolean changes = rewrite.changes(original, bounded);
        try {
            if (changes || rewrite.showsStepsUnchanged(original, bounded)) {
                of(rewrite, original).ifPresent(writer -> writer.write(original, prose, bounded));
            }
        } catch (LimitReached stop) {
            prose.say("The working stopped at {}.", Prose.plain(stop.limit()));
        }
        prose.heading(2, "Result");
        List<String> remarks = rewrite.remarks(original, bounded);
        remarks.forEach(remark -> prose.say("{}", Prose.plain(remark)));
        if (!changes) {
            return prose.say(
                    remarks.isEmpty() ? "{} is in that form already." : "{} stays as it is.",
                    original.block().name());
        }
        Source result = original.block().source().with(Rewriter.edits(rewrite, original, budget));
        return show(BlockReader.read(result, original.block().name()), original, prose);
    }

    /** The title and the block. */
    static Prose opening(String title, Original original) {
        return show(
                original.block(),
                original,
                new Prose().heading(1, original.block().name() + ": " + title));
    }

    private static Prose show(Block block, Original original, Prose prose) {
        prose.listing(block.source().text(block.extent()).replaceAll("\r\n?", "\n"));
        if (block.definition().orElse(null) instanceof MachineText text) {
            Tables.diagram(text.model(), original.language().spelling(), prose);
        }
        return prose;
    }

    static void requireSmall(int states) {
        if (states > MOST_STATES) {
            throw new LimitReached("the limit of " + MOST_STATES + " states in a working");
        }
    }
}
