package nerode.notation.expression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
import nerode.notation.line.Mention;
import nerode.notation.line.Model;
import nerode.notation.line.Written;
import nerode.theory.sets.Piece;

/**
 * What follows the equals sign of a {@code let}. Its alphabet depends on other blocks, so it has none of its own.
 *
 * @param declared the symbols on its {@code alphabet} lines, for its sets and its Σ
 */
public record LetText(Operand operand, String text, Optional<List<Mention>> declared) implements Written, Model {
    @Override
    public Optional<List<String>> declaredAlphabet() {
        return declared.map(all -> all.stream().map(Mention::name).distinct().toList());
    }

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
        return model instanceof LetText other
                && text.replace(" ", "").equals(other.text.replace(" ", ""))
                && patterns().equals(other.patterns());
    }

    /** The one place where a space may change the meaning. */
    private List<List<Piece>> patterns() {
        return operand.parts()
                .flatMap(part -> part instanceof Operand.Described set
                        ? Stream.of(set.text().pattern())
                        : Stream.empty())
                .toList();
    }
}
