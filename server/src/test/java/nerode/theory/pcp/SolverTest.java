package nerode.theory.pcp;

import static nerode.theory.tape.TapeMachines.characters;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SolverTest {
    private static Pcp read(String text) {
        Alphabet letters = new Alphabet(characters(text.replaceAll("[ /]", "")));
        return new Pcp(
                letters,
                Arrays.stream(text.split(" ", -1))
                        .map(pair -> pair.split("/", -1))
                        .map(words ->
                                new Pcp.Pair(letters.word(characters(words[0])), letters.word(characters(words[1]))))
                        .toList());
    }

    private static Answer solve(String text) {
        return Solver.solve(read(text), Budget.ofSteps(1_000_000));
    }

    private static int[] solution(String text) {
        return assertInstanceOf(Answer.Solved.class, solve(text)).pairs();
    }

    private static void assertUnsolvable(String text, String reason) {
        assertEquals(new Answer.Unsolvable(reason), solve(text));
    }

    @Test
    void solutionsAreTheShortest() {
        assertArrayEquals(new int[] {2, 1, 2, 0}, solution("a/baa ab/aa bba/bb"));
        assertEquals(75, solution("100/1 0/100 1/0").length);
    }

    @Test
    void oneLetterIsSolvedHoweverLongTheRow() {
        assertArrayEquals(new int[] {0, 1, 2}, solution("aaaaa/ /aa /aaa"));
        assertEquals(1999, solution("a".repeat(1000) + "/ /" + "a".repeat(999)).length);
    }

    @Test
    void eachArgumentGivesItsReason() {
        assertUnsolvable("ab/ba b/a", "no pair can come first, as in none does one word begin the other");
        assertUnsolvable("ab/a b/ba", "no pair can come last, as in none does one word end the other");
        assertUnsolvable("aaa/a aaaa/aa", "every pair has the longer word on top");
        assertUnsolvable("a/ab bb/bbb aaab/bb", "every pair has more of b below");
        assertUnsolvable("aaab/ab aab/ b/abbbb", "counting a as 3 and b as -2, every pair adds up to more on top");
        assertUnsolvable(
                "aa/a ab/ba",
                "pair 1 has the longer word on top, which no pair can make up for; of the rest, no pair can come"
                        + " first, as in none does one word begin the other");
        assertUnsolvable(
                "aab/aa a/baa aaab/bb", "every row of dominoes built from the left gets stuck or repeats an overhang");
    }

    @Test
    void anUnfinishedSearchSaysHowFarItGot() {
        Answer.Unknown unknown =
                assertInstanceOf(Answer.Unknown.class, Solver.solve(read("100/1 0/100 1/0"), Budget.ofSteps(10_000)));
        assertTrue(unknown.noneUpTo() > 5 && unknown.noneUpTo() < 75);
    }

    @Property(seed = "59", tries = 1500)
    void answersAgreeWithTryingEveryRow(@ForAll(supplier = RandomInstances.class) Pcp instance) {
        Optional<int[]> first = firstSolution(instance, 6);
        Answer answer = Solver.solve(instance, Budget.ofSteps(50_000));
        if (answer instanceof Answer.Solved solved) {
            assertTrue(matches(instance, solved.pairs()));
            assertEquals(first.isPresent(), solved.pairs().length <= 6);
            first.ifPresent(row -> assertArrayEquals(row, solved.pairs()));
        } else {
            assertFalse(first.isPresent());
            assertTrue(instance.alphabet().size() > 1 || answer instanceof Answer.Unsolvable);
        }
    }

    @Property(seed = "60")
    void eitherEndFindsTheFirstSolution(@ForAll(supplier = RandomInstances.class) Pcp instance) {
        int[] all = IntStream.range(0, instance.pairs().size()).toArray();
        Optional<String> expected = firstSolution(instance, 5).map(Arrays::toString);
        for (OverhangSearch.End end : OverhangSearch.End.values()) {
            OverhangSearch search = new OverhangSearch(instance, all, end, Budget.unlimited());
            Optional<Answer> answer = Optional.empty();
            for (int dominoes = 0; answer.isEmpty() && dominoes < 5; dominoes++) {
                answer = search.addDomino();
            }
            assertEquals(
                    expected,
                    answer.filter(Answer.Solved.class::isInstance)
                            .map(solved -> Arrays.toString(((Answer.Solved) solved).pairs())));
        }
    }

    @Property(seed = "62", tries = 1500)
    void meetingInTheMiddleFindsWhatOneEndDoes(@ForAll(supplier = RandomInstances.class) Pcp instance) {
        Answer answer = Solver.solve(instance, Budget.ofSteps(5_000));
        int[] all = IntStream.range(0, instance.pairs().size()).toArray();
        OverhangSearch search = new OverhangSearch(instance, all, OverhangSearch.End.LEFT, Budget.unlimited());
        Optional<Answer> fromLeft = Optional.empty();
        while (fromLeft.isEmpty() && search.work() < 2_000) {
            fromLeft = search.addDomino();
        }
        if (fromLeft.orElse(answer) instanceof Answer.Solved expected) {
            if (answer instanceof Answer.Unknown unknown) {
                assertTrue(unknown.noneUpTo() < expected.pairs().length);
            } else {
                assertArrayEquals(
                        expected.pairs(),
                        assertInstanceOf(Answer.Solved.class, answer).pairs());
            }
        }
    }

    @Property(seed = "61")
    void theGrammarHasTwoDerivationsExactlyForASolution(@ForAll(supplier = RandomInstances.class) Pcp instance) {
        Cfg grammar = AmbiguityReduction.grammar(instance);
        Set<List<Integer>> words = new HashSet<>();
        boolean ambiguous = false;
        List<List<Integer>> forms = List.of(List.of(grammar.start()));
        for (int steps = 0; steps <= 4; steps++) {
            List<List<Integer>> next = new ArrayList<>();
            for (List<Integer> form : forms) {
                int at = (int) form.stream().takeWhile(Rule::isTerminal).count();
                for (int rule : at < form.size() ? grammar.rulesOf(form.get(at)) : new int[0]) {
                    List<Integer> derived = new ArrayList<>(form);
                    derived.remove(at);
                    derived.addAll(
                            at, IntStream.of(grammar.rule(rule).right()).boxed().toList());
                    next.add(derived);
                    ambiguous |= derived.stream().allMatch(Rule::isTerminal) && !words.add(derived);
                }
            }
            forms = next;
        }
        assertEquals(firstSolution(instance, 4).isPresent(), ambiguous);
    }

    @Test
    void theGrammarsNamesAvoidTheLetters() {
        Pcp instance = new Pcp(Alphabet.of("A", "i_1"), List.of(new Pcp.Pair(new int[] {0}, new int[] {1})));
        Cfg grammar = AmbiguityReduction.grammar(instance);
        assertEquals(Alphabet.of("A", "i_1", "ii_1"), grammar.terminals());
        assertEquals(List.of("S", "A_1", "B"), grammar.nonterminals().all());
    }

    private static Optional<int[]> firstSolution(Pcp instance, int longest) {
        List<int[]> rows = List.of(new int[0]);
        for (int length = 1; length <= longest; length++) {
            rows = rows.stream()
                    .flatMap(row -> IntStream.range(0, instance.pairs().size())
                            .mapToObj(pair -> IntStream.concat(IntStream.of(row), IntStream.of(pair))
                                    .toArray()))
                    .filter(row -> {
                        List<String> sides = sides(instance, row);
                        return sides.get(0).startsWith(sides.get(1))
                                || sides.get(1).startsWith(sides.get(0));
                    })
                    .toList();
            Optional<int[]> found =
                    rows.stream().filter(row -> matches(instance, row)).findFirst();
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static boolean matches(Pcp instance, int[] row) {
        List<String> sides = sides(instance, row);
        return row.length > 0 && sides.get(0).equals(sides.get(1));
    }

    private static List<String> sides(Pcp instance, int[] row) {
        StringBuilder top = new StringBuilder();
        StringBuilder bottom = new StringBuilder();
        for (int pair : row) {
            IntStream.of(instance.pair(pair).top()).forEach(top::append);
            IntStream.of(instance.pair(pair).bottom()).forEach(bottom::append);
        }
        return List.of(top.toString(), bottom.toString());
    }
}
