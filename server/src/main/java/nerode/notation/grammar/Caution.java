package nerode.notation.grammar;

/**
 * How far a printed grammar departs from the user's way of writing. How a rule is read depends on the whole block, so
 * a rewrite takes the first of these that reads back as it was meant.
 */
public enum Caution {
    /** Rules that have not changed keep their text, and terminals their spelling. */
    AS_WRITTEN,
    /** Terminals that could be taken for anything else are quoted. */
    SOME_QUOTES,
    /** Also, spaces part all symbols. */
    SPACED,
    /** Also, every terminal is quoted, and no punctuation ends a rule. */
    ALL_QUOTES
}
