package nerode.theory.equality;

import java.util.List;

/** How it was shown that every word of one language is in another, in words for a student. */
enum Argument implements Inclusion.Finding {
    SHARED_NAMES("by comparing the rules of each nonterminal with those of its namesake"),
    BRACKETS("by matching the brackets, and comparing what can stand between each pair"),
    FINITE("by trying each of its finitely many words"),
    AUTOMATON("by running its rules through a finite automaton"),
    INDUCTION("by induction on the length of a word, with a case for each rule"),
    THROUGH_AUTOMATON("by finding a finite automaton that does the work of recursive rules, and then by induction"
            + " on the length of a word"),
    THROUGH_COUNTING("by counting the symbols that the rules add (Parikh's theorem), and then by induction on the"
            + " length of a word"),
    BOUNDED("by arithmetic on the exponents, since its words are made of a fixed row of repeated parts");

    private final String means;

    Argument(String means) {
        this.means = means;
    }

    /** With one argument, it follows "Every word of A is in B: ", and with two, "A and B have the same words: ". */
    static String clause(List<Argument> directions) {
        String forth = directions.get(0).means;
        if (directions.size() == 1) {
            return "this is proved " + forth;
        }
        String back = directions.get(1).means;
        return forth.equals(back)
                ? "each is contained in the other, " + forth
                : "the first is contained in the second, " + forth + "; and the second in the first, " + back;
    }
}
