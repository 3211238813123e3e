package nerode.theory.parsing;

import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.grammar.ParseTree;

/** What the general parser found out about one word. */
public sealed interface Parse {
    /** The trees are built when asked for, since one for a short word may be too large. */
    final class Accepted implements Parse {
        private final TreeReader reader;

        Accepted(TreeReader reader) {
            this.reader = reader;
        }

        /** A tree that goes round no cycle, with a smallest tree for each ε. Linear in its size. */
        public ParseTree tree(Budget budget) {
            return reader.first(budget);
        }

        /** A different tree, exactly if the word is ambiguous. Linear in its size. */
        public Optional<ParseTree> secondTree(Budget budget) {
            return reader.second(budget);
        }
    }

    /**
     * In an empty language, and only there, nothing is expected and the word could not have ended.
     *
     * @param prefixLength the length of the longest prefix with which some word of the language begins
     * @param expected the terminals that can follow that prefix, in order
     * @param couldEnd whether that prefix is itself in the language
     */
    record Rejected(int prefixLength, int[] expected, boolean couldEnd) implements Parse {}
}
