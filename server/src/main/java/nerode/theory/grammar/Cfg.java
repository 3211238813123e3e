package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.support.FreshName;

/**
 * An immutable context-free grammar. Rules are numbered in the order given, and one given twice counts once. A
 * nonterminal may have no rules, and a terminal may stand in none.
 */
public final class Cfg {
    private final Names nonterminals;
    private final Alphabet terminals;
    private final int start;
    private final List<Rule> rules;
    private final int[][] rulesByLeft;

    public Cfg(Names nonterminals, Alphabet terminals, int start, Collection<Rule> rules) {
        this.nonterminals = nonterminals;
        this.terminals = terminals;
        this.start = start;
        this.rules = List.copyOf(new LinkedHashSet<>(rules));
        int[] counts = new int[nonterminals.size()];
        this.rules.forEach(rule -> counts[rule.left()]++);
        rulesByLeft = new int[counts.length][];
        for (int left = 0; left < counts.length; left++) {
            rulesByLeft[left] = new int[counts[left]];
        }
        for (int index = this.rules.size() - 1; index >= 0; index--) {
            int left = this.rules.get(index).left();
            rulesByLeft[left][--counts[left]] = index;
        }
    }

    public Names nonterminals() {
        return nonterminals;
    }

    public Alphabet terminals() {
        return terminals;
    }

    public int start() {
        return start;
    }

    public List<Rule> rules() {
        return rules;
    }

    public Rule rule(int index) {
        return rules.get(index);
    }

    /** The numbers of a nonterminal's rules, in order. Shared for speed: do not change it. */
    public int[] rulesOf(int nonterminal) {
        return rulesByLeft[nonterminal];
    }

    /** The name of a symbol of either kind. */
    public String name(int symbol) {
        return Rule.isTerminal(symbol) ? terminals.name(Rule.terminalIndex(symbol)) : nonterminals.name(symbol);
    }

    /**
     * This grammar, in which some rules derive nothing. All rules keep their numbers, and all but the empty ones their
     * lengths, so a tree of the result is a tree of this one.
     */
    public Cfg disabling(IntPredicate chosenRules) {
        List<String> names = new ArrayList<>(nonterminals.all());
        List<Rule> kept = new ArrayList<>(rules);
        IntStream.range(0, rules.size()).filter(chosenRules).forEach(index -> {
            kept.set(index, rule(index).spliced(0, Math.min(1, rule(index).length()), names.size()));
            names.add(FreshName.like(
                    "∅" + index, count -> "∅" + index + "." + count, name -> !nonterminals.contains(name)));
        });
        return new Cfg(new Names(names), terminals, start, kept);
    }
}
