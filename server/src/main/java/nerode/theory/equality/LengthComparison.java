package nerode.theory.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.regular.Difference;

/**
 * Compares all words of two grammars, one length after another. In Chomsky normal form a nonterminal's words of one
 * length are a union of products of shorter ones, as in the parser of Cocke, Younger and Kasami; {@link WordSets} holds
 * them without listing them. So the first difference found is the first shortest.
 */
final class LengthComparison {
    private final Cfg left;
    private final Cfg right;
    private int agreesUpTo = -1;

    /** For two grammars from {@link Numbered#over}. */
    LengthComparison(Cfg left, Cfg right) {
        this.left = left;
        this.right = right;
    }

    /** The greatest length up to which any run has found the same words; negative before that. */
    int agreesUpTo() {
        return agreesUpTo;
    }

    Optional<Difference> firstDifference(int longest, Budget budget) {
        WordSets sets = new WordSets(budget);
        Table one = new Table(left, sets, budget);
        Table other = new Table(right, sets, budget);
        for (int length = 0; length <= Math.min(longest, WordSets.LONGEST); length++) {
            int leftWords = one.nextLength();
            int rightWords = other.nextLength();
            if (leftWords != rightWords) {
                return Optional.of(sets.firstDifference(leftWords, rightWords, length, left.terminals()));
            }
            agreesUpTo = Math.max(agreesUpTo, length);
        }
        return Optional.empty();
    }

    private static final class Table {
        private final Cfg grammar;
        private final WordSets sets;
        private final Budget budget;
        private final List<int[]> byLength = new ArrayList<>();

        Table(Cfg source, WordSets sets, Budget budget) {
            grammar = Rewrites.cnf(source, Numbered.freshNames(), budget);
            this.sets = sets;
            this.budget = budget;
        }

        /** Fills the next row, and gives the start symbol's words in it. */
        int nextLength() {
            int length = byLength.size();
            int[] row = new int[grammar.nonterminals().size()];
            Limit.ENTRIES.check((long) length * row.length);
            Arrays.fill(row, WordSets.NONE);
            for (Rule rule : grammar.rules()) {
                budget.spend(1 + length / 8);
                if (rule.length() == length && length < 2) {
                    int word = length == 0 ? WordSets.EPSILON : sets.terminal(Rule.terminalIndex(rule.symbol(0)));
                    row[rule.left()] = sets.union(row[rule.left()], word);
                }
                for (int front = 1; rule.length() == 2 && front < length; front++) {
                    int words = sets.product(
                            byLength.get(front)[rule.symbol(0)], byLength.get(length - front)[rule.symbol(1)]);
                    row[rule.left()] = sets.union(row[rule.left()], words);
                }
            }
            byLength.add(row);
            return row[grammar.start()];
        }
    }
}
