package nerode.theory.parsing;

import java.util.BitSet;
import java.util.List;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Forms;
import nerode.theory.grammar.Rule;

/**
 * The nonterminals that derive each stretch of a word, for a grammar in Chomsky normal form (Younger, "Recognition and
 * parsing of context-free languages in time n³", 1967). O(|G| n³) time and O(n²) cells.
 */
public final class CykTable {
    private static final int INTS_PER_CELL = 12;

    /** By length less one, and then by first position. */
    private final BitSet[][] cells;

    private final boolean accepts;

    /** An index outside the alphabet stands for a symbol that the grammar does not know. */
    public CykTable(Cfg grammar, int[] word, Budget budget) {
        if (Forms.firstNotCnf(grammar).isPresent()) {
            throw new IllegalArgumentException("The grammar is not in Chomsky normal form");
        }
        int size = word.length;
        Limit.ENTRIES.check(
                size * (size + 1L) / 2 * (INTS_PER_CELL + grammar.nonterminals().size() / Integer.SIZE));
        cells = new BitSet[size][];
        for (int length = 1; length <= size; length++) {
            cells[length - 1] = new BitSet[size - length + 1];
            for (int from = 0; from + length <= size; from++) {
                cells[length - 1][from] = derivers(grammar.rules(), word, from, length, budget);
            }
        }
        accepts = size == 0
                ? grammar.rules().contains(new Rule(grammar.start()))
                : cells[size - 1][0].get(grammar.start());
    }

    public int wordLength() {
        return cells.length;
    }

    /** The nonterminals, in rising order, that derive one or more symbols from a position counted from 0. */
    public int[] cell(int from, int length) {
        return cells[length - 1][from].stream().toArray();
    }

    public boolean accepts() {
        return accepts;
    }

    private BitSet derivers(List<Rule> rules, int[] word, int from, int length, Budget budget) {
        BitSet cell = new BitSet();
        for (Rule rule : rules) {
            budget.spend(1 + length / 8);
            boolean derives = length == 1 && rule.length() == 1 && Rule.terminalIndex(rule.symbol(0)) == word[from];
            for (int cut = 1; !derives && rule.length() == 2 && cut < length; cut++) {
                derives = cells[cut - 1][from].get(rule.symbol(0))
                        && cells[length - cut - 1][from + cut].get(rule.symbol(1));
            }
            if (derives) {
                cell.set(rule.left());
            }
        }
        return cell;
    }
}
