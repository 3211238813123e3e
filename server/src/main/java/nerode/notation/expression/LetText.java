package nerode.notation.expression;

import java.util.List;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.line.Written;

/** What follows the equals sign of a {@code let}. Its alphabet depends on other blocks, so it has none of its own. */
public record LetText(Operand operand, String text) implements Written, Model {
    @Override
    public Model model() {
        return this;
    }

    @Override
    public Kind kind() {
        return Kind.LET;
    }

    @Override
    public List<String> alphabet() {
        return List.of();
    }

    @Override
    public List<String> names() {
        return List.of();
    }

    @Override
    public boolean sameAs(Model model) {
        return model instanceof LetText other && text.equals(other.text);
    }
}
