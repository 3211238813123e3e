package nerode.theory.grammar;

/** Names for the nonterminals that a rewrite adds. Each call gives one that is not yet in use. */
public interface FreshNames {
    /** For a new start symbol above this one. */
    String start(String oldStart);

    /** For a nonterminal that derives just this terminal. */
    String forTerminal(String terminal);

    /** For a helper that is split off the rules of this nonterminal. */
    String partOf(String nonterminal);

    /** For the next tighter layer of an operator grammar. */
    default String layer(String nonterminal) {
        return partOf(nonterminal);
    }

    /** For the book's A′, which derives what may follow the start of a word of this nonterminal. */
    String primed(String nonterminal);
}
