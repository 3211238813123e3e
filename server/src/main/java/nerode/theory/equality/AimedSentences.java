package nerode.theory.equality;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Contexts;
import nerode.theory.grammar.Place;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.support.IntArrays;
import nerode.theory.support.IntList;
import nerode.theory.support.TupleInterner;

/**
 * Seeded words of a trim grammar that use the rules in which it differs from another. Names do not count. The
 * nonterminals of both are split into classes round by round, as {@link Merged} does, and the earlier a rule is left with
 * no twin in the other grammar, the nearer it is to the change.
 */
final class AimedSentences {
    private static final long SEED = 2015;
    private static final int MOST_ROUNDS = 6;
    private static final int LONGEST_CLIMB = 24;
    private static final int SCALE = 4;

    private final ShortestWords shortest;
    private final Cfg grammar;
    private final RandomSentences sentences;
    private final Contexts contexts;
    private final int[] suspects;
    private final Random random = new Random(SEED);
    private int made;

    AimedSentences(ShortestWords shortest, RandomSentences sentences, Cfg other, Budget budget) {
        this.shortest = shortest;
        this.sentences = sentences;
        grammar = shortest.facts().grammar();
        contexts = new Contexts(shortest, budget);
        suspects = suspects(grammar, other, budget);
    }

    /** All the grammar's rules, the most suspect first. */
    static int[] suspects(Cfg grammar, Cfg other, Budget budget) {
        Cfg both = Merged.sideBySide(grammar, other);
        int own = grammar.rules().size();
        int[] classes = new int[both.nonterminals().size()];
        IntUnaryOperator toClass = symbol -> Rule.isTerminal(symbol) ? symbol : classes[symbol];
        IntList order = new IntList();
        BitSet listed = new BitSet();
        for (int round = 0; round <= MOST_ROUNDS && order.size() < own; round++) {
            TupleInterner shapes = new TupleInterner();
            both.rules().subList(own, both.rules().size()).forEach(rule -> shapes.add(shape(rule, toClass)));
            int twins = round < MOST_ROUNDS ? shapes.size() : 0;
            for (int rule = listed.nextClearBit(0); rule < own; rule = listed.nextClearBit(rule + 1)) {
                if (shapes.intern(shape(both.rule(rule), toClass)) >= twins) {
                    order.add(rule);
                    listed.set(rule);
                }
            }
            System.arraycopy(Merged.refined(both, toClass, budget), 0, classes, 0, classes.length);
        }
        return order.toArray();
    }

    private static int[] shape(Rule rule, IntUnaryOperator toClass) {
        Rule mapped = Numbered.mapped(rule, toClass);
        return IntArrays.join(new int[] {mapped.left()}, mapped.right());
    }

    /**
     * Every other word is the shortest for the next rule in order, until each has had one. The rest vary what is in and
     * around a rule, since the other grammar may have a second way to derive the plainest use of it.
     */
    int[] next(Budget budget) {
        boolean plain = made % 2 == 0 && made / 2 < suspects.length;
        int rank = plain ? made / 2 : (int) Math.pow(suspects.length + 1.0, random.nextDouble()) - 1;
        made++;
        Rule rule = grammar.rule(suspects[rank]);
        int[] word = words(rule.right(), plain ? 0 : 0.5, budget);
        for (int climb = plain ? 0 : random.nextInt(LONGEST_CLIMB); climb > 0; climb--) {
            List<Place> uses = shortest.facts().usesOf(rule.left());
            if (!uses.isEmpty()) {
                Place use = uses.get(random.nextInt(uses.size()));
                rule = grammar.rule(use.rule());
                word = IntArrays.join(
                        words(Arrays.copyOf(rule.right(), use.position()), 0.1, budget),
                        word,
                        words(IntArrays.from(rule.right(), use.position() + 1), 0.1, budget));
            }
        }
        return contexts.wrap(rule.left(), word, budget).orElseThrow();
    }

    /** A word of the symbols, in which this share of the nonterminals take a random word and the others their shortest. */
    private int[] words(int[] symbols, double variedShare, Budget budget) {
        IntList word = new IntList();
        for (int symbol : symbols) {
            int[] part = !Rule.isTerminal(symbol) && random.nextDouble() < variedShare
                    ? sentences.next(new int[] {symbol}, SCALE, budget).word()
                    : shortest.smallest(symbol).word();
            budget.spend(1L + part.length);
            Arrays.stream(part).forEach(word::add);
            Limit.WORD_LENGTH.check(word.size());
        }
        return word.toArray();
    }
}
