package nerode.theory.grammar;

import java.util.List;
import java.util.Optional;

/**
 * Is told the stages of a rewrite, in order, once it has succeeded. The last grammar is the result; a rewrite that
 * changes no rule reports nothing. A nonterminal has one name throughout, but for a new start symbol, which takes over
 * the old one's name at the stage that drops that one.
 */
@FunctionalInterface
public interface Working {
    /** Nobody is listening, so no stage is kept. */
    Working NONE = step -> {};

    void step(Step step);

    /** @param grammar the whole grammar after this stage */
    record Step(String heading, Optional<NamedSet> set, Cfg grammar) {}

    /** @param members each is the name of one nonterminal, or the two of a pair */
    record NamedSet(String name, List<List<String>> members) {}
}
