package nerode.theory.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import nerode.theory.support.IntArrays;
import nerode.theory.support.TupleInterner;

/**
 * Two grammars as one, in which nonterminals that have the same rules up to renaming are one nonterminal. The classes
 * are the coarsest in which members have equal sets of rules over classes; members then have the same words, by
 * induction on trees (Paull and Unger, "Structural equivalence of context-free grammars", 1968). Quadratic at worst.
 *
 * @param grammar starts where the left grammar does
 * @param otherStart where the right grammar starts
 */
record Merged(Cfg grammar, int otherStart) {
    /** For two grammars over one alphabet. */
    static Merged of(Cfg left, Cfg right, Budget budget) {
        int offset = left.nonterminals().size();
        Cfg both = sideBySide(left, right);
        int[] classes = new int[both.nonterminals().size()];
        IntUnaryOperator toClass = symbol -> Rule.isTerminal(symbol) ? symbol : classes[symbol];
        int count = 0;
        for (int before = -1; count > before; ) {
            before = count;
            int[] refined = refined(both, toClass, budget);
            System.arraycopy(refined, 0, classes, 0, classes.length);
            count = Arrays.stream(classes).max().orElseThrow() + 1;
        }
        List<Rule> merged = both.rules().stream()
                .map(rule -> Numbered.mapped(rule, toClass))
                .toList();
        return new Merged(
                Numbered.grammar(count, left.terminals(), classes[left.start()], merged),
                classes[offset + right.start()]);
    }

    boolean startsAlike() {
        return grammar.start() == otherStart;
    }

    /** The left grammar's nonterminals and rules, and then the right one's. */
    static Cfg sideBySide(Cfg left, Cfg right) {
        int offset = left.nonterminals().size();
        List<Rule> rules = new ArrayList<>(left.rules());
        right.rules()
                .forEach(rule ->
                        rules.add(Numbered.mapped(rule, symbol -> Rule.isTerminal(symbol) ? symbol : symbol + offset)));
        return Numbered.grammar(offset + right.nonterminals().size(), left.terminals(), left.start(), rules);
    }

    /** One round: members of a class stay together if they have the same rules over classes. */
    static int[] refined(Cfg grammar, IntUnaryOperator toClass, Budget budget) {
        TupleInterner sides = TupleInterner.forSearch();
        TupleInterner signatures = TupleInterner.forSearch();
        int[] refined = new int[grammar.nonterminals().size()];
        for (int nonterminal = 0; nonterminal < refined.length; nonterminal++) {
            int[] own = Arrays.stream(grammar.rulesOf(nonterminal))
                    .map(rule -> {
                        budget.spend(4L + grammar.rule(rule).length());
                        return sides.intern(
                                Numbered.mapped(grammar.rule(rule), toClass).right());
                    })
                    .distinct()
                    .sorted()
                    .toArray();
            refined[nonterminal] = signatures.intern(IntArrays.join(new int[] {toClass.applyAsInt(nonterminal)}, own));
        }
        return refined;
    }
}
