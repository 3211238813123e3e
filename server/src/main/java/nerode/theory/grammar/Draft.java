package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.Names;
import nerode.theory.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A grammar while it is being rewritten. The user's nonterminals keep their numbers, and added ones follow them; these
 * have no names until {@link #finish}, so that none is spent on one that a later stage drops.
 */
final class Draft {
    /** Ends an {@link #attempt} that has written too much. */
    private static final class Overgrown extends RuntimeException {
        Overgrown() {
            super(null, null, false, false);
        }
    }

    private final Cfg source;
    private final Budget budget;
    private final NonterminalTable table;
    private final Stages stages;
    private final Set<Rule> rules;
    private final Map<Integer, List<Rule>> byLeft = new HashMap<>();
    private long symbols;
    private int start;
    /** During an attempt, the rules that each changed nonterminal had before it. */
    private @Nullable Map<Integer, List<Rule>> undo;

    private long allowance;

    Draft(Cfg source, Working working, Budget budget) {
        this.source = source;
        this.budget = budget;
        table = new NonterminalTable(source);
        stages = new Stages(working, source);
        rules = new LinkedHashSet<>();
        source.rules().forEach(this::add);
        start = source.start();
    }

    /** The rules so far, with numbers for names. */
    Cfg snapshot() {
        budget.spend(rules.size());
        List<String> numbers =
                IntStream.range(0, table.size()).mapToObj(Integer::toString).toList();
        return new Cfg(new Names(numbers), source.terminals(), start, rules);
    }

    /** Removes every rule and returns the grammar as it was, for a stage to add what replaces them. */
    Cfg takeRules() {
        Cfg before = snapshot();
        rules.clear();
        byLeft.clear();
        symbols = 0;
        return before;
    }

    List<Rule> rulesOf(int nonterminal) {
        List<Rule> own = byLeft.getOrDefault(nonterminal, List.of());
        budget.spend(1 + own.size());
        return List.copyOf(own);
    }

    /** Removes one nonterminal's rules and returns them. */
    List<Rule> takeRulesOf(int nonterminal) {
        List<Rule> taken = rulesOf(nonterminal);
        remember(nonterminal);
        byLeft.remove(nonterminal);
        for (Rule rule : taken) {
            rules.remove(rule);
            symbols -= rule.length();
        }
        return taken;
    }

    /** Adds a rule at the end, and says whether it is new. */
    boolean add(Rule rule) {
        charge(rule);
        remember(rule.left());
        boolean isNew = rules.add(rule);
        if (isNew) {
            byLeft.computeIfAbsent(rule.left(), left -> new ArrayList<>(2)).add(rule);
            symbols += rule.length();
        }
        Limit.RULES.check(rules.size());
        Limit.ENTRIES.check(symbols);
        return isNew;
    }

    /** Counts a rule that was written, even if it is only on the way to others. */
    void charge(Rule rule) {
        budget.spend(1 + rule.length());
        allowance -= 1 + rule.length();
        if (undo != null && allowance < 0) {
            throw new Overgrown();
        }
    }

    /**
     * Runs a method that may blow up, and says whether it wrote at most this many symbols; if not, all it did is undone.
     * The method may take the rules of single nonterminals, but not all at once.
     */
    boolean attempt(long mostSymbols, Runnable method) {
        Map<Integer, List<Rule>> before = new HashMap<>();
        int stageCount = stages.count();
        undo = before;
        allowance = Math.min(mostSymbols, Limit.RULES.most());
        try {
            method.run();
            undo = null;
            return true;
        } catch (Overgrown overgrown) {
            undo = null;
            before.keySet().forEach(this::takeRulesOf);
            before.values().forEach(own -> own.forEach(this::add));
            stages.keepFirst(stageCount);
            return false;
        }
    }

    /** Ends an {@link #attempt} as a failure. */
    RuntimeException abandoned() {
        return new Overgrown();
    }

    int newStart() {
        start = table.add(NonterminalTable.Role.START, source.start());
        return start;
    }

    int newForTerminal(int symbol) {
        return table.add(NonterminalTable.Role.TERMINAL, symbol);
    }

    int newPartOf(int nonterminal) {
        return table.add(NonterminalTable.Role.PART, nonterminal);
    }

    int newPrimed(int nonterminal) {
        return table.add(NonterminalTable.Role.PRIMED, nonterminal);
    }

    /** Ends a stage of the working. One that changed nothing is not shown. */
    void stage(String heading) {
        stages.add(heading, this::snapshot);
    }

    void stage(String heading, String setName, Supplier<IntStream> members) {
        stageWithTuples(
                heading,
                setName,
                () -> members.get().mapToObj(member -> new int[] {member}).toList());
    }

    void stageWithTuples(String heading, String setName, Supplier<List<int[]>> members) {
        stages.add(heading, this::snapshot, setName, members);
    }

    void keepUsefulRules() {
        Facts facts = new Facts(takeRules());
        keep(facts.grammar(), facts::isUsefulRule);
        stage("Remove the symbols that have become useless");
    }

    /** Drops the nonterminals that the rewrite has cut off. Those that were unreachable before are left alone. */
    void dropNewlyUnreachable() {
        Facts before = new Facts(source);
        Cfg grammar = takeRules();
        IntStream roots = IntStream.range(0, source.nonterminals().size()).filter(left -> !before.isReachable(left));
        BitSet kept = new Facts(grammar)
                .graph(rule -> true)
                .reachableFrom(IntStream.concat(IntStream.of(start), roots).toArray());
        keep(grammar, rule -> kept.get(grammar.rule(rule).left()));
    }

    /** Drops the rules that use a nonterminal with no rules, and so on until none does. Linear time. */
    void dropUsesOfRuleless() {
        Facts facts = new Facts(takeRules());
        Cfg grammar = facts.grammar();
        int[] remaining = IntStream.range(0, table.size())
                .map(left -> grammar.rulesOf(left).length)
                .toArray();
        IntList ruleless = new IntList();
        IntStream.range(0, table.size()).filter(left -> remaining[left] == 0).forEach(ruleless::add);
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

    /** Names the result, and then reports the stages under the same names. */
    Cfg finish(FreshNames fresh) {
        Cfg result = table.named(snapshot(), fresh);
        stages.report(table, fresh);
        return result;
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

    private void remember(int nonterminal) {
        if (undo != null) {
            undo.computeIfAbsent(nonterminal, this::rulesOf);
        }
    }
}
