package nerode.notation.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import nerode.notation.line.Mention;
import nerode.text.Span;
import nerode.theory.sets.Condition;
import nerode.theory.sets.Piece;

/**
 * A set as it is written: a list, a pattern with a condition, or Σ.
 *
 * @param clauses the conditions that it joins by commas and "and"
 * @param words its word variables
 * @param declared the block's alphabet, if it has one
 * @param regrouped where "and" and "or" meet without brackets, and the condition if "or" were the tighter
 * @param symbols each symbol where it is written, those of the conditions last
 * @param apart the signs that formatting puts between spaces
 */
public record SetText(
        Form form,
        List<Piece> pattern,
        List<Clause> clauses,
        List<WordVariable> words,
        Optional<List<String>> declared,
        Optional<Regrouping> regrouped,
        List<Mention> symbols,
        List<Span> apart) {
    public enum Form {
        LIST,
        BUILDER,
        SIGMA
    }

    /** @param text as it was read, with brackets where they make that plain */
    public record Clause(Condition condition, String text) {}

    /**
     * @param ranges the numbers of those that it is said to be in
     * @param confined whether it must be in one of them, so that it needs no other alphabet
     */
    public record WordVariable(Mention name, List<Integer> ranges, boolean confined) {}

    /** @param conjunctions the runs of "and" that were taken first */
    public record Regrouping(Span span, List<Span> conjunctions, Condition condition) {}

    public Condition condition() {
        return Condition.all(clauses.stream().map(Clause::condition).toList());
    }

    /** Whether it needs an alphabet that its own block does not declare. */
    public boolean borrowsAlphabet() {
        return form != Form.LIST && declared.isEmpty() && words.stream().anyMatch(word -> !word.confined());
    }

    /** What stays the same when its symbols are renamed. */
    public List<Object> shape(UnaryOperator<String> renaming) {
        return List.of(
                form,
                clauses.size(),
                symbols.stream().map(symbol -> renaming.apply(symbol.name())).toList(),
                Piece.variablesOf(pattern).toList());
    }
}
