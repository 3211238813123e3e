package nerode.theory.pushdown;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.language.AddedNames;
import nerode.theory.Budget;
import nerode.theory.Names;
import nerode.theory.grammar.BruteForce;
import nerode.theory.regular.Machines;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Oracles;
import nerode.theory.regular.Words;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every stage of each construction, against runs that share no code with the product. */
class StackStagesTest {
    private static final StackNames NAMES = new StackNames(Object::toString, AddedNames.FRESH);

    /** Far more ε-moves than any machine of this size makes and still ends. */
    private static final int MOST_STEPS = 400;

    private final Budget budget = Budget.unlimited();

    private static StackStage given(Pda pda) {
        return StackStage.given(
                pda,
                IntStream.range(0, pda.stateCount())
                        .mapToObj(state -> "q" + state)
                        .toList());
    }

    private Pda deterministic(Random random) {
        return Stream.generate(() -> RandomPdas.next(random))
                .filter(pda -> Determinism.holds(pda, budget))
                .findFirst()
                .orElseThrow();
    }

    /** The one run of a deterministic machine. */
    private static boolean accepts(Pda pda, String text) {
        List<Integer> word = BruteForce.list(Words.read(pda.input(), text));
        Optional<BruteRuns.Configuration> now = Optional.of(BruteRuns.first(pda, pda.starts()[0]));
        for (int step = 0; step < MOST_STEPS && now.isPresent(); step++) {
            BruteRuns.Configuration from = now.get();
            if (from.read().equals(word) && BruteRuns.accepts(pda, from)) {
                return true;
            }
            now = pda.moves().stream()
                    .flatMap(move -> BruteRuns.after(from, move).stream())
                    .filter(next -> next.read().size() <= word.size()
                            && word.subList(0, next.read().size()).equals(next.read()))
                    .findFirst();
        }
        return false;
    }

    private boolean simulates(Pda pda, String word) {
        return new PdaSimulation(pda, Words.read(pda.input(), word), budget).accepts();
    }

    private static void assertGrouped(StackStage stage) {
        assertEquals(
                IntStream.range(0, stage.machine().moves().size()).boxed().toList(),
                stage.groups().stream()
                        .flatMap(group -> group.members().stream())
                        .sorted()
                        .toList());
    }

    @Property(seed = "71", tries = 400)
    void theComplementIsDeterministicAndAcceptsJustTheOtherWords(@ForAll Random random) {
        Pda pda = deterministic(random);
        List<StackStage> stages = DpdaComplement.stages(given(pda), pda.input(), NAMES, budget);
        List<String> words = Words.upTo(3, pda.input());
        List<String> accepted =
                words.stream().filter(word -> accepts(pda, word)).toList();
        for (StackStage stage : stages) {
            boolean last = stage.equals(given(pda).after(stages));
            assertTrue(Determinism.holds(stage.machine(), budget));
            assertGrouped(stage);
            words.forEach(word -> assertEquals(accepted.contains(word) != last, accepts(stage.machine(), word), word));
        }
    }

    @Property(seed = "72", tries = 300)
    void theStandardFormKeepsTheWordsAndDeterminism(@ForAll(supplier = RandomPdas.class) Pda pda) {
        List<StackStage> stages = StandardForm.stages(given(pda), NAMES, budget);
        boolean deterministic = Determinism.holds(pda, budget);
        for (StackStage stage : stages) {
            assertTrue(!deterministic || Determinism.holds(stage.machine(), budget));
            assertGrouped(stage);
            for (String word : Words.upTo(3, pda.input())) {
                assertEquals(
                        deterministic ? accepts(pda, word) : simulates(pda, word),
                        simulates(stage.machine(), word),
                        word);
            }
        }
        for (PdaMove move : given(pda).after(stages).machine().moves()) {
            List<Integer> push = BruteForce.list(move.push());
            assertEquals(1, move.popLength());
            assertTrue(push.isEmpty() || (push.size() <= 2 && push.get(push.size() - 1) == move.popped(0)));
        }
    }

    @Property(seed = "73", tries = 300)
    void theProductAcceptsTheWordsOfBoth(@ForAll(supplier = RandomPdas.class) Pda pda, @ForAll Random random) {
        Nfa nfa = random.nextBoolean() ? Machines.randomNfa(random) : Machines.randomDfa(random, 3, Machines.AB);
        Names states = new Names(
                IntStream.range(0, nfa.stateCount()).mapToObj(String::valueOf).toList());
        Pda product = FiniteControl.product(given(pda), nfa, states, false, NAMES, budget)
                .machine();
        Pda alone = FiniteControl.alone(nfa, states, NAMES, budget).machine();
        assertTrue(!Determinism.holds(pda, budget) || !nfa.isDeterministic() || Determinism.holds(product, budget));
        Automaton finite = Oracles.brics(nfa);
        for (String word : Words.upTo(3, product.input())) {
            assertEquals(
                    word.matches("[ab]*") && simulates(pda, word) && finite.run(word), simulates(product, word), word);
        }
        Words.upTo(3, nfa.alphabet()).forEach(word -> assertEquals(finite.run(word), simulates(alone, word), word));
    }
}
