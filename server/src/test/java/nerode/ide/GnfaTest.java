package nerode.ide;

import static nerode.ide.ConversionPropertiesTest.machine;
import static nerode.ide.ConversionPropertiesTest.text;
import static nerode.ide.Editor.assertDiagnostics;
import static nerode.ide.Editor.choose;
import static nerode.ide.Editor.complaints;
import static nerode.ide.Editor.convert;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import nerode.ide.navigation.Index;
import nerode.ide.rename.Rename;
import nerode.ide.rewrite.Refactors;
import nerode.notation.expression.RegexPrinter;
import nerode.notation.machine.Machine;
import nerode.problem.Fix;
import nerode.text.Span;
import nerode.theory.expression.Expressions;
import nerode.theory.expression.Regex;
import nerode.theory.regular.Machines;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Oracles;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GnfaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            start s; final f; s -> p : ab*a + b; p -> p : a, bb; p -> f : ε  @ (ab*a+b)(a+bb)*
            final q1; q1 = q1a + q3a + ε; q2 = q1b + q2b + q3b; q3 = q2a     @ (a+b(b+ab)*aa)*
            A = aA + bB + ε; B = bB + a                                      @ a*(ε+bb*a)
            final q2; q1 = q10 + ε; q2 = q11 + q2(0+1)                       @ 0*1(0+1)*
            final q₂; q₁ = q₁0 + λ; q₂ = (q₁ + q₂)1                          @ 0*11*
            S = 0F | 1S; F = a(F ∪ S) | eps                                  @ (1+0a*a)*0a*
            F = {B}; A = ε; B = Aa + Bb                                      @ ab*
            start B; A = aA + ε; B = bA                                      @ ba*
            final odd; even = odd a + ε; odd = even a                        @ a(aa)*
            final [p,q]; [p,q] = [p,q]a + b                                  @ ba*
            final q_1; (1) q_1 = q_1 a + \\varepsilon                        @ a*
            A = aB + "C"; B = ∅                                              @ C
            Final state: B; A = ε; B = Aa @ a
            X = (a+b)*c                                                      @ (a+b)*c
            """)
    void isReadAsTheBooksMeanIt(String lines, String expression) {
        String text = "gnfa M\n" + lines.replace("; ", "\n") + "\ncheck == /" + expression + "/\nallow dead-state";
        assertEquals(List.of(), complaints(text));
    }

    @Test
    void whatCannotBeALinearEquationIsAnError() {
        assertDiagnostics("""
                gnfa M
                  final q1
                  q1 = q1a + q3a + ε
                  //         ^^ syntax
                  q2 = q1a + bq2
                  //          ^^ syntax
                  q4 = (q1a)*
                  //    ^^ syntax
                  q1 = a
                //^^ syntax
                """);
        assertEquals(List.of("syntax"), complaints("gnfa M\nA = aB + ε"));
        assertEquals(List.of("syntax"), complaints("gnfa M\nstart p\nfinal p\np -> p : a\nA = aA"));
    }

    @Test
    void aNameThatCouldBeAShorterOneAndASymbolIsDoubted() {
        String text = "gnfa M\nfinal q10\nq1 = q1 0 + ε\nq10 = q1 1 + q101";
        assertEquals(List.of("unclear-notation"), complaints(text));
        assertEquals(List.of(), complaints(text.replace("q101", "q10 1")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "dfa M\ntable\n a\n-> p gnfa\n* q q\ngnfa q\n",
                "dfa M\ntable\n a b\n-> * p gnfa p\ngnfa p p\n",
                "S -> a |\n\ngnfa\n",
                "gnfa -> a gnfa | b\n",
                "pcp P\ngnfa / g\n"
            })
    void theKeywordTakesOverNoName(String text) {
        assertEquals(1, Editor.open(text).blocks().size());
        assertTrue(Editor.open(text).blocks().get(0).block().isWhole());
    }

    @Test
    void aHeaderDirectlyBelowAnotherBlockStartsItsOwn() {
        assertEquals(2, Editor.open("S -> a\ngnfa G\nA = a").blocks().size());
        assertEquals(
                2,
                Editor.open("dfa M\ntable\n a b\n-> * p p p\ngnfa G\nA = a")
                        .blocks()
                        .size());
    }

    @Test
    void aStepLeavesTheOtherLinesAsTheyAre() {
        assertEquals(
                "gnfa M\n  start s\n  final f\n  s->r:a  // kept\n  r -> f : d+bc*a // changed\n",
                choose(
                        "Eliminate this state",
                        "gnfa M\n  start s\n  final f\n  s->r:a  // kept\n  r -> ‸p : b\n  p -> p : c\n  p -> f : a\n  r -> f : d // changed\n"));
        assertEquals(
                "gnfa M\n  final q1\n  q1 = q1b*a + ε // goal\n",
                choose("Solve this equation", "gnfa M\n  final q1\n  q1 = q1a + q2a + ε // goal\n  q2 = q1b‸ + q2b\n"));
    }

    @Test
    void statesAndSymbolsAreRenamedInsideTerms() {
        String text = "gnfa M\nfinal q1\nq1 = q1ab + q2a + c\nq2 = q1b\n";
        BiFunction<String, String, String> renamed = (old, name) -> {
            Document document = Editor.open(text);
            return document.source()
                    .with(Rename.edits(new Index(document), text.lastIndexOf(old), name))
                    .text();
        };
        assertEquals(text.replace("q2", "r"), renamed.apply("q2", "r"));
        assertEquals(text.replace("b", "d"), renamed.apply("b", "d"));
    }

    /** Takes steps at random places until none is offered. */
    private static String solved(String start, String title, Automaton language, Random random) {
        String text = start;
        for (int steps = 0; ; steps++) {
            assertTrue(steps < 40, text);
            Oracles.assertLanguage(language, machine(convert("nfa", text)));
            Document document = Editor.open(text);
            Section block = document.blocks().get(0);
            List<Refactors.Offer> offers = IntStream.range(0, text.length())
                    .mapToObj(at -> Refactors.at(block.cached(), document.scope(), Span.at(at)))
                    .flatMap(List::stream)
                    .toList();
            if (offers.isEmpty()) {
                return text;
            }
            Fix step = offers.get(random.nextInt(offers.size())).fix();
            assertTrue(step.title().startsWith(title), step.title());
            text = document.source().with(step.edits().apply(Editor.budget())).text();
        }
    }

    @Provide
    Arbitrary<Nfa> nfas() {
        return Machines.nfas().filter(nfa -> nfa.starts().length > 0 && nfa.stateCount() <= 5);
    }

    @Property(seed = "75", tries = 40)
    void statesCanBeEliminatedInAnyOrder(@ForAll("nfas") Nfa nfa, @ForAll Random random) {
        String end = solved(convert("gnfa", text("nfa", nfa)), "Eliminate this state", Oracles.brics(nfa), random);
        assertTrue(((Machine) Editor.model(end)).moves().size() <= 1, end);
    }

    @Property(seed = "76", tries = 60)
    void equationsOfEitherSideCanBeSolvedInAnyOrder(
            @ForAll("nfas") Nfa nfa, @ForAll boolean left, @ForAll Random random) {
        StringBuilder right = new StringBuilder("gnfa M\nstart");
        Arrays.stream(nfa.starts()).forEach(start -> right.append(" q" + start));
        for (int state = 0; state < nfa.stateCount(); state++) {
            right.append("\nq" + state + " = " + (nfa.isFinal(state) ? "ε" : "∅"));
            for (int move = nfa.firstMove(state); move < nfa.endMove(state); move++) {
                int symbol = nfa.symbol(move);
                right.append(
                        " + " + (symbol == Nfa.EPSILON ? "" : nfa.alphabet().name(symbol)) + "q" + nfa.target(move));
            }
        }
        String equations = left ? convert("equations", text("nfa", nfa)) : right.toString();
        Oracles.assertLanguage(Oracles.brics(nfa), machine(convert("nfa", convert("regex-arden", equations))));
        String end = solved(equations, "Solve this equation", Oracles.brics(nfa), random);
        Oracles.assertLanguage(Oracles.brics(nfa), machine(convert("nfa", convert("edges", end))));
    }

    @Property(seed = "77", tries = 100)
    void aLabelIsAnyExpression(@ForAll long seed) {
        Regex label = Expressions.random(new Random(seed), 3);
        String text = "gnfa M\nstart p\nfinal p\np -> p : " + RegexPrinter.PLAIN.print(label);
        for (String target : List.of("nfa", "regex", "regex-kleene", "equations")) {
            Oracles.assertLanguage(Expressions.brics(label).repeat(), machine(convert("nfa", convert(target, text))));
        }
    }
}
