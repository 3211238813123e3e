package nerode.theory.parsing;

/** The tables that Bison can build. */
public enum ParserKind {
    LALR,
    IELR,
    CANONICAL_LR
}
