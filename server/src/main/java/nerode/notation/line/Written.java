package nerode.notation.line;

import java.util.List;
import java.util.Optional;

/** A block's definition as the user wrote it: the model, and the places and habits of its text. */
public interface Written {
    Model model();

    /** The symbols for which Σ stands in this block. */
    default Optional<List<String>> declaredAlphabet() {
        return Optional.empty();
    }
}
