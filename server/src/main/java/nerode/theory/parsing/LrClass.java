package nerode.theory.parsing;

/** The methods of LR parsing. Each takes all the grammars that the ones before it take. */
public enum LrClass {
    LR0,
    SLR1,
    LALR1,
    LR1
}
