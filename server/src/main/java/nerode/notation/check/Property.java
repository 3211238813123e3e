package nerode.notation.check;

import java.util.Locale;

/** What {@code check … is} can ask. */
public enum Property {
    EMPTY,
    FINITE,
    UNIVERSAL,
    REGULAR,
    CONTEXT_FREE,
    PREFIX_FREE,
    DETERMINISTIC,
    COMPLETE,
    MINIMAL,
    UNAMBIGUOUS,
    CNF,
    GNF,
    TYPE0,
    TYPE1,
    TYPE2,
    TYPE3,
    LL1,
    LR0,
    SLR1,
    LALR1,
    LR1,
    SOLVABLE;

    public String keyword() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it is a class of languages, which has a proof to show. */
    public boolean isClass() {
        return this == REGULAR || this == CONTEXT_FREE;
    }

    /** Whether it is about the words alone, and so survives every conversion. */
    public boolean isOfLanguage() {
        return compareTo(PREFIX_FREE) <= 0;
    }
}
