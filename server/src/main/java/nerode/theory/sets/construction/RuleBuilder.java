package nerode.theory.sets.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.KnownLanguage;

/** A grammar that is made piece by piece, and tidied and named at the end. */
final class RuleBuilder {
    private static final String NAMES = "SABCDEFGHJKLMNPQRTUVWXYZ";
    private static final int LONGEST_INLINED = 8;

    private final Alphabet alphabet;
    private final Budget budget;
    private final List<Rule> rules = new ArrayList<>();
    private int nonterminals;

    RuleBuilder(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        this.budget = budget;
    }

    /** A grammar over the alphabet, of which the start symbol is given. */
    static Cfg grammar(Alphabet alphabet, Function<RuleBuilder, Integer> start, Budget budget) {
        RuleBuilder rules = new RuleBuilder(alphabet, budget);
        return rules.finished(start.apply(rules));
    }

    int nonterminal() {
        return nonterminals++;
    }

    int terminal(String symbol) {
        return Rule.terminal(alphabet.indexOf(symbol));
    }

    int[] terminals(List<String> word) {
        return word.stream().mapToInt(this::terminal).toArray();
    }

    void add(int left, int... right) {
        budget.spend(4L + right.length);
        rules.add(new Rule(left, right));
        Limit.RULES.check(rules.size());
    }

    /** A new nonterminal with this one rule. */
    int sequence(int... right) {
        int left = nonterminal();
        add(left, right);
        return left;
    }

    /** Its useful rules must have no other terminals. */
    int copy(Cfg given) {
        Cfg grammar = Rewrites.trim(given);
        int offset = nonterminals;
        nonterminals += grammar.nonterminals().size();
        grammar.rules()
                .forEach(rule -> add(
                        rule.left() + offset,
                        Arrays.stream(rule.right())
                                .map(symbol ->
                                        Rule.isTerminal(symbol) ? terminal(grammar.name(symbol)) : symbol + offset)
                                .toArray()));
        return grammar.start() + offset;
    }

    int copy(Nfa automaton) {
        return copy(KnownLanguage.of(WordAutomata.small(automaton, budget))
                .grammar(budget)
                .orElseThrow());
    }

    private Cfg finished(int start) {
        Cfg grammar = Rewrites.trim(new Cfg(numbers(nonterminals), alphabet, start, rules));
        for (int size = Integer.MAX_VALUE; grammar.nonterminals().size() < size; ) {
            size = grammar.nonterminals().size();
            grammar = Rewrites.trim(inlined(grammar));
        }
        return named(grammar);
    }

    private static Names numbers(int count) {
        return new Names(IntStream.range(0, count).mapToObj(Integer::toString).toList());
    }

    /** A nonterminal with one short rule gives way to it, and so does one that is used once, as a whole alternative. */
    private Cfg inlined(Cfg grammar) {
        Facts facts = new Facts(grammar);
        IntPredicate hasOneRule = symbol -> !Rule.isTerminal(symbol) && grammar.rulesOf(symbol).length == 1;
        int start = grammar.start();
        if (hasOneRule.test(start) && grammar.rule(grammar.rulesOf(start)[0]).isUnit()) {
            start = grammar.rule(grammar.rulesOf(start)[0]).symbol(0);
        }
        List<Rule> result = new ArrayList<>();
        for (Deque<Rule> waiting = new ArrayDeque<>(grammar.rules()); !waiting.isEmpty(); ) {
            Rule rule = waiting.poll();
            budget.spend(4L + rule.length());
            if (rule.isUnit()
                    && rule.symbol(0) != grammar.start()
                    && facts.usesOf(rule.symbol(0)).size() == 1) {
                Arrays.stream(grammar.rulesOf(rule.symbol(0)))
                        .forEach(own -> result.add(
                                new Rule(rule.left(), grammar.rule(own).right())));
            } else if (!rule.isUnit() || rule.symbol(0) != rule.left()) {
                result.add(new Rule(
                        rule.left(),
                        Arrays.stream(rule.right())
                                .flatMap(symbol -> hasOneRule.test(symbol)
                                                && grammar.rule(grammar.rulesOf(symbol)[0])
                                                                .length()
                                                        <= LONGEST_INLINED
                                        ? Arrays.stream(grammar.rule(grammar.rulesOf(symbol)[0])
                                                .right())
                                        : IntStream.of(symbol))
                                .toArray()));
            }
        }
        return new Cfg(grammar.nonterminals(), alphabet, start, result);
    }

    /** S, A, B and so on, in the order in which they are met. */
    private Cfg named(Cfg grammar) {
        Map<Integer, Integer> numbers = new HashMap<>(Map.of(grammar.start(), 0));
        List<Integer> order = new ArrayList<>(List.of(grammar.start()));
        List<Rule> renumbered = new ArrayList<>();
        for (int left = 0; left < order.size(); left++) {
            for (int rule : grammar.rulesOf(order.get(left))) {
                renumbered.add(new Rule(
                        left,
                        Arrays.stream(grammar.rule(rule).right())
                                .map(symbol -> Rule.isTerminal(symbol)
                                        ? symbol
                                        : numbers.computeIfAbsent(symbol, unseen -> {
                                            order.add(unseen);
                                            return order.size() - 1;
                                        }))
                                .toArray()));
            }
        }
        List<String> names = IntStream.iterate(0, number -> number + 1)
                .mapToObj(number -> number < NAMES.length()
                        ? NAMES.substring(number, number + 1)
                        : "X_" + (number - NAMES.length() + 1))
                .filter(name -> !alphabet.contains(name))
                .limit(order.size())
                .toList();
        return new Cfg(new Names(names), alphabet, 0, renumbered);
    }
}
