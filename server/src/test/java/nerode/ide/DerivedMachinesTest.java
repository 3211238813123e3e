package nerode.ide;

import static nerode.ide.ConversionPropertiesTest.text;
import static nerode.ide.Editor.convert;
import static nerode.ide.Editor.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dk.brics.automaton.Automaton;
import java.util.List;
import java.util.Map;
import nerode.ide.cache.CachedBlock;
import nerode.ide.language.Language;
import nerode.notation.Block;
import nerode.notation.line.Characters;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Pushdowns;
import nerode.theory.Budget;
import nerode.theory.grammar.BruteForce;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.RandomGrammars;
import nerode.theory.pushdown.BruteRuns;
import nerode.theory.pushdown.Pda;
import nerode.theory.pushdown.PdaMove;
import nerode.theory.regular.Machines;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Oracles;
import nerode.theory.regular.Words;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The constructions that are written out from a {@code let}, and the pushdown machine of a grammar, from text to text. */
class DerivedMachinesTest {
    private static final String A_N_B_N = """
            dpda P
              start p
              final f
              bottom Z
              p -> p : a, ε / a
              p -> q : b, a / ε
              q -> q : b, a / ε
              q -> f : ε, Z / Z
            nfa N
              start x
              final y
              x -> x : a, b, c
              x -> y : b
            """;

    @Provide
    Arbitrary<Nfa> machines() {
        return Arbitraries.oneOf(Machines.nfas(), Machines.dfas())
                .filter(nfa -> nfa.starts().length > 0 && nfa.stateCount() <= 4);
    }

    private static Block last(String text) {
        List<Section> blocks = Editor.open(text).blocks();
        return blocks.get(blocks.size() - 1).block();
    }

    @Property(seed = "78", tries = 30)
    void aRegularLetIsWrittenOutAsItsWorkingEnds(@ForAll("machines") Nfa left, @ForAll("machines") Nfa right) {
        Automaton a = Oracles.brics(left);
        Automaton b = Oracles.brics(right);
        Map<String, Automaton> calls = Map.of(
                "union(A, B)", a.union(b),
                "intersect(A, B, A)", a.intersection(b),
                "difference(A, complement(B))",
                        a.minus(Oracles.everything(right.alphabet()).minus(b)),
                "concat(star(A), B, /a/)", a.repeat().concatenate(b).concatenate(Automaton.makeChar('a')));
        String machines = text("nfa", left).replace("nfa M", "nfa A") + "\n"
                + text("nfa", right).replace("nfa M", "nfa B");
        calls.forEach((call, meant) -> {
            for (String target : List.of("dfa", "nfa", "minimal")) {
                String text = machines + "\nlet L = " + call;
                Block result = last(convert(target, text));
                Oracles.assertLanguage(
                        meant, ((Machine) result.definition().orElseThrow().model()).graph());
                Document document = Editor.open(text);
                String working = Worksheet.find(document, document.blocks().get(2), target, Editor.budget())
                        .orElseThrow()
                        .write(Editor.budget())
                        .withoutDiagrams()
                        .markdown();
                assertTrue(working.endsWith(result.source().text().strip() + "\n```"), working);
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            complement(P)                  | dpda
            complement(complement(P))      | dpda
            intersect(P, /(aa)*b*/)        | dpda
            intersect(N, P)                | pda
            complement(intersect(P, N))    | dpda
            difference(P, N)               | dpda
            difference(/c*a*b*/, P)        | dpda
            """)
    void aPushdownLetIsAMachineWithTheWordsOfItsArguments(String call, String kind) {
        String text = A_N_B_N + "let L = " + call;
        Document document = Editor.open(text);
        Language asked = document.languageOf(document.blocks().get(2)).orElseThrow();
        assertEquals(kind, last(convert("pda", text)).kind().keyword());
        for (String target : List.of("pda", "grammar")) {
            Language built =
                    new CachedBlock(last(convert(target, text))).language().orElseThrow();
            for (String word : Words.upTo(4, asked.alphabet())) {
                assertEquals(
                        asked.answer(Characters.split(word), Budget.unlimited()),
                        built.answer(Characters.split(word), Budget.unlimited()),
                        word);
            }
        }
    }

    @Test
    void aFiniteMachineKeepsItsKindOfChoice() {
        assertEquals(
                Kind.DPDA,
                model(convert("pda", "dfa M\nstart p\nfinal p\np -> p : a")).kind());
        assertEquals(
                Kind.PDA,
                model(convert("pda", "nfa M\nstart p\nfinal p\np -> p : a")).kind());
    }

    @Property(seed = "79", tries = 60)
    void theMachineOfAGreibachFormReadsASymbolWithEachMove(@ForAll(supplier = RandomGrammars.class) Cfg cfg) {
        Pda pda = Pushdowns.numbered((Machine) model(convert("pda-gnf", text(cfg))));
        assertEquals(BruteForce.words(cfg, 3), new BruteRuns(pda, 3, 3).words());
        assertTrue(pda.moves().stream()
                        .filter(move -> move.read() == PdaMove.EPSILON)
                        .count()
                <= 1);
    }
}
