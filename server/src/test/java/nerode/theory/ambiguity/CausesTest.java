package nerode.theory.ambiguity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.Rule;
import org.junit.jupiter.api.Test;

class CausesTest {
    @Test
    void separateCausesGetSeparateWitnesses() {
        Cfg grammar = Grammars.read("E -> E + E | E * E | n");
        Cause.Operator plus = infix(grammar, 0);
        Cause.Operator times = infix(grammar, 1);
        List<Cause> causes = causes(grammar);
        assertEquals(new Cause.Associativity(times), causes.get(0));
        assertEquals(3, causes.size());
        assertTrue(causes.contains(new Cause.Associativity(plus)));
        assertTrue(causes.contains(new Cause.Precedence(plus, times))
                || causes.contains(new Cause.Precedence(times, plus)));
    }

    @Test
    void thereAreFiveAtMostAndTheShortestIsFirst() {
        List<AmbiguityWitness> witnesses = witnesses(Grammars.read("E -> E + E | E * E | E / E | E E | - E | n"));
        assertEquals(5, witnesses.size());
        assertEquals(3, witnesses.get(0).word().length);
        assertEquals(
                5,
                witnesses.stream()
                        .map(found -> List.of(found.firstRule(), found.secondRule()))
                        .distinct()
                        .count());
    }

    @Test
    void prefixAndPostfixOperatorsCompete() {
        Cause.Precedence precedence = assertInstanceOf(
                Cause.Precedence.class,
                causes(Grammars.read("E -> - E | E ! | n")).get(0));
        assertEquals(Cause.Fixity.PREFIX, precedence.earlier().fixity());
        assertEquals(Cause.Fixity.POSTFIX, precedence.later().fixity());
    }

    @Test
    void theDanglingElseIsKnownInBothItsForms() {
        Cfg twoRules = Grammars.read("S -> if S | if S else S | go");
        assertEquals(List.of(new Cause.DanglingElse(0, 1, Rule.terminal(0))), causes(twoRules));
        Cfg optional = Grammars.read("S -> I | go; I -> if S E; E -> else S | ε");
        assertEquals(List.of(new Cause.DanglingElse(2, 2, Rule.terminal(0))), causes(optional));
    }

    @Test
    void emptyWordsAndCyclesAreNamed() {
        assertEquals(List.of(new Cause.TwoWaysToEpsilon(1)), causes(Grammars.read("S -> b A; A -> B | ε; B -> ε")));
        assertEquals(List.of(new Cause.Cycle(0)), causes(Grammars.read("S -> A | a; A -> S")));
        assertEquals(List.of(), causes(Grammars.read("S -> A | B; A -> a; B -> a")));
    }

    @Test
    void theStretchIsWhereTheTreesPart() {
        AmbiguityWitness witness =
                witnesses(Grammars.read("S -> x x E y; E -> E + E | n")).get(0);
        assertEquals(List.of(2, 7), List.of(witness.from(), witness.to()));
    }

    @Test
    void aLongRandomWitnessIsShrunk() {
        Cfg grammar = Grammars.read("S -> a S | b S | c S | ( S ) S | E; E -> E + E | n");
        AmbiguityContext context = new AmbiguityContext(new Facts(grammar));
        int[] word = Grammars.word(grammar, "a b ( c a ( n ) b n + n + n + n + n ) c c n + n");
        AmbiguityWitness found = context.witness(word, Budget.unlimited()).orElseThrow();
        assertArrayEquals(
                Grammars.word(grammar, "n + n + n"),
                Witnesses.startingFrom(found, context, 5, Budget.ofSteps(100_000))
                        .get(0)
                        .word());
    }

    private static Cause.Operator infix(Cfg grammar, int rule) {
        return new Cause.Operator(
                rule, Cause.Fixity.INFIX, List.of(grammar.rule(rule).symbol(1)));
    }

    private static List<Cause> causes(Cfg grammar) {
        return witnesses(grammar).stream()
                .flatMap(witness -> witness.cause(grammar).stream())
                .toList();
    }

    private static List<AmbiguityWitness> witnesses(Cfg grammar) {
        return Ambiguity.decide(new Facts(grammar), Budget.ofSteps(500_000)).witnesses();
    }
}
