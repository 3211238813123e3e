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
import nerode.notation.Block;
import nerode.notation.BlockReader;
import nerode.text.Source;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.pushdown.Acceptance;

/** The list of workings. Each ends with the converted block, so a conversion that has no more to show still shows that. */
public final class Steps {
    /** A table or a list of steps for more states than this is no longer read by anyone. */
    private static final int MOST_STATES = 150;

    private interface Writer {
        void write(Original original, Prose prose, Budget budget);
    }

    private record Working(String target, Predicate<Original> applies, Writer writer) {}

    private static final List<Working> ALL = List.of(
            new Working("minimal", original -> true, MinimalSteps::write),
            new Working(
                    "dfa",
                    original -> true,
                    (original, prose, budget) ->
                            SubsetSteps.write(original.language().automaton(budget), prose, budget)),
            new Working("no-epsilon", Original::isFiniteAutomaton, SubsetSteps::writeEpsilonRemoval),
            new Working("nfa", original -> !original.isFiniteAutomaton(), MethodNotes::toNfa),
            new Working("regex", original -> true, RegexSteps::write),
            new Working(
                    "right-linear", original -> true, (original, prose, budget) -> MethodNotes.toRightLinear(prose)),
            new Working("left-linear", original -> true, (original, prose, budget) -> MethodNotes.toLeftLinear(prose)),
            new Working("grammar", Original::isRegular, (original, prose, budget) -> MethodNotes.toRightLinear(prose)),
            new Working("grammar", original -> original.kind().isPushdown(), GrammarSteps::fromPda),
            new Working("pda", original -> true, GrammarSteps::toPda),
            new Working(
                    "final-state",
                    original -> true,
                    (original, prose, budget) ->
                            GrammarSteps.acceptance(Acceptance.FINAL_STATE, original, prose, budget)),
            new Working(
                    "empty-stack",
                    original -> true,
                    (original, prose, budget) ->
                            GrammarSteps.acceptance(Acceptance.EMPTY_STACK, original, prose, budget)),
            stagesOf(GrammarRewrite.NO_EPSILON),
            new Working("moore", original -> true, OutputSteps::write),
            new Working("mealy", original -> true, OutputSteps::write));
    /** Their working is only a note on the method, which is not worth an entry in the editor's menu. */
    private static final Set<String> NOTES = Set.of("nfa", "right-linear", "left-linear");

    private Steps() {}

    private static Working stagesOf(GrammarRewrite rewrite) {
        return new Working(
                rewrite.target(),
                rewrite::fits,
                (original, prose, budget) -> GrammarSteps.stages(rewrite, original, prose, budget));
    }

    private static Optional<Working> of(Rewrite rewrite, Original original) {
        if (rewrite instanceof GrammarRewrite staged) {
            return Optional.of(stagesOf(staged));
        }
        return ALL.stream()
                .filter(working -> working.target.equals(rewrite.target()) && working.applies.test(original))
                .findFirst();
    }

    /** Whether there is a working to offer for a conversion that fits. */
    public static boolean areWorthShowing(Rewrite rewrite, Original original) {
        boolean note = NOTES.contains(rewrite.target()) || (rewrite.target().equals("grammar") && original.isRegular());
        return !note && of(rewrite, original).isPresent();
    }

    public static Prose write(Rewrite rewrite, Original original, Budget budget) {
        Prose prose = new Prose().heading(1, original.block().name() + ": " + rewrite.title(original));
        prose.listing(textOf(original.block()));
        boolean changes = rewrite.changes(original, budget.untilCancelled());
        try {
            if (changes || rewrite.showsStepsUnchanged()) {
                of(rewrite, original)
                        .ifPresent(working -> working.writer.write(original, prose, budget.untilCancelled()));
            }
        } catch (LimitReached stop) {
            prose.say("The working stopped at {}.", Prose.plain(stop.limit()));
        }
        prose.heading(2, "Result");
        if (!changes) {
            return prose.say("{} is in that form already.", original.block().name());
        }
        Source result = original.block().source().with(Rewriter.edits(rewrite, original, budget));
        return prose.listing(textOf(BlockReader.read(result, original.block().name())));
    }

    private static String textOf(Block block) {
        return block.source().text(block.extent()).replaceAll("\r\n?", "\n");
    }

    static void requireSmall(int states) {
        if (states > MOST_STATES) {
            throw new LimitReached("the limit of " + MOST_STATES + " states in a working");
        }
    }
}
