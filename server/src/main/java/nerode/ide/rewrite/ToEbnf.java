package nerode.ide.rewrite;

import nerode.notation.Block;
import nerode.notation.EbnfPrinter;
import nerode.notation.layout.Rewritten;
import nerode.problem.Problem;
import nerode.theory.Budget;

/**
 * The same grammar with its recursion and its empty alternatives as repetitions and options.
 *
 * <pre>{@code
 * grammar G       ⇒   ebnf G
 *   S -> aS | b         S -> "a"* "b"
 * }</pre>
 */
final class ToEbnf implements Rewrite {
    @Override
    public String target() {
        return "ebnf";
    }

    @Override
    public String title(Original original) {
        return "Convert to EBNF";
    }

    @Override
    public String explanation(Original original) {
        return "The same language, with repetitions and options written as such.";
    }

    @Override
    public boolean fits(Original original) {
        // A check that cannot be read might be taken for a rule there.
        return EbnfPrinter.fits(original.block())
                && original.block().problems().stream().noneMatch(Problem::isUnreadable);
    }

    @Override
    public boolean changes(Original original, Budget budget) {
        return true;
    }

    @Override
    public Rewritten apply(Original original, Budget budget) {
        return Rewritten.to(original.block().definition().orElseThrow().model());
    }

    @Override
    public Block print(Original original, Budget budget) {
        return EbnfPrinter.print(original.block());
    }
}
