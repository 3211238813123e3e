package nerode.theory.equality;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.equality.Inclusion.Finding;
import nerode.theory.equality.induction.Induction;
import nerode.theory.grammar.BruteForce;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.RandomGrammars;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import org.junit.jupiter.api.Test;

/** Each method by itself, with no search for a difference in front of it, against listing the words. */
class InclusionTest {
    private static final int LONGEST = 6;

    /** With so few samples, false claims pass for plausible, and only the logic stands between them and a proof. */
    @Test
    void inductionProvesNothingFalseHoweverBadItsGuesses() {
        for (int samples = 1; samples <= 3; samples++) {
            int count = samples;
            BiFunction<Inclusion, Budget, Optional<Finding>> blind = (pair, budget) -> {
                Merged both = Merged.of(pair.smaller(), pair.larger(), budget);
                return Optional.<Finding>of(Argument.INDUCTION)
                        .filter(argument -> !pair.smaller().rules().isEmpty()
                                && !pair.larger().rules().isEmpty()
                                && Induction.proves(
                                        both.grammar(), both.grammar().start(), both.otherStart(), count, budget));
            };
            assertSound(blind, Exercises::nearMiss, 160 + samples, 250, 40);
            assertSound(blind, InclusionTest::randomNearMiss, 164 + samples, 300, 100);
        }
    }

    @Test
    void inductionIsSound() {
        assertSound(Inclusion::byInduction, Exercises::nearMiss, 171, 250, 100);
    }

    @Test
    void envelopesAreSound() {
        assertSound(Inclusion::byEnvelope, Exercises::nearMiss, 172, 250, 25);
        assertSound(Inclusion::byEnvelope, InclusionTest::randomNearMiss, 173, 200, 50);
    }

    @Test
    void envelopesFromBothEndsAreSound() {
        assertSound(Inclusion::byEnvelopeFromBothEnds, InclusionTest::randomNearMiss, 181, 200, 15);
    }

    @Test
    void matchingBracketsIsSound() {
        assertSound(Equality::byBrackets, Exercises::nearMiss, 182, 400, 10);
        assertSound(Equality::byBrackets, random -> nearMissOf(bracketed(random), random), 183, 400, 30);
    }

    @Test
    void arithmeticIsSound() {
        assertSound(Inclusion::byArithmetic, Exercises::nearMiss, 174, 200, 15);
        assertSound(Inclusion::byArithmetic, InclusionTest::randomNearMiss, 175, 200, 50);
    }

    @Test
    void automataAndListingAreSound() {
        assertSound(Inclusion::byAutomaton, InclusionTest::randomNearMiss, 176, 300, 100);
        assertSound(Inclusion::byListing, InclusionTest::randomNearMiss, 177, 300, 50);
    }

    @Test
    void comparingNamesakesIsSound() {
        BiFunction<Inclusion, Budget, Optional<Finding>> method =
                (pair, budget) -> Equality.byNames(new SharedNames(pair.smaller(), pair.larger()), budget);
        assertSound(method, random -> nearMissOf(wide(random), random), 178, 200, 30);
    }

    /** The guess comes from one grammar and is asked about another, which it need not fit. */
    @Test
    void aCountingGuessIncludesOnlyWhatItsGrammarDerives() {
        Random random = new Random(179);
        int included = 0;
        for (int round = 0; round < 300; round++) {
            List<Cfg> pair = Exercises.nearMiss(random);
            Optional<CountingGuess> guess = CountingGuess.of(pair.get(0), Budget.unlimited());
            if (guess.isPresent() && guess.get().includes(pair.get(1), Budget.unlimited())) {
                Cfg counting = guess.get().grammar(Budget.unlimited()).orElseThrow();
                assertTrue(
                        words(Numbered.over(counting, pair.get(1).terminals())).containsAll(words(pair.get(1))),
                        show(pair));
                included++;
            }
        }
        assertTrue(included > 20, "included " + included);
    }

    @Test
    void refoldingKeepsTheWordsAndUndoesSubstitution() {
        Random random = new Random(180);
        int folded = 0;
        for (int round = 0; round < 1200; round++) {
            Cfg grammar = Variants.rewritten(RandomGrammars.next(random), random);
            Cfg refolded = Refolding.of(grammar, Budget.unlimited());
            assertEquals(words(grammar), words(refolded), Grammars.show(grammar));
            folded += refolded.rules().size() < grammar.rules().size() ? 1 : 0;
        }
        assertTrue(folded > 30, "folded " + folded);
        assertEquals(
                "S -> ε | X S c; X -> a | b",
                Grammars.show(Refolding.of(Exercises.read("S->aSc|bSc|ε;X->a|b"), Budget.unlimited())));
    }

    private static void assertSound(
            BiFunction<Inclusion, Budget, Optional<Finding>> method,
            Function<Random, List<Cfg>> pairs,
            long seed,
            int rounds,
            int fewestProofs) {
        Random random = new Random(seed);
        int proofs = 0;
        for (int round = 0; round < rounds; round++) {
            List<Cfg> pair = pairs.apply(random);
            Optional<Finding> finding;
            try {
                finding = method.apply(
                        new Inclusion(new Facts(pair.get(0)), new Facts(pair.get(1))), Budget.ofSteps(100_000));
            } catch (LimitReached reached) {
                continue;
            }
            if (finding.isPresent() && finding.get() instanceof Inclusion.Outside outside) {
                List<Integer> word = BruteForce.list(outside.word().indices());
                assertTrue(
                        word.size() > LONGEST
                                || (words(pair.get(0)).contains(word)
                                        && !words(pair.get(1)).contains(word)),
                        show(pair));
            } else if (finding.isPresent()) {
                assertTrue(words(pair.get(1)).containsAll(words(pair.get(0))), show(pair));
                proofs++;
            }
        }
        assertTrue(proofs >= fewestProofs, "proofs: " + proofs);
    }

    private static List<Cfg> randomNearMiss(Random random) {
        return nearMissOf(RandomGrammars.next(random), random);
    }

    private static List<Cfg> nearMissOf(Cfg grammar, Random random) {
        Cfg numbered =
                Numbered.grammar(grammar.nonterminals().size(), grammar.terminals(), grammar.start(), grammar.rules());
        Cfg other = Variants.mutated(Variants.rewritten(numbered, random), random);
        return (random.nextBoolean() ? Stream.of(numbered, other) : Stream.of(other, numbered))
                .map(Rewrites::trim)
                .toList();
    }

    /** Twelve nonterminals, each with a word of its own and a rule or two that use others. */
    private static Cfg wide(Random random) {
        int size = 12;
        List<Rule> rules = new ArrayList<>();
        for (int left = 0; left < size; left++) {
            rules.add(new Rule(left, random.ints(random.nextInt(1, 3), -2, 0).toArray()));
            for (int count = random.nextInt(1, 3); count > 0; count--) {
                rules.add(new Rule(
                        left,
                        IntStream.generate(() -> random.nextInt(-2, size))
                                .limit(random.nextInt(2, 4))
                                .toArray()));
            }
        }
        return Numbered.grammar(size, Numbered.alphabet(2), 0, rules);
    }

    /** A random grammar in which each b and c has become a pair of brackets round a nonterminal. */
    private static Cfg bracketed(Random random) {
        Cfg plain = RandomGrammars.next(random);
        int size = plain.nonterminals().size();
        List<Rule> rules = plain.rules().stream()
                .map(rule -> new Rule(
                        rule.left(),
                        IntStream.of(rule.right())
                                .flatMap(symbol -> symbol < Rule.terminal(0)
                                        ? IntStream.of(Rule.terminal(1), random.nextInt(size), Rule.terminal(2))
                                        : IntStream.of(symbol))
                                .toArray()))
                .toList();
        return Numbered.grammar(size, Numbered.alphabet(3), plain.start(), rules);
    }

    private static Set<List<Integer>> words(Cfg grammar) {
        return BruteForce.treeCounts(grammar, LONGEST).keySet();
    }

    private static String show(List<Cfg> pair) {
        return Grammars.show(pair.get(0)) + " and " + Grammars.show(pair.get(1));
    }
}
