package nerode.ide.rewrite;

import java.util.List;
import java.util.Optional;
import nerode.ide.derived.Scope;
import nerode.notation.Block;
import nerode.notation.BlockPrinter;
import nerode.notation.BlockReader;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Quoting;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.theory.Budget;

/** A block that answers a question about another. Its language is not the other's, so it is added below and replaces nothing. */
public interface Reduction {
    /** Its name on the command line and in the action's kind. */
    String target();

    String title(Original original);

    boolean fits(Original original);

    /** Why it cannot be made for a block that it fits, as a clause. */
    default Optional<String> obstacle(Original original) {
        return Optional.empty();
    }

    Rewritten apply(Original original, Budget budget);

    /** The new block, which is called after the old one. */
    default Block printed(Original original, Scope scope, Budget budget) {
        Block block = original.block();
        String name = StateNames.fresh(block.name() + "_" + target(), scope.names());
        Source header =
                new Source(target() + " " + Quoting.name(name), block.source().lineEnding());
        return new BlockPrinter(BlockReader.read(header, block.name()))
                .print(apply(original, budget.untilCancelled()), Optional.empty(), budget.untilCancelled());
    }

    /** In the block's own text. */
    default List<Edit> edits(Original original, Scope scope, Budget budget) {
        return List.of(AddedBlock.below(
                original.block(), printed(original, scope, budget).source().text()));
    }
}
