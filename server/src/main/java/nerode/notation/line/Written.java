package nerode.notation.line;

/** A block's definition as the user wrote it: the model, and the places and habits of its text. */
public interface Written {
    Model model();
}
