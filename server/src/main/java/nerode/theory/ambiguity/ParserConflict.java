package nerode.theory.ambiguity;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import nerode.theory.Budget;
import nerode.theory.grammar.ParseTree;

/**
 * One cause of conflicts in a yacc table: a rule against shifting, or against one later rule, in however many states.
 *
 * @param rival the later rule; empty against a shift
 * @param terminals those before which it arises, the example's first
 * @param count how many of the table's conflicts it makes
 * @param symbolsNeeded where too little lookahead is the kind, how much would do; empty if that is more than is counted
 */
public record ParserConflict(
        int rule,
        OptionalInt rival,
        List<Integer> terminals,
        int count,
        Kind kind,
        OptionalInt symbolsNeeded,
        Optional<Example> example) {

    public enum Kind {
        /** One word has a tree for each action. */
        AMBIGUITY,
        /** The canonical LR(1) automaton does not have it. */
        MERGING,
        /** It is proved that no word has a tree for each action. */
        LOOKAHEAD,
        UNSETTLED
    }

    /**
     * A tree that needs each action.
     *
     * @param rule the rule that is reduced or shifted in; empty where the parser accepts
     * @param place how many symbols of the word come before the conflict
     */
    public record Reading(OptionalInt rule, ParseTree tree, int place) {}

    /** The two words are the same in an ambiguity. Otherwise they begin alike, unless merging is the kind. */
    public record Example(Reading reducing, Reading other) {}

    public Optional<AmbiguityWitness> witness(Budget budget) {
        return example.filter(any -> kind == Kind.AMBIGUITY)
                .flatMap(both -> AmbiguityWitness.parting(
                        both.reducing().tree().word(),
                        both.reducing().tree(),
                        both.other().tree(),
                        budget));
    }
}
