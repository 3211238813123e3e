package nerode.theory.parsing;

/** What a tie in precedence means, under the names of yacc's declarations. */
public enum Associativity {
    LEFT,
    RIGHT,
    NONASSOC,
    /** A tie stays a conflict. */
    PRECEDENCE
}
