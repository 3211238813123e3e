package nerode.theory.parsing;

import java.util.Optional;
import java.util.function.Function;
import nerode.theory.Budget;
import nerode.theory.grammar.ParseTree;
import nerode.theory.support.Lazy;

/** What the general parser found out about one word. */
public sealed interface Parse {
    /** The trees are built when asked for, since one for a short word may be too large. */
    final class Accepted implements Parse {
        private final Function<Budget, ParseTree> first;
        private final Function<Budget, Optional<ParseTree>> second;

        private Accepted(Function<Budget, ParseTree> first, Function<Budget, Optional<ParseTree>> second) {
            this.first = first;
            this.second = second;
        }

        Accepted(TreeReader reader) {
            this(reader::first, reader::second);
        }

        /** By a parser that has made its choice among the trees. */
        public Accepted(ParseTree only) {
            this(budget -> only, budget -> Optional.empty());
        }

        /** @param choice gives the tree that is to come first, and is asked only if there are several */
        public Accepted ledBy(Function<Budget, ParseTree> choice) {
            Lazy<ParseTree> chosen =
                    new Lazy<>(budget -> secondTree(budget).isPresent() ? choice.apply(budget) : tree(budget));
            return new Accepted(
                    chosen::get,
                    budget -> secondTree(budget).map(other -> other.equals(chosen.get(budget)) ? tree(budget) : other));
        }

        /** A tree that goes round no cycle, with a smallest tree for each ε. Linear in its size. */
        public ParseTree tree(Budget budget) {
            return first.apply(budget);
        }

        /** A different tree, exactly if the word is ambiguous. Linear in its size. */
        public Optional<ParseTree> secondTree(Budget budget) {
            return second.apply(budget);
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
