package nerode.theory.pushdown;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import nerode.theory.closure.Renamer;

/**
 * How the constructions on pushdown machines name what they add.
 *
 * @param tuple the name of a state that is made of parts, such as {@code [q,Z]}
 */
public record StackNames(Function<List<String>, String> tuple, Renamer renamer) {
    String of(String... parts) {
        return tuple.apply(List.of(parts));
    }

    /** For a new bottom symbol. */
    public String bottomBeneath(Pda pda) {
        return renamer.rename(
                pda.stack().contains("X0") ? "⊥" : "X0", Set.copyOf(pda.stack().all()));
    }
}
