package nerode.theory.parsing;

import java.util.List;

/**
 * What yacc's declarations say. A higher level binds tighter, and level 0 is none.
 *
 * @param associativities of level 1 and those above it
 */
public record Precedences(int[] ofTerminals, int[] ofRules, List<Associativity> associativities) {
    /** What is left of a choice between reducing by a rule and shifting a terminal. */
    enum Ruling {
        SHIFT,
        REDUCE,
        NEITHER,
        BOTH
    }

    Ruling between(int rule, int terminal) {
        int level = terminal < ofTerminals.length ? ofTerminals[terminal] : 0;
        if (level == 0 || ofRules[rule] == 0) {
            return Ruling.BOTH;
        }
        if (level != ofRules[rule]) {
            return level > ofRules[rule] ? Ruling.SHIFT : Ruling.REDUCE;
        }
        return switch (associativities.get(level - 1)) {
            case LEFT -> Ruling.REDUCE;
            case RIGHT -> Ruling.SHIFT;
            case NONASSOC -> Ruling.NEITHER;
            case PRECEDENCE -> Ruling.BOTH;
        };
    }
}
