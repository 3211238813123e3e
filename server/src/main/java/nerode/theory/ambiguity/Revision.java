package nerode.theory.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.Names;
import nerode.theory.closure.LengthComparison;
import nerode.theory.equality.Numbered;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.FreshNames;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;
import nerode.theory.support.IntArrays;

/** A grammar while the rules of one nonterminal are being replaced. Added nonterminals have no names until the end. */
final class Revision {
    /** What {@link #fold} is told for a rule that stays as it is. */
    static final int NOWHERE = -1;

    private static final int LEAST_LENGTH_COMPARED = 7;
    private static final int MOST_LENGTH_COMPARED = 12;

    private final Cfg source;
    private final int target;
    private final BitSet folded = new BitSet();
    private List<Rule> replacement;
    private int size;
    private boolean isLayered;
    private String description = "";

    Revision(Cfg source, int target) {
        this.source = source;
        this.target = target;
        size = source.nonterminals().size();
        replacement =
                Arrays.stream(source.rulesOf(target)).mapToObj(source::rule).toList();
    }

    /** The grammar so far, with numbers for the names of nonterminals. */
    Cfg current() {
        List<Rule> rules = new ArrayList<>();
        for (int index = 0; index < source.rules().size(); index++) {
            if (index == source.rulesOf(target)[0]) {
                rules.addAll(replacement);
            } else if (source.rule(index).left() != target) {
                rules.add(source.rule(index));
            }
        }
        return Numbered.grammar(size, source.terminals(), source.start(), rules);
    }

    /** In each rule, replaces the nonterminal at the chosen position, which is not the target, by its alternatives. */
    void fold(ToIntFunction<Rule> positionIn) {
        List<Rule> rules = new ArrayList<>();
        for (Rule rule : replacement) {
            int position = positionIn.applyAsInt(rule);
            if (position == NOWHERE) {
                rules.add(rule);
                continue;
            }
            folded.set(rule.symbol(position));
            for (int inner : source.rulesOf(rule.symbol(position))) {
                int[] before = Arrays.copyOf(rule.right(), position);
                rules.add(new Rule(
                        target,
                        IntArrays.join(
                                before, source.rule(inner).right(), IntArrays.from(rule.right(), position + 1))));
                Limit.RULES.check(rules.size());
            }
        }
        replacement = rules;
    }

    int newNonterminal() {
        return size++;
    }

    /** One that stands for a level of precedence, and is named as books name those. */
    int newLayer() {
        isLayered = true;
        return newNonterminal();
    }

    /** The new rules of the target and of the added nonterminals. */
    Revision replaceBy(List<Rule> rules, String choice) {
        replacement = List.copyOf(rules);
        description = choice;
        return this;
    }

    boolean givesOneTree(int[] word, Budget budget) {
        EarleyParser parser = new EarleyParser(new ShortestWords(new Facts(current()), budget), budget);
        return parser.parse(word, budget) instanceof Parse.Accepted accepted
                && accepted.secondTree(budget).isEmpty();
    }

    /** Untouched nonterminals count as single symbols, so the test is as deep in a large grammar as in a small one. */
    boolean keepsShortWords(Budget budget) {
        int longestRule = replacement.stream().mapToInt(Rule::length).max().orElse(0);
        int length = Math.max(LEAST_LENGTH_COMPARED, Math.min(MOST_LENGTH_COMPARED, 2 * longestRule));
        return new LengthComparison(touchedPart(source), touchedPart(current()))
                .firstDifference(length, budget)
                .isEmpty();
    }

    Repair finish(FreshNames fresh) {
        Cfg revised = current();
        Facts facts = new Facts(revised);
        BitSet used = facts.graph(rule -> true)
                .reachableFrom(IntStream.range(0, size)
                        .filter(left -> !folded.get(left) || left == source.start())
                        .toArray());
        int own = source.nonterminals().size();
        List<String> names = new ArrayList<>();
        int[] numbers = new int[size];
        Stream.of(IntStream.rangeClosed(0, target), IntStream.range(own, size), IntStream.range(target + 1, own))
                .flatMapToInt(part -> part)
                .filter(used::get)
                .forEachOrdered(nonterminal -> {
                    numbers[nonterminal] = names.size();
                    names.add(
                            nonterminal < own
                                    ? source.name(nonterminal)
                                    : isLayered ? fresh.layer(source.name(target)) : fresh.partOf(source.name(target)));
                });
        List<Rule> rules = revised.rules().stream()
                .filter(rule -> used.get(rule.left()))
                .map(rule -> Numbered.mapped(rule, symbol -> Rule.isTerminal(symbol) ? symbol : numbers[symbol]))
                .toList();
        return new Repair(
                new Cfg(new Names(names), source.terminals(), numbers[source.start()], rules), target, description);
    }

    private Cfg touchedPart(Cfg grammar) {
        int terminals = source.terminals().size();
        int own = source.nonterminals().size();
        IntPredicate touched = symbol -> symbol == target || symbol >= own || folded.get(symbol);
        List<Rule> rules = grammar.rules().stream()
                .filter(rule -> touched.test(rule.left()))
                .map(rule -> Numbered.mapped(
                        rule,
                        symbol -> Rule.isTerminal(symbol) || touched.test(symbol)
                                ? symbol
                                : Rule.terminal(terminals + symbol)))
                .toList();
        return Numbered.grammar(size, Numbered.alphabet(terminals + own), target, rules);
    }
}
