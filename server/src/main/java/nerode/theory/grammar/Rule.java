package nerode.theory.grammar;

import java.util.Arrays;

/** One alternative of a nonterminal. A symbol is a nonterminal's index, or the complement of a terminal's. */
public final class Rule {
    private final int left;
    private final int[] right;

    public Rule(int left, int... right) {
        this.left = left;
        this.right = right.clone();
    }

    public static int terminal(int index) {
        return ~index;
    }

    public static boolean isTerminal(int symbol) {
        return symbol < 0;
    }

    /** The index in the alphabet of a terminal symbol. */
    public static int terminalIndex(int symbol) {
        return ~symbol;
    }

    public int left() {
        return left;
    }

    public int length() {
        return right.length;
    }

    public int symbol(int position) {
        return right[position];
    }

    public int[] right() {
        return right.clone();
    }

    /** Whether the right side is one nonterminal. */
    public boolean isUnit() {
        return right.length == 1 && !isTerminal(right[0]);
    }

    /** Whether the symbol stands on the right side. */
    public boolean uses(int symbol) {
        return Arrays.stream(right).anyMatch(other -> other == symbol);
    }

    /** This rule with the symbols from one position up to, but not including, another replaced. */
    Rule spliced(int from, int to, int... symbols) {
        int[] spliced = Arrays.copyOf(right, right.length - (to - from) + symbols.length);
        System.arraycopy(symbols, 0, spliced, from, symbols.length);
        System.arraycopy(right, to, spliced, from + symbols.length, right.length - to);
        return new Rule(left, spliced);
    }

    Rule followedBy(int symbol) {
        return spliced(right.length, right.length, symbol);
    }

    /** The right side from a position on, as a rule of another nonterminal. */
    Rule tailFor(int nonterminal, int position) {
        return new Rule(nonterminal, Arrays.copyOfRange(right, position, right.length));
    }

    boolean beginsWithNonterminal() {
        return right.length > 0 && !isTerminal(right[0]);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Rule rule && left == rule.left && Arrays.equals(right, rule.right);
    }

    @Override
    public int hashCode() {
        return 31 * left + Arrays.hashCode(right);
    }

    @Override
    public String toString() {
        return left + " -> " + Arrays.toString(right);
    }
}
