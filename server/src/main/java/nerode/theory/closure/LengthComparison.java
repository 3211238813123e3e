package nerode.theory.closure;

import java.util.Optional;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.closure.WordSets.Operation;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Difference;
import nerode.theory.regular.Word;

/**
 * Compares the {@link Slices} of two grammars, one length after another, so the first difference found is the first
 * shortest. It may be run again with more budget, and remembers only how far it has got.
 */
public final class LengthComparison {
    /** Longer words are never compared. */
    public static final int LONGEST = WordSets.LONGEST;

    private final Cfg left;
    private final Cfg right;
    private final Alphabet alphabet;
    private final boolean bothWays;
    private int agreesUpTo = -1;

    public LengthComparison(Cfg left, Cfg right) {
        this(left, right, true);
    }

    /** One for which only a word that the right grammar lacks is a difference. */
    public static LengthComparison oneWay(Cfg left, Cfg right) {
        return new LengthComparison(left, right, false);
    }

    private LengthComparison(Cfg left, Cfg right, boolean bothWays) {
        this.bothWays = bothWays;
        this.left = left;
        this.right = right;
        alphabet = left.terminals().union(right.terminals());
    }

    /** The greatest length up to which any run has found no difference; negative before that. */
    public int agreesUpTo() {
        return agreesUpTo;
    }

    /** The first word in just one of the languages, among those up to this length and {@link #LONGEST}. */
    public Optional<Difference> firstDifference(int longest, Budget budget) {
        WordSets sets = new WordSets(budget);
        Slices ones = new Slices(left, alphabet, sets, budget);
        Slices others = new Slices(right, alphabet, sets, budget);
        for (int length = 0; length <= Math.min(longest, LONGEST); length++) {
            int one = ones.next();
            int other = others.next();
            int differences = one == other
                    ? WordSets.NONE
                    : sets.apply(
                            Operation.UNION,
                            sets.apply(Operation.DIFFERENCE, one, other),
                            bothWays ? sets.apply(Operation.DIFFERENCE, other, one) : WordSets.NONE);
            if (differences != WordSets.NONE) {
                int[] word = sets.first(differences);
                Difference.Side side = sets.holdsPrefixOf(one, word) ? Difference.Side.LEFT : Difference.Side.RIGHT;
                return Optional.of(new Difference(new Word(alphabet, word), side));
            }
            agreesUpTo = Math.max(agreesUpTo, length);
        }
        return Optional.empty();
    }
}
