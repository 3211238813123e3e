package nerode.theory.parsing;

import java.util.OptionalInt;

/**
 * Two rules that a parser cannot choose between, wherever in its table that happens.
 *
 * @param rule the rule that could be predicted or reduced
 * @param rival the rule that could be predicted, shift or be reduced instead; the same rule, against accepting
 * @param lookahead the terminal that comes next; empty at the end of the word
 */
public record Conflict(Kind kind, int rule, int rival, OptionalInt lookahead) {
    public enum Kind {
        /** Two alternatives in one cell of the LL(1) table. */
        PREDICT_PREDICT,
        SHIFT_REDUCE,
        REDUCE_REDUCE,
        ACCEPT_REDUCE
    }

    static Conflict of(LrConflict conflict) {
        Kind kind = switch (conflict.kind()) {
            case SHIFT_REDUCE -> Kind.SHIFT_REDUCE;
            case REDUCE_REDUCE -> Kind.REDUCE_REDUCE;
            case ACCEPT_REDUCE -> Kind.ACCEPT_REDUCE;
        };
        return new Conflict(kind, conflict.rule(), conflict.rival(), conflict.lookahead());
    }
}
