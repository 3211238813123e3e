package nerode.theory.pushdown;

/**
 * What must hold once the whole word is read. A stack that starts empty counts as empty, and an empty stack does not
 * stop the moves that pop nothing.
 */
public enum Acceptance {
    FINAL_STATE,
    EMPTY_STACK,
    FINAL_STATE_AND_EMPTY_STACK
}
