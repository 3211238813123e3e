package nerode.ide.sets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.derived.LanguageFacets;
import nerode.notation.line.Characters;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.arithmetic.Formula;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import nerode.theory.regular.Nfa;
import nerode.theory.sets.Assignment;
import nerode.theory.sets.BoundedForm;
import nerode.theory.sets.KnownLanguage;
import nerode.theory.sets.OutOfReach;
import nerode.theory.sets.RunWord;
import nerode.theory.sets.SetBuilder;
import nerode.theory.sets.SymbolicMembership;
import nerode.theory.sets.construction.SetConstruction;
import nerode.theory.sets.construction.SetInclusion;
import nerode.theory.sets.proof.ChosenWord;
import nerode.theory.sets.proof.ClassProof;
import nerode.theory.sets.proof.Refutations;
import nerode.theory.sets.proof.RegularCore;
import nerode.theory.support.IntArrays;
import org.junit.jupiter.api.Test;

/** Every method against brute force, on random sets and on near misses of their grammars. */
class SetPropertiesTest {
    private static final int ROUNDS = Integer.getInteger("sets.rounds", 40);
    private static final long SEED = Long.getLong("sets.seed", 0);
    private static final List<String> WORDS = RandomSets.words("abc", RandomSets.LONGEST - 1);

    private static Budget budget() {
        return Budget.ofSteps(600_000);
    }

    private static KnownLanguage read(String set) {
        Document document = Editor.open("let L = " + set);
        return new LanguageFacets(document.languageOf(document.blocks().get(0))
                .orElseThrow(() -> new AssertionError(set + Editor.problems("let L = " + set))));
    }

    private static SetBuilder definition(String set) {
        return read(set).definition().orElseThrow();
    }

    private static boolean has(KnownLanguage language, String word) {
        return language.contains(Characters.split(word), Budget.unlimited());
    }

    private static <T> Optional<T> attempt(Supplier<Optional<T>> method) {
        try {
            return method.get();
        } catch (LimitReached | OutOfReach stop) {
            return Optional.empty();
        }
    }

    private static Optional<Nfa> automaton(SetBuilder set) {
        return attempt(() -> new SetConstruction(set, budget()).automaton());
    }

    private static Optional<Cfg> grammar(SetBuilder set) {
        return attempt(() -> new SetConstruction(set, budget()).grammar());
    }

    private static void assertWords(RandomSets.Sample sample, KnownLanguage language) {
        Stream.concat(WORDS.stream(), RandomSets.words("ab", RandomSets.LONGEST).stream())
                .forEach(word -> assertEquals(
                        sample.words().contains(word), has(language, word), () -> sample.text() + " on " + word));
    }

    @Test
    void wordsMachinesAndGrammarsAgreeWithTheMeaning() {
        RandomSets sets = new RandomSets(SEED + 1);
        int built = 0;
        for (int round = 0; round < 2 * ROUNDS; round++) {
            RandomSets.Sample sample = sets.next();
            SetBuilder set = definition(sample.text());
            assertWords(sample, set);
            automaton(set).ifPresent(nfa -> assertWords(sample, KnownLanguage.of(nfa)));
            Optional<Cfg> grammar = grammar(set);
            grammar.ifPresent(cfg -> assertWords(sample, KnownLanguage.of(cfg)));
            grammar.flatMap(cfg -> attempt(() -> RegularCore.automaton(cfg, Budget.ofSteps(50_000))))
                    .ifPresent(nfa -> assertWords(sample, KnownLanguage.of(nfa)));
            built += grammar.isPresent() ? 1 : 0;
        }
        assertTrue(built > ROUNDS, "built " + built);
    }

    @Test
    void aFormulaHoldsJustWhereItsWordIsInTheLanguage() {
        RandomSets sets = new RandomSets(SEED + 2);
        Random random = new Random(SEED);
        int checked = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = sets.next().text();
            SetBuilder set = definition(text);
            RunWord word = BoundedForm.around(Characters.split(
                            List.of("aba", "abc", "acb", "ababa", "babab", "ab").get(random.nextInt(6))))
                    .word();
            for (KnownLanguage language : Stream.concat(Stream.of(set), grammar(set).map(KnownLanguage::of).stream())
                    .toList()) {
                Optional<Formula> formula =
                        attempt(() -> Optional.of(new SymbolicMembership(3, budget()).of(word, language)));
                for (int code = 0; formula.isPresent() && code < 125; code++) {
                    long[] at = {code % 5, code / 5 % 5, code / 25};
                    assertEquals(
                            set.contains(word.at(at), Budget.unlimited()),
                            formula.get().holdsAt(at),
                            text + " on " + word.at(at));
                }
                checked += formula.isPresent() ? 1 : 0;
            }
        }
        assertTrue(checked > ROUNDS, "checked " + checked);
    }

    /** With one rule dropped, or one symbol of a rule doubled. */
    private static Cfg nearMiss(Cfg grammar, Random random) {
        List<Rule> rules = new ArrayList<>(grammar.rules());
        if (!rules.isEmpty()) {
            Rule rule = rules.remove(random.nextInt(rules.size()));
            if (rule.length() > 0 && random.nextBoolean()) {
                rules.add(new Rule(rule.left(), IntArrays.join(rule.right(), new int[] {
                    rule.symbol(random.nextInt(rule.length()))
                })));
            }
        }
        return new Cfg(grammar.nonterminals(), grammar.terminals(), grammar.start(), rules);
    }

    /** Gives whether it was decided. */
    private static boolean assertInclusion(KnownLanguage left, KnownLanguage right, String text) {
        Verdict<List<String>> verdict = new SetInclusion(left, right, budget()).decide();
        Optional<String> first = WORDS.stream()
                .filter(word -> has(left, word) && !has(right, word))
                .findFirst();
        if (verdict instanceof Verdict.Refuted<List<String>> refuted) {
            String word = String.join("", refuted.witness());
            assertTrue(has(left, word) && !has(right, word), text + " on " + word);
            first.ifPresent(shortest -> assertEquals(shortest.length(), word.length(), text));
        } else if (verdict instanceof Verdict.Proved) {
            assertEquals(Optional.empty(), first, text);
        }
        return !(verdict instanceof Verdict.Unknown);
    }

    @Test
    void inclusionsAreRightOnNearMissesAndTheirWitnessesAreShortest() {
        RandomSets sets = new RandomSets(SEED + 3);
        Random random = new Random(SEED);
        int decided = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = (round % 2 == 0 ? sets.bounded() : sets.ofOneWord()).text();
            SetBuilder set = definition(text);
            String changed = text.replaceFirst("\\+ 0", "+ 1");
            decided += assertInclusion(set, definition(changed), text + changed) ? 1 : 0;
            for (Cfg grammar : grammar(set).filter(cfg -> cfg.rules().size() < 40).stream()
                    .flatMap(cfg -> Stream.of(cfg, nearMiss(cfg, random)))
                    .toList()) {
                decided += assertInclusion(KnownLanguage.of(grammar), set, grammar.rules() + text) ? 1 : 0;
                decided += assertInclusion(set, KnownLanguage.of(grammar), text + grammar.rules()) ? 1 : 0;
            }
        }
        assertTrue(decided > 2 * ROUNDS, "decided " + decided);
    }

    /** A word as a proof prints it. */
    private static String spelt(String pattern, Map<String, Integer> values) {
        Map<String, BigInteger> numbers = new HashMap<>();
        values.forEach((name, value) -> numbers.put(name, BigInteger.valueOf(value)));
        return String.join(
                "",
                new Assignment(Map.of(), numbers)
                        .word(definition("{ " + pattern + " | 0 = 0 }").pattern())
                        .orElseThrow());
    }

    /** Whether some split that the lemma allows stays in the language for every i up to 5. */
    private static boolean pumps(KnownLanguage language, String word, int p, boolean contextFree) {
        Map<String, Boolean> known = new HashMap<>();
        for (int first = 0; first <= word.length(); first++) {
            int last = Math.min(word.length(), contextFree ? first + p : p);
            for (int second = first; second <= last; second++) {
                for (int third = second; third <= (contextFree ? last : second); third++) {
                    for (int fourth = third; fourth <= (contextFree ? last : second); fourth++) {
                        String[] parts = {
                            word.substring(0, first),
                            word.substring(first, second),
                            word.substring(second, third),
                            word.substring(third, fourth),
                            word.substring(fourth)
                        };
                        if (!(parts[1] + parts[3]).isEmpty()
                                && IntStream.of(2, 0, 3, 4, 5)
                                        .allMatch(i -> known.computeIfAbsent(
                                                parts[0]
                                                        + parts[1].repeat(i)
                                                        + parts[2]
                                                        + parts[3].repeat(i)
                                                        + parts[4],
                                                pumped -> has(language, pumped)))) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    @Test
    void whatAProofOfNonRegularitySaysIsTrue() {
        RandomSets sets = new RandomSets(SEED + 4);
        int proofs = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = sets.next().text();
            SetBuilder set = definition(text);
            Optional<ClassProof> proof = attempt(() -> new Refutations(set, "L", budget()).notRegular());
            if (proof.isPresent()) {
                proofs++;
                assertEquals(Optional.empty(), automaton(set), text);
                Matcher claim = Pattern.compile("Then (.*) is in L, but (.*) is not\\.")
                        .matcher(proof.get().steps().get(1));
                assertTrue(claim.matches(), proof.get().toString());
                for (Map<String, Integer> values :
                        List.of(Map.of("i", 0, "j", 2), Map.of("i", 3, "j", 4), Map.of("i", 2, "j", 7))) {
                    assertTrue(
                            has(set, spelt(claim.group(1), values)) && !has(set, spelt(claim.group(2), values)),
                            text + proof.get());
                }
            }
        }
        assertTrue(proofs > ROUNDS / 8, "proofs " + proofs);
    }

    @Test
    void aSetWithAGrammarIsNeverRefutedAndAPumpingProofsWordDoesNotPump() {
        RandomSets sets = new RandomSets(SEED + 5);
        int proofs = 0;
        for (int round = 0; round < 3 * ROUNDS; round++) {
            String text = (round % 6 == 0 ? sets.ofTwoWords() : sets.bounded()).text();
            SetBuilder set = definition(text);
            Optional<ClassProof> proof = attempt(() -> new Refutations(set, "L", budget()).notContextFree());
            if (proof.isPresent()) {
                proofs++;
                assertEquals(Optional.empty(), grammar(set), text);
                Matcher claim = Pattern.compile("the word (.*) cannot be pumped \\(the pumping lemma\\)")
                        .matcher(proof.get().summary());
                if (claim.matches() && text.contains("(a)^i (b)^j (c)^k")) {
                    String word = spelt(claim.group(1), Map.of("p", 4));
                    assertTrue(has(set, word) && !pumps(set, word, 4, true), text + proof.get());
                }
            }
        }
        assertTrue(proofs > ROUNDS / 20, "proofs " + proofs);
    }

    @Test
    void aChosenWordIsJudgedAsBruteForceJudgesIt() {
        RandomSets sets = new RandomSets(SEED + 6);
        List<String> patterns =
                List.of("a^p b^p", "a^p b^p c^p", "a^(2p) b^p", "a^p b^(p+1) c^p", "(ab)^p", "b^p c^p", "a^p b a^p");
        int won = 0;
        for (int round = 0; round < 2 * ROUNDS; round++) {
            String text = (round % 2 == 0 ? sets.bounded() : sets.ofOneWord()).text();
            SetBuilder set = definition(text);
            for (String pattern : patterns.stream()
                    .filter(each -> has(set, spelt(each, Map.of("p", 8))))
                    .limit(2)
                    .toList()) {
                boolean contextFree = round % 3 == 0;
                Optional<ChosenWord.Ruling> ruling = attempt(() -> Optional.of(
                        new ChosenWord(set, "L", definition("{" + pattern + "}").pattern(), contextFree, budget())
                                .judge()));
                boolean works = IntStream.of(8, 9)
                        .allMatch(p -> has(set, spelt(pattern, Map.of("p", p)))
                                && !pumps(set, spelt(pattern, Map.of("p", p)), p, contextFree));
                assertFalse(ruling.flatMap(ChosenWord.Ruling::proof).isPresent() && !works, text + pattern + ruling);
                assertFalse(ruling.flatMap(ChosenWord.Ruling::fault).isPresent() && works, text + pattern + ruling);
                won += ruling.flatMap(ChosenWord.Ruling::proof).isPresent() ? 1 : 0;
            }
        }
        assertTrue(won > 0);
    }

    @Test
    void aTermThatIsNotLinearRefutesNothingWhereItDoesNotMatter() {
        List<String> terms = List.of("n^2", "2^n", "n!", "n * n", "n^3");
        for (String term : terms) {
            for (String set : List.of(
                    "{ a^m | m ≤ T }",
                    "{ a^m | m ≥ T }",
                    "{ a^{T} | n < 4 }",
                    "{ a^{T} a^m }",
                    "{ a^m | m = T or m is even or m is odd }",
                    "{ a^n | T ≥ n }",
                    "{ a^{T - T + n} }",
                    "{ a^m b^m | m ≠ T }")) {
                assertEquals(
                        Optional.empty(),
                        attempt(() ->
                                new Refutations(definition(set.replace("T", term)), "L", budget()).notContextFree()),
                        set + term);
            }
            assertTrue(
                    new Refutations(definition("{ a^{" + term + " + 1} b | n ≥ 2 }"), "L", budget())
                            .notContextFree()
                            .isPresent(),
                    term);
        }
        for (String set : List.of(
                "{ a^n | n is prime, n is even }",
                "{ a^n | n is prime or n is not prime }",
                "{ a^n a^m | n is a square }",
                "{ a^{i*j} }",
                "{ a^n | n is not prime or n > 7 }",
                "{ a^n | 2n is prime }",
                "{ a^n | 4n + 2 is a square }",
                "{ a^n | 4n + 4 is not prime }")) {
            assertEquals(
                    Optional.empty(),
                    attempt(() -> new Refutations(definition(set), "L", budget()).notContextFree()),
                    set);
        }
    }
}
