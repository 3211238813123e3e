package nerode.theory.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.arithmetic.Formula;
import nerode.theory.arithmetic.Linear;
import nerode.theory.arithmetic.Parikh;
import nerode.theory.arithmetic.Presburger;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.construction.CountingGrammars;

/**
 * A language that only counts, guessed from a grammar's short words: each symbol has a weight, and the total of a word
 * lies in a range or outside one. More a than b is the weights 1 and −1, and a total of at least 1.
 *
 * @param condition on the total, which is variable 0 less variable 1
 * @param hasEmptyWord false if ε is left out whatever its total
 */
record CountingGuess(Alphabet symbols, long[] weights, Formula condition, boolean hasEmptyWord) {
    private static final int HEAVIEST = 4;
    private static final Linear TOTAL = Linear.variable(0).minus(Linear.variable(1));

    /** By the number of symbols, up to which length words are looked at. */
    private static final int[] LONGEST = {0, 0, 10, 6, 4};

    /** For a trim grammar. Empty as soon as the order of symbols is seen to matter. */
    static Optional<CountingGuess> of(Cfg grammar, Budget budget) {
        int[] used = terminalsOf(grammar);
        if (used.length >= LONGEST.length) {
            return Optional.empty();
        }
        Facts facts = new Facts(grammar);
        EarleyParser parser = new EarleyParser(new ShortestWords(facts, budget), budget);
        List<long[]> inside = new ArrayList<>();
        List<long[]> outside = new ArrayList<>();
        for (long[] counts : vectors(used.length, 0, LONGEST[used.length], LONGEST[used.length], budget)) {
            int[] word = IntStream.range(0, used.length)
                    .flatMap(at -> IntStream.generate(() -> used[at]).limit(counts[at]))
                    .toArray();
            int[] backwards = IntStream.range(0, word.length)
                    .map(at -> word[word.length - 1 - at])
                    .toArray();
            boolean accepted = parser.parse(word, budget) instanceof Parse.Accepted;
            if (accepted != parser.parse(backwards, budget) instanceof Parse.Accepted) {
                return Optional.empty();
            }
            (accepted ? inside : outside).add(counts);
        }
        for (long[] weights : vectors(used.length, -HEAVIEST, HEAVIEST, Integer.MAX_VALUE, budget)) {
            budget.spend((inside.size() + outside.size()) / 4);
            Optional<Formula> condition = separating(totals(inside, weights), totals(outside, weights));
            if (condition.isPresent() && changesSign(weights)) {
                Alphabet symbols = new Alphabet(grammar.terminals().names(used));
                return Optional.of(
                        new CountingGuess(symbols, weights, condition.get(), facts.isNullable(grammar.start())));
            }
        }
        return Optional.empty();
    }

    /** Whether every word of a trim grammar is in the language. Decided, by Parikh's theorem. */
    boolean includes(Cfg grammar, Budget budget) {
        Alphabet all = grammar.terminals();
        if (!all.names(terminalsOf(grammar)).stream().allMatch(symbols::contains)
                || (!hasEmptyWord && new Facts(grammar).isNullable(grammar.start()))) {
            return false;
        }
        Formula sums = Parikh.image(grammar, terminal -> vectorOf(all.name(terminal)), budget)
                .formula(2, budget);
        return new Presburger(budget).implies(sums, condition);
    }

    /** The grammar of a machine with one counter. It has every word of the language. */
    Optional<Cfg> grammar(Budget budget) {
        return OutOfReach.attempt(() -> CountingGrammars.of(symbols, weights, condition, budget))
                .map(grammar -> hasEmptyWord ? grammar : withoutEmptyRuleAtStart(grammar));
    }

    private static Cfg withoutEmptyRuleAtStart(Cfg grammar) {
        int start = grammar.nonterminals().size();
        List<Rule> rules = new ArrayList<>(grammar.rules());
        Arrays.stream(grammar.rulesOf(grammar.start()))
                .mapToObj(rule -> new Rule(start, grammar.rule(rule).right()))
                .filter(rule -> rule.length() > 0)
                .forEach(rules::add);
        return Numbered.grammar(start + 1, grammar.terminals(), start, rules);
    }

    private Linear vectorOf(String symbol) {
        long weight = symbols.contains(symbol) ? weights[symbols.indexOf(symbol)] : 0;
        return Linear.variable(weight > 0 ? 0 : 1).times(Math.abs(weight));
    }

    private static Optional<Formula> separating(long[] inside, long[] outside) {
        return range(inside, outside).or(() -> range(outside, inside).map(Formula::negated));
    }

    /** One that has all the first totals and none of the others. It is open on a side on which there is no other. */
    private static Optional<Formula> range(long[] totals, long[] others) {
        LongSummaryStatistics range = LongStream.of(totals).summaryStatistics();
        if (totals.length == 0
                || others.length == 0
                || LongStream.of(others).anyMatch(other -> range.getMin() <= other && other <= range.getMax())) {
            return Optional.empty();
        }
        List<Formula> bounds = new ArrayList<>();
        if (LongStream.of(others).anyMatch(other -> other < range.getMin())) {
            bounds.add(Formula.atLeast(TOTAL, range.getMin()));
        }
        if (LongStream.of(others).anyMatch(other -> other > range.getMax())) {
            bounds.add(Formula.atMost(TOTAL, Linear.of(range.getMax())));
        }
        return Optional.of(Formula.all(bounds));
    }

    private static boolean changesSign(long[] weights) {
        return LongStream.of(weights).anyMatch(weight -> weight > 0)
                && LongStream.of(weights).anyMatch(weight -> weight < 0);
    }

    private static long[] totals(List<long[]> counts, long[] weights) {
        long[] totals = new long[counts.size()];
        for (int word = 0; word < totals.length; word++) {
            for (int symbol = 0; symbol < weights.length; symbol++) {
                totals[word] += counts.get(word)[symbol] * weights[symbol];
            }
        }
        return totals;
    }

    /** All but 0 that have their entries in a range and their sizes add up to no more than a bound, the smallest first. */
    private static List<long[]> vectors(int length, int least, int most, int bound, Budget budget) {
        List<long[]> vectors = new ArrayList<>();
        int base = most - least + 1;
        for (int number = 0; number < Math.pow(base, length); number++) {
            budget.spend();
            long[] vector = new long[length];
            for (int at = 0, digits = number; at < length; at++, digits /= base) {
                vector[at] = (long) least + digits % base;
            }
            vectors.add(vector);
        }
        vectors.removeIf(vector -> size(vector) == 0 || size(vector) > bound);
        vectors.sort(Comparator.comparingLong(CountingGuess::size));
        return vectors;
    }

    private static long size(long[] vector) {
        long size = 0;
        for (long entry : vector) {
            size += Math.abs(entry);
        }
        return size;
    }

    private static int[] terminalsOf(Cfg grammar) {
        return grammar.rules().stream()
                .flatMapToInt(rule -> Arrays.stream(rule.right()))
                .filter(Rule::isTerminal)
                .map(Rule::terminalIndex)
                .distinct()
                .sorted()
                .toArray();
    }
}
