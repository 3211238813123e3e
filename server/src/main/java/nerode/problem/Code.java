package nerode.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Every diagnostic's code, with its usual severity. Users' files and scripts name these: rename none. */
public enum Code {
    SYNTAX(Severity.ERROR),
    UNDECLARED(Severity.ERROR),
    UNDEFINED_SYMBOL(Severity.ERROR),
    DUPLICATE_NAME(Severity.ERROR),
    MISSING_START(Severity.ERROR),
    MISSING_BOTTOM(Severity.ERROR),
    MISSING_OUTPUT(Severity.ERROR),
    MARKER_VIOLATION(Severity.ERROR),
    CHECK_FAILED(Severity.ERROR),
    NONDETERMINISTIC(Severity.HINT),
    INCOMPLETE(Severity.INFORMATION),
    UNREACHABLE_STATE(Severity.WARNING),
    UNREACHABLE_SYMBOL(Severity.WARNING),
    DEAD_STATE(Severity.WARNING),
    NONGENERATING_SYMBOL(Severity.WARNING),
    USELESS_SYMBOL(Severity.WARNING),
    UNUSABLE_MOVE(Severity.WARNING),
    EQUIVALENT_STATES(Severity.INFORMATION),
    EMPTY_LANGUAGE(Severity.WARNING),
    AMBIGUOUS(Severity.WARNING),
    AMBIGUITY_UNKNOWN(Severity.INFORMATION),
    CONFLICT(Severity.WARNING),
    DUPLICATE(Severity.WARNING),
    CYCLE(Severity.WARNING),
    LEFT_RECURSION(Severity.HINT),
    GLUED_SYMBOLS(Severity.WARNING),
    SLASH_ALTERNATIVE(Severity.WARNING),
    MIXED_PLUS(Severity.WARNING),
    NEAR_MISS(Severity.WARNING),
    UNCLEAR_NOTATION(Severity.WARNING),
    CHECK_UNDECIDED(Severity.INFORMATION),
    LIMIT(Severity.WARNING),
    /** A fault of Nerode's own, in one analysis of one block. */
    INTERNAL_ERROR(Severity.ERROR);

    private final Severity severity;

    Code(Severity severity) {
        this.severity = severity;
    }

    public static Optional<Code> withId(String id) {
        return Arrays.stream(values()).filter(code -> code.id().equals(id)).findFirst();
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Severity severity() {
        return severity;
    }

    /** Whether it says that text may be meant otherwise than it was read. */
    public boolean isDoubt() {
        return this == UNCLEAR_NOTATION
                || this == GLUED_SYMBOLS
                || this == SLASH_ALTERNATIVE
                || this == MIXED_PLUS
                || this == NEAR_MISS;
    }

    /** Whether it says that a part plays no role in any word. */
    public boolean isAboutUselessParts() {
        return fades() || this == DEAD_STATE || this == NONGENERATING_SYMBOL;
    }

    /** Whether it says that something is lacking which a further line could still add. */
    public boolean isOfUnfinishedWork() {
        return isAboutUselessParts()
                || switch (this) {
                    case UNDEFINED_SYMBOL,
                            MISSING_START,
                            MISSING_BOTTOM,
                            MISSING_OUTPUT,
                            EMPTY_LANGUAGE,
                            INCOMPLETE,
                            EQUIVALENT_STATES -> true;
                    default -> false;
                };
    }

    /** Whether it is found by a search, and so comes later than the rest. */
    public boolean comesLate() {
        return this == CHECK_FAILED || this == CHECK_UNDECIDED || this == AMBIGUOUS || this == AMBIGUITY_UNKNOWN;
    }

    /** Whether an editor shows the text as unused. */
    public boolean fades() {
        return this == UNREACHABLE_STATE
                || this == UNREACHABLE_SYMBOL
                || this == USELESS_SYMBOL
                || this == UNUSABLE_MOVE;
    }
}
