package nerode.theory.equality;

/**
 * Why every word of one language is in another, in words for a student. The first language is the left one of the
 * question, whichever way the argument runs.
 */
enum Argument {
    NO_WORDS("there is no word to check"),
    FINITE("there are only finitely many words to try, and all were tried"),
    AUTOMATON("by running the rules on a finite automaton, which rejects nothing that they derive"),
    INDUCTION("by induction on the length of a word, whatever a rule of one derives, the other derives too");

    private final String clause;

    Argument(String clause) {
        this.clause = clause;
    }

    /** Follows "Every word of A is in B: ". */
    String clause() {
        return clause;
    }

    /** Follows "A and B have the same words: ". */
    static String bothWays(Argument forth, Argument back) {
        if (forth == back || back == NO_WORDS) {
            return forth.clause;
        }
        return "from left to right, " + forth.clause + "; from right to left, " + back.clause;
    }
}
