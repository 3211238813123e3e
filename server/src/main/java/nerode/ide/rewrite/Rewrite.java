package nerode.ide.rewrite;

import java.util.List;
import java.util.Optional;
import nerode.ide.cache.CachedBlock;
import nerode.ide.language.Language;
import nerode.notation.Block;
import nerode.notation.BlockPrinter;
import nerode.notation.layout.Rewritten;
import nerode.notation.machine.Form;
import nerode.theory.Budget;

/** A conversion: a {@code --to} target and a code action. It keeps the language and the alphabet. */
public interface Rewrite {
    /** Its name on the command line and in the action's kind. */
    String target();

    String title(Original original);

    /** One sentence on what it does, for the list of conversions. */
    String explanation(Original original);

    /** Whether the conversion is defined for such a block. */
    boolean fits(Original original);

    /** Whether a block that it fits is not in the wanted form yet. Quick, since it is asked as the cursor moves. */
    boolean changes(Original original, Budget budget);

    Rewritten apply(Original original, Budget budget);

    /** The block as the conversion leaves it, but for its checks. */
    default Block print(Original original, Budget budget) {
        return new BlockPrinter(original.block()).print(apply(original, budget), form(), budget);
    }

    /** How the moves of the result are written, if not as the user has them. */
    default Optional<Form> form() {
        return Optional.empty();
    }

    /** Why it cannot be made as it was asked for, as a clause; for a block that it fits. */
    default Optional<String> obstacle(Original original, Budget budget) {
        return Optional.empty();
    }

    /** What the result does not show and a user would want to know, such as what could not be done. */
    default List<String> remarks(Original original, Budget budget) {
        return List.of();
    }

    /** What a block with errors stands for, if they are just what this conversion removes. */
    default Optional<Language> languageDespiteErrors(CachedBlock cached) {
        return Optional.empty();
    }

    /** Whether its working is worth seeing even where the block stays as it is. */
    default boolean showsStepsUnchanged(Original original, Budget budget) {
        return false;
    }
}
