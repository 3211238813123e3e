package nerode.theory.expression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.regular.LinearGrammars.Side;
import nerode.theory.regular.MachineProperties;
import nerode.theory.regular.Machines;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Oracles;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateEliminationTest extends MachineProperties {
    private static final Nfa ARDEN = Machines.of("0a0 0b1 1b1 1a2 2a0 2b1", 0);

    private Regex plainest(Nfa nfa) {
        return StateElimination.plainest(nfa, budget).expression();
    }

    private Regex eliminated(Nfa nfa) {
        return StateElimination.expression(Gnfa.of(nfa), new int[0], budget);
    }

    private static int[] someOrder(Nfa nfa, Random random) {
        List<Integer> states =
                new ArrayList<>(IntStream.range(0, nfa.stateCount()).boxed().toList());
        Collections.shuffle(states, random);
        return states.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Each step keeps the language and names an identity, and the last is the result. */
    private void assertExplained(Simplification simplification) {
        Automaton meant = Expressions.brics(simplification.written());
        List<Simplification.Step> steps = simplification.steps(budget);
        for (Simplification.Step step : steps) {
            assertFalse(step.identities().isEmpty(), simplification.written().toString());
            Oracles.assertEqualLanguages(meant, Expressions.brics(step.expression()));
        }
        Oracles.assertEqualLanguages(meant, Expressions.brics(simplification.result()));
        if (!steps.isEmpty()) {
            assertEquals(simplification.result(), steps.get(steps.size() - 1).expression());
        }
    }

    @Provide
    Arbitrary<Regex> regexes() {
        return Expressions.regexes();
    }

    @Property(seed = "1", tries = 200)
    void theExpressionHasTheMachinesLanguage(@ForAll("machines") Nfa nfa) {
        Regex regex = plainest(nfa);
        Oracles.assertLanguage(Expressions.brics(regex), nfa);
        Regex worked = eliminated(nfa);
        assertTrue(Expressions.show(regex).length() <= Expressions.show(worked).length());
    }

    /** Thompson's machines lead to the nested stars and ε's that the identities are for. */
    @Property(seed = "2")
    void theIdentitiesKeepTheLanguage(@ForAll("regexes") Regex regex) {
        Regex again = eliminated(Thompson.machine(regex, budget));
        Oracles.assertEqualLanguages(Expressions.brics(regex), Expressions.brics(again));
    }

    @Property(seed = "5", tries = 200)
    void eachSimplificationIsAChainOfEqualExpressions(@ForAll("regexes") Regex regex) {
        assertExplained(Simplification.of(regex, budget));
    }

    @Property(seed = "3", tries = 60)
    void eachRemovalInAnyOrderLeavesAMachineForTheLanguage(@ForAll("nfas") Nfa nfa, @ForAll Random random) {
        int[] order = someOrder(nfa, random);
        int start = nfa.stateCount();
        Map<List<Integer>, Regex> labels = new HashMap<>();
        List<Integer> removed = new ArrayList<>();
        Regex result = StateElimination.expression(
                Gnfa.of(nfa),
                order,
                new StateElimination.Listener() {
                    @Override
                    public void began(List<Label> edges) {
                        for (Label edge : edges) {
                            assertExplained(edge.reads());
                            labels.put(
                                    List.of(edge.from(), edge.to()),
                                    edge.reads().result());
                        }
                        List<Gnfa.Edge> all = new ArrayList<>();
                        labels.forEach((ends, label) -> all.add(new Gnfa.Edge(ends.get(0), ends.get(1), label)));
                        Gnfa left = new Gnfa(nfa.alphabet(), start + 2, new int[] {start}, new int[] {start + 1}, all);
                        Oracles.assertSameLanguage(nfa, new SpelledOut(left, budget).machine());
                    }

                    @Override
                    public void removed(int state, List<Label> changed) {
                        removed.add(state);
                        labels.keySet().removeIf(ends -> ends.contains(state));
                        began(changed);
                    }
                },
                budget);
        assertEquals(Arrays.stream(order).filter(removed::contains).boxed().toList(), removed);
        assertEquals(StateElimination.expression(Gnfa.of(nfa), order, budget), result);
        Oracles.assertLanguage(Expressions.brics(result), nfa);
    }

    @Property(seed = "4", tries = 60)
    void everyEquationOfArdensMethodIsTrue(@ForAll("nfas") Nfa nfa, @ForAll Side side, @ForAll Random random) {
        boolean left = side == Side.LEFT;
        IntFunction<Automaton> meaning = unknown -> Oracles.brics(
                unknown == Arden.NO_STATE
                        ? nfa
                        : Machines.withEnds(
                                nfa,
                                left ? nfa.starts() : new int[] {unknown},
                                left ? new int[] {unknown} : nfa.finals()));
        List<Arden.Change> changes = new ArrayList<>();
        Regex result = Arden.solve(
                Gnfa.of(nfa),
                side,
                someOrder(nfa, random),
                new Arden.Listener() {
                    @Override
                    public void began(List<Arden.Change> equations) {
                        changes.addAll(equations);
                    }

                    @Override
                    public void removed(Arden.Change solved, List<Arden.Change> substituted) {
                        assertFalse(solved.after()
                                .coefficients()
                                .containsKey(solved.after().unknown()));
                        changes.add(solved);
                        changes.addAll(substituted);
                    }
                },
                budget);
        for (Arden.Change change : changes) {
            change.changed().values().forEach(this::assertExplained);
            Automaton sum = change.after().coefficients().entrySet().stream()
                    .map(term -> {
                        Automaton coefficient = Expressions.brics(term.getValue());
                        if (term.getKey() == Arden.NO_STATE) {
                            return coefficient;
                        }
                        Automaton unknown = meaning.apply(term.getKey());
                        return left ? unknown.concatenate(coefficient) : coefficient.concatenate(unknown);
                    })
                    .reduce(Automaton.makeEmpty(), Automaton::union);
            Oracles.assertEqualLanguages(meaning.apply(change.after().unknown()), sum);
        }
        Oracles.assertLanguage(Expressions.brics(result), nfa);
    }

    @Property(seed = "6", tries = 30)
    void eachOfKleenesEntriesHasThePathsThroughTheFirstStates(@ForAll("nfas") Nfa nfa, @ForAll Random random) {
        int[] order = someOrder(nfa, random);
        Simplification result = Kleene.solve(
                Gnfa.of(nfa),
                order,
                (k, entries) -> entries.forEach(entry -> Oracles.assertLanguage(
                        Expressions.brics(entry.reads().result()),
                        paths(
                                nfa,
                                order[entry.from()],
                                order[entry.to()],
                                Arrays.stream(order, 0, k).boxed().toList()))),
                budget);
        Oracles.assertLanguage(Expressions.brics(result.result()), nfa);
    }

    /** The two ends are copies, so that only the inner states can be passed. */
    private static Nfa paths(Nfa nfa, int first, int last, List<Integer> inner) {
        int start = nfa.stateCount();
        Nfa.Builder paths = new Nfa.Builder(nfa.alphabet(), start + 2);
        paths.addStart(start);
        paths.addFinal(start + 1);
        paths.addFinal(first == last ? start : start + 1);
        nfa.forEachMove((from, symbol, to) -> {
            for (int source : new int[] {inner.contains(from) ? from : -1, from == first ? start : -1}) {
                for (int target : new int[] {inner.contains(to) ? to : -1, to == last ? start + 1 : -1}) {
                    if (source >= 0 && target >= 0) {
                        paths.addMove(source, symbol, target);
                    }
                }
            }
        });
        return paths.build();
    }

    @Test
    void ardensExampleComesOutAsInTheBooks() {
        assertEquals(
                "(a+b(b+ab)*aa)*",
                Expressions.show(Arden.solve(Gnfa.of(ARDEN), Side.LEFT, new int[0], Arden.Listener.NONE, budget)));
        assertEquals("(a+b(b+ab)*aa)*", Expressions.show(eliminated(ARDEN)));
    }

    @Test
    void anotherFormOfArdensExampleIsPlainerStill() {
        Regex plainer = plainest(ARDEN);
        assertEquals("ε+a+(a+b)*aa", Expressions.show(plainer));
        Oracles.assertLanguage(Expressions.brics(plainer), ARDEN);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            ends in 01          | 001 010 101 112 201 210             | 2   | (0+1)*01
            ends in abb         | 0a1 0b0 1a1 1b2 2a1 2b3 3a1 3b0     | 3   | (a+b)*abb
            even number of a's  | 0a1 0b0 1a0 1b1                     | 0   | (b+ab*a)*
            divisible by 3      | 000 011 102 110 201 212             | 0   | (0+1(01*0)*1)*
            contains aba        | 0a1 0b0 1a1 1b2 2a3 2b0 3a3 3b3     | 3   | (a+b)*aba(a+b)*
            no two 1's together | 000 011 100                         | 0 1 | (0+10)*(ε+1)
            a's, b's, c's       | 0a0 0ε1 1b1 1ε2 2c2                 | 2   | a*b*c*
            second from the end | 0a1 0b0 1a2 1b3 2a2 2b3 3a1 3b0     | 2 3 | (a+b)*a(a+b)
            both counts even    | 0a1 1a0 2a3 3a2 0b2 2b0 1b3 3b1     | 0   | (aa+bb+(ab+ba)(aa+bb)*(ab+ba))*
            nothing             | 1a0                                 | 1   | ∅
            """)
    void textbookMachinesComeOutAsATeacherWritesThem(String name, String moves, String finals, String expected) {
        Nfa nfa = Machines.of(
                moves,
                Pattern.compile(" ")
                        .splitAsStream(finals)
                        .mapToInt(Integer::parseInt)
                        .toArray());
        assertEquals(expected, Expressions.show(plainest(nfa)), name);
    }

    @Test
    void aLongChainIsOneFlatWord() {
        Regex word = StateElimination.plainest(Machines.chain(100_000, 0), Budget.ofSteps(10_000_000))
                .expression();
        assertEquals(Collections.nCopies(100_000, new Regex.Symbol("a")), word.operands());
    }

    @Test
    void anExpressionThatOutgrowsItsLimitIsRefused() {
        Nfa tangle = Minimization.complete(Machines.nthFromTheEnd(9), budget).machine();
        LimitReached stop = assertThrows(LimitReached.class, () -> plainest(tangle));
        assertTrue(stop.limit().startsWith("the limit of"), stop.limit());
    }
}
