package nerode.ide.rewrite;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nerode.ide.cache.CachedBlock;
import nerode.ide.language.Language;
import nerode.notation.Block;
import nerode.notation.BlockPrinter;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.machine.Form;
import nerode.problem.Fix;
import nerode.text.Edit;
import nerode.theory.Budget;
import nerode.theory.pushdown.Acceptance;
import nerode.theory.regular.LinearGrammars;

/** Turns conversions and changed models into edits of a block's text. */
public final class Rewriter {
    /** Every conversion, in the order in which they are offered. */
    public static final List<Rewrite> ALL = List.of(
            new Minimal(),
            new ToDfa(),
            GrammarRewrite.CNF,
            new NoEpsilon(),
            GrammarRewrite.NO_UNIT,
            GrammarRewrite.NO_LEFT_RECURSION,
            new LeftFactor(),
            GrammarRewrite.GNF,
            new Complete(),
            new Trim(),
            new ToNfa(),
            new ToRegex(ToRegex.Method.PLAINEST),
            new ToRegex(ToRegex.Method.ELIMINATION),
            new ToRegex(ToRegex.Method.ARDEN),
            new ToRegex(ToRegex.Method.KLEENE),
            new ToGnfa(Form.EDGES),
            new ToGnfa(Form.LEFT_EQUATIONS),
            new ToGrammar(),
            new ToEbnf(),
            new ToLinearGrammar(LinearGrammars.Side.RIGHT),
            new ToLinearGrammar(LinearGrammars.Side.LEFT),
            new ToPda(),
            new ToGreibachPda(),
            new ToStandardForm(),
            new ChangeAcceptance(Acceptance.FINAL_STATE),
            new ChangeAcceptance(Acceptance.EMPTY_STACK),
            new ToTapeMachine(Kind.TM),
            new ToTapeMachine(Kind.LBA),
            new SwapOutputs(Kind.MOORE),
            new SwapOutputs(Kind.MEALY),
            new ShortNames(),
            new ChangeMoveForm(Form.TABLE),
            new ChangeMoveForm(Form.EDGES),
            new ChangeMoveForm(Form.DELTA));

    private Rewriter() {}

    public static Optional<Rewrite> withTarget(String target) {
        return ALL.stream().filter(rewrite -> rewrite.target().equals(target)).findFirst();
    }

    /** The conversion's edits, given only once the new text has been read back and compared with the original. */
    public static List<Edit> edits(Rewrite rewrite, Original original, Budget budget) {
        Block result = rewrite.print(original, budget.untilCancelled());
        Language after = new CachedBlock(result).language().orElseThrow();
        SameLanguage.require(original.language(), after, budget.renewed());
        return edits(original.block(), new CheckUpdates(original, result, after, budget).text());
    }

    public static Fix asFix(Rewrite rewrite, Original original) {
        return Fix.reprinting(rewrite.title(original), budget -> edits(rewrite, original, budget));
    }

    /** A fix that gives the block another model. */
    public static Fix reprinting(String title, Block block, Function<Budget, Model> model) {
        return Fix.reprinting(title, budget -> {
            Rewritten rewritten = Rewritten.to(model.apply(budget.untilCancelled()));
            return edits(
                    block,
                    new BlockPrinter(block)
                            .print(rewritten, Optional.empty(), budget.untilCancelled())
                            .source()
                            .text());
        });
    }

    private static List<Edit> edits(Block before, String text) {
        return text.equals(before.source().text())
                ? List.of()
                : List.of(before.source().editTo(text));
    }
}
