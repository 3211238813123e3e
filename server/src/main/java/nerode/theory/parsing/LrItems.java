package nerode.theory.parsing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;

/**
 * The dotted rules of a grammar as dense ints: moving the dot adds one. One rule is added after the user's, S′ → S ⊣,
 * where ⊣ is a terminal after the alphabet. Only useful rules are ever predicted.
 */
public final class LrItems {
    /** What follows the dot at the end of a rule: no symbol of either kind. */
    private static final int NOTHING = Integer.MAX_VALUE;

    private final Facts facts;
    private final List<Rule> rules;
    private final int[] firstItem;
    private final int[] ruleOf;
    private final int[] next;
    private final int[][] predictions;
    private final BitSet restNullable = new BitSet();
    private final BitSet restOnlyEpsilon = new BitSet();

    public LrItems(Facts facts) {
        this(facts, facts.grammar().terminals().size());
    }

    /** @param endMarker the terminal that the added rule ends in, which in yacc may be one of the user's own */
    public LrItems(Facts facts, int endMarker) {
        this.facts = facts;
        Cfg grammar = facts.grammar();
        rules = new ArrayList<>(grammar.rules());
        rules.add(new Rule(grammar.nonterminals().size(), grammar.start(), Rule.terminal(endMarker)));
        firstItem = new int[rules.size()];
        ruleOf = new int[rules.stream().mapToInt(rule -> rule.length() + 1).sum()];
        next = new int[ruleOf.length];
        int item = ruleOf.length;
        for (int index = rules.size() - 1; index >= 0; index--) {
            Rule rule = rules.get(index);
            for (int position = rule.length(); position >= 0; position--) {
                ruleOf[--item] = index;
                boolean atEnd = position == rule.length();
                next[item] = atEnd ? NOTHING : rule.symbol(position);
                if (atEnd || (restNullable.get(item + 1) && facts.isNullable(next[item]))) {
                    restNullable.set(item);
                }
                if (atEnd || (restOnlyEpsilon.get(item + 1) && facts.derivesOnlyEpsilon(next[item]))) {
                    restOnlyEpsilon.set(item);
                }
            }
            firstItem[index] = item;
        }
        predictions = new int[grammar.nonterminals().size()][];
        Arrays.setAll(
                predictions,
                left -> Arrays.stream(grammar.rulesOf(left))
                        .filter(facts::isUsefulRule)
                        .map(rule -> firstItem[rule])
                        .toArray());
    }

    public Facts facts() {
        return facts;
    }

    public int size() {
        return next.length;
    }

    /** The terminal index of ⊣. */
    public int endOfInput() {
        return facts.grammar().terminals().size();
    }

    /** The terminal that the added rule ends in. */
    public int endMarker() {
        return Rule.terminalIndex(next[initial() + 1]);
    }

    /** S′ → • S ⊣, after which come only the other items of that rule. */
    public int initial() {
        return firstItem[rules.size() - 1];
    }

    /** The items A → • α of the useful rules. Shared for speed: do not change it. */
    public int[] predictions(int nonterminal) {
        return predictions[nonterminal];
    }

    public int rule(int item) {
        return ruleOf[item];
    }

    public int left(int item) {
        return rules.get(ruleOf[item]).left();
    }

    public int position(int item) {
        return item - firstItem[ruleOf[item]];
    }

    public int next(int item) {
        return next[item];
    }

    public boolean isComplete(int item) {
        return next[item] == NOTHING;
    }

    public boolean awaitsNonterminal(int item) {
        return !isComplete(item) && !Rule.isTerminal(next[item]);
    }

    public boolean isRestNullable(int item) {
        return restNullable.get(item);
    }

    boolean isRestOnlyEpsilon(int item) {
        return restOnlyEpsilon.get(item);
    }
}
