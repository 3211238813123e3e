package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.IntList;
import nerode.theory.Limit;
import nerode.theory.Names;

/**
 * A grammar while it is being rewritten. The user's nonterminals keep their numbers, and added ones follow them; these
 * have no names until {@link #finish}, so that none is spent on one that a later stage drops.
 */
final class Draft {
    /** Where an added nonterminal came from: a terminal, or the user's nonterminal that it serves. */
    private record Origin(Role role, int symbol) {}

    private enum Role {
        START,
        TERMINAL,
        PART
    }

    private final Cfg source;
    private final Budget budget;
    private final List<Origin> added = new ArrayList<>();
    private Set<Rule> rules;
    private long symbols;
    private int start;

    Draft(Cfg source, Budget budget) {
        this.source = source;
        this.budget = budget;
        rules = new LinkedHashSet<>(source.rules());
        start = source.start();
    }

    /** The rules so far, with numbers for names. */
    Cfg snapshot() {
        budget.spend(rules.size());
        List<String> numbers =
                IntStream.range(0, size()).mapToObj(Integer::toString).toList();
        return new Cfg(new Names(numbers), source.terminals(), start, rules);
    }

    /** Removes every rule and returns the grammar as it was, for a stage to add what replaces them. */
    Cfg takeRules() {
        Cfg before = snapshot();
        rules = new LinkedHashSet<>();
        symbols = 0;
        return before;
    }

    /** Adds a rule at the end, and says whether it is new. */
    boolean add(Rule rule) {
        budget.spend(1 + rule.length());
        boolean isNew = rules.add(rule);
        symbols += isNew ? rule.length() : 0;
        Limit.RULES.check(rules.size());
        Limit.ENTRIES.check(symbols);
        return isNew;
    }

    int newStart() {
        start = newNonterminal(Role.START, source.start());
        return start;
    }

    int newForTerminal(int symbol) {
        return newNonterminal(Role.TERMINAL, symbol);
    }

    int newPartOf(int nonterminal) {
        return newNonterminal(
                Role.PART, isAdded(nonterminal) ? origin(nonterminal).symbol() : nonterminal);
    }

    void keepUsefulRules() {
        Facts facts = new Facts(takeRules());
        keep(facts.grammar(), facts::isUsefulRule);
    }

    /** Drops the rules that use a nonterminal with no rules, and so on until none does. Linear time. */
    void dropUsesOfRuleless() {
        Facts facts = new Facts(takeRules());
        Cfg grammar = facts.grammar();
        int[] remaining = IntStream.range(0, size())
                .map(left -> grammar.rulesOf(left).length)
                .toArray();
        IntList ruleless = new IntList();
        IntStream.range(0, size()).filter(left -> remaining[left] == 0).forEach(ruleless::add);
        BitSet dropped = new BitSet();
        while (!ruleless.isEmpty()) {
            for (Place use : facts.usesOf(ruleless.pop())) {
                int left = grammar.rule(use.rule()).left();
                if (!dropped.get(use.rule()) && --remaining[left] == 0) {
                    ruleless.add(left);
                }
                dropped.set(use.rule());
            }
        }
        keep(grammar, rule -> !dropped.get(rule));
    }

    /** The start symbol, then the user's nonterminals that have rules, then the added ones as they appear. */
    Cfg finish(FreshNames fresh) {
        Cfg grammar = snapshot();
        IntList order = new IntList();
        order.add(start);
        IntStream.range(0, source.nonterminals().size())
                .filter(left -> left != start && grammar.rulesOf(left).length > 0)
                .forEach(order::add);
        BitSet placed = new BitSet();
        Arrays.stream(order.toArray()).forEach(placed::set);
        List<Rule> ordered = new ArrayList<>();
        for (int index = 0; index < order.size(); index++) {
            for (int rule : grammar.rulesOf(order.get(index))) {
                ordered.add(grammar.rule(rule));
                for (int symbol : grammar.rule(rule).right()) {
                    if (!Rule.isTerminal(symbol) && !placed.get(symbol)) {
                        placed.set(symbol);
                        order.add(symbol);
                    }
                }
            }
        }
        // A new start symbol takes the old one's name if a later stage has dropped that one.
        int named = placed.get(source.start()) ? start : source.start();
        return renumbered(grammar, order.toArray(), ordered, symbol -> name(symbol == start ? named : symbol, fresh));
    }

    /** The grammar of these rules and these nonterminals alone, which are named in the order given. */
    static Cfg renumbered(Cfg grammar, int[] order, List<Rule> rules, IntFunction<String> naming) {
        int[] numbers = new int[grammar.nonterminals().size()];
        List<String> names = new ArrayList<>();
        for (int nonterminal : order) {
            numbers[nonterminal] = names.size();
            names.add(naming.apply(nonterminal));
        }
        IntUnaryOperator renumber = symbol -> Rule.isTerminal(symbol) ? symbol : numbers[symbol];
        List<Rule> renumbered = rules.stream()
                .map(rule -> new Rule(
                        numbers[rule.left()],
                        Arrays.stream(rule.right()).map(renumber).toArray()))
                .toList();
        return new Cfg(new Names(names), grammar.terminals(), numbers[grammar.start()], renumbered);
    }

    private void keep(Cfg grammar, IntPredicate chosen) {
        IntStream.range(0, grammar.rules().size()).filter(chosen).forEach(rule -> add(grammar.rule(rule)));
    }

    private String name(int nonterminal, FreshNames fresh) {
        if (!isAdded(nonterminal)) {
            return source.name(nonterminal);
        }
        Origin origin = origin(nonterminal);
        String served = source.name(origin.symbol());
        return switch (origin.role()) {
            case START -> fresh.start(served);
            case TERMINAL -> fresh.forTerminal(served);
            case PART -> fresh.partOf(served);
        };
    }

    private int newNonterminal(Role role, int symbol) {
        added.add(new Origin(role, symbol));
        Limit.RULES.check(added.size());
        return size() - 1;
    }

    private int size() {
        return source.nonterminals().size() + added.size();
    }

    private boolean isAdded(int nonterminal) {
        return nonterminal >= source.nonterminals().size();
    }

    private Origin origin(int nonterminal) {
        return added.get(nonterminal - source.nonterminals().size());
    }
}
