package nerode.theory.parsing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.RandomGrammars;
import nerode.theory.grammar.Rewrites;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LrAnalysisTest {
    @Property(seed = "41", tries = 600)
    void verdictsAgreeWithTheCanonicalConstruction(@ForAll(supplier = RandomGrammars.class) Cfg grammar) {
        assertAgrees(grammar);
    }

    /** Random grammars are hardly ever LR(1) without being LALR(1); these often are. */
    @Property(seed = "42", tries = 400)
    void mergedStatesAreToldApart(@ForAll Random random) {
        Function<String, String> any = choices -> {
            String[] parts = choices.split(",", -1);
            return parts[random.nextInt(parts.length)];
        };
        String start = Stream.of("a A", "a B", "b A", "b B")
                .map(front -> front + " " + any.apply("c,d,e,N c,N d,N,ε"))
                .collect(Collectors.joining(" | ", "S -> ", ""));
        String body = any.apply("x,x y,x C,ε");
        assertAgrees(Grammars.read(start + "; A -> " + any.apply("D,D N,D | y A") + "; B -> " + any.apply("E,E | y B")
                + "; D -> " + body + "; E -> " + body + "; C -> z C | z; N -> ε | " + any.apply("n,c")));
    }

    @Test
    void aGrammarCanBeLr1WithoutBeingLalr() {
        LrAnalysis analysis = analysis(Grammars.read("S -> a A d | b B d | a B e | b A e; A -> c; B -> c"));
        LrConflict conflict = analysis.lalrConflicts().get(0);
        assertEquals(
                new LrConflict(LrConflict.Kind.REDUCE_REDUCE, conflict.state(), 4, 5, OptionalInt.of(3)), conflict);
        assertEquals(Optional.empty(), analysis.lr1Conflict(steps()));
    }

    @Test
    void conflictsNameTheirRulesAndLookahead() {
        LrConflict dangling = analysis(Grammars.read("S -> a S | a S b S | c"))
                .lr1Conflict(steps())
                .orElseThrow();
        assertEquals(new LrConflict(LrConflict.Kind.SHIFT_REDUCE, dangling.state(), 0, 1, OptionalInt.of(1)), dangling);
        LrConflict loop =
                analysis(Grammars.read("S -> a | S")).lr1Conflict(steps()).orElseThrow();
        assertEquals(new LrConflict(LrConflict.Kind.ACCEPT_REDUCE, loop.state(), 1, 1, OptionalInt.empty()), loop);
    }

    @Test
    void aLongChainOverALargeAlphabetTakesLinearSteps() {
        LrAnalysis analysis = analysis(Grammars.chain(30_000, "A# -> t# A@", "A# -> a"));
        assertEquals(60_004, analysis.stateCount());
        assertEquals(List.of(), analysis.lalrConflicts());
    }

    private static void assertAgrees(Cfg grammar) {
        CanonicalLr expected = new CanonicalLr(Rewrites.trim(grammar));
        LrAnalysis analysis = analysis(grammar);
        assertEquals(expected.isLalr(), analysis.lalrConflicts().isEmpty(), Grammars.show(grammar));
        assertEquals(expected.isLr1(), analysis.lr1Conflict(steps()).isEmpty(), Grammars.show(grammar));
    }

    private static LrAnalysis analysis(Cfg grammar) {
        return new LrAnalysis(new Facts(grammar), steps());
    }

    private static Budget steps() {
        return Budget.ofSteps(1_000_000);
    }
}
