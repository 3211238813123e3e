package nerode.theory.phrase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Grouped;
import nerode.theory.LimitReached;
import nerode.theory.Names;
import nerode.theory.grammar.Grammars;
import nerode.theory.tape.PlainSimulator;
import nerode.theory.tape.RandomTapeMachines;
import nerode.theory.tape.RunResult;
import nerode.theory.tape.TapeMachine;
import nerode.theory.tape.TapeMachines;
import nerode.theory.tape.TapeRun;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConversionsTest {
    private static final UnaryOperator<String> AS_IS = UnaryOperator.identity();
    private static final long AMPLE = 3_000_000;

    private static Optional<Boolean> derives(PhraseGrammar grammar, int[] word, long steps) {
        Membership answer = Membership.of(grammar, word, Budget.ofSteps(steps));
        return answer instanceof Membership.Unknown
                ? Optional.empty()
                : Optional.of(answer instanceof Membership.Derived);
    }

    private static Optional<Boolean> accepts(TapeMachine machine, int[] word, long steps) {
        RunResult outcome = TapeRun.of(machine, word, Budget.ofSteps(steps)).outcome();
        return outcome instanceof RunResult.Unknown
                ? Optional.empty()
                : Optional.of(outcome instanceof RunResult.Accepted);
    }

    private static void assertBothSettleAlike(TapeMachine machine, PhraseGrammar grammar, int length) {
        assertEquals(machine.inputAlphabet(), grammar.terminals());
        for (int[] word : TapeMachines.wordsUpTo(grammar.terminals(), length)) {
            assertEquals(
                    accepts(machine, word, AMPLE).orElseThrow(),
                    derives(grammar, word, AMPLE).orElseThrow(),
                    PhraseGrammars.spell(grammar.terminals(), word));
        }
    }

    @Property(seed = "57", tries = 150)
    void aMachinesGrammarHasItsLanguage(@ForAll(supplier = RandomTapeMachines.class) TapeMachine machine) {
        PhraseGrammar grammar =
                Conversions.toGrammar(machine, AS_IS, Budget.unlimited()).result();
        assertTrue(!machine.isLinearBounded()
                || Hierarchy.firstNotOfType(grammar, 1).isEmpty());
        for (int[] word : TapeMachines.wordsUpTo(machine.inputAlphabet(), machine.isLinearBounded() ? 3 : 2)) {
            Optional<Boolean> expected = new PlainSimulator(machine).accepts(word, 40);
            if (expected.isPresent()) {
                assertEquals(expected, derives(grammar, word, AMPLE));
            }
        }
    }

    @Property(seed = "58", tries = 200)
    void aGrammarsMachinesHaveItsLanguage(@ForAll(supplier = RandomPhraseGrammars.class) PhraseGrammar grammar) {
        Set<String> forms = PhraseGrammars.formsUpTo(grammar, 4);
        TapeMachine machine =
                Conversions.toTuringMachine(grammar, AS_IS, Budget.unlimited()).result();
        Optional<TapeMachine> lba =
                Conversions.toLba(grammar, AS_IS, Budget.unlimited()).map(Grouped::result);
        assertEquals(Hierarchy.firstNotOfType(grammar, 1).isEmpty(), lba.isPresent());
        for (int[] word : TapeMachines.wordsUpTo(grammar.terminals(), 3)) {
            boolean found = forms.contains(PhraseGrammars.spell(grammar.terminals(), word));
            if (lba.isPresent()) {
                assertEquals(0, lba.get().markerViolations().length);
                assertEquals(Optional.of(found), accepts(lba.get(), word, AMPLE));
                assertEquals(Optional.of(found), accepts(machine, word, AMPLE));
            } else {
                Optional<Boolean> accepted = accepts(machine, word, 5_000);
                assertFalse(found && accepted.equals(Optional.of(false)));
                if (accepted.orElse(false)) {
                    assertEquals(accepted, derives(grammar, word, AMPLE));
                }
            }
        }
    }

    @Test
    void textbookMachinesAndTheirGrammarsSettleEveryShortWord() {
        for (TapeMachine.Builder builder : List.of(
                TapeMachines.read("ab", TapeMachines.AN_BN),
                TapeMachines.read("ab", TapeMachines.AN_BN_ON_TWO_TAPES),
                TapeMachines.read("abc", TapeMachines.AN_BN_CN_BOUNDED).linearBounded())) {
            TapeMachine machine = builder.build();
            PhraseGrammar grammar =
                    Conversions.toGrammar(machine, AS_IS, Budget.unlimited()).result();
            assertBothSettleAlike(machine, grammar, machine.isLinearBounded() ? 3 : 5);
            for (int[] word : WordList.first(grammar, 2, Budget.ofSteps(AMPLE)).words()) {
                assertEquals(Optional.of(true), accepts(machine, word, AMPLE));
            }
        }
    }

    @Test
    void textbookGrammarsAndTheirMachinesSettleEveryShortWord() {
        for (String text : List.of(
                PhraseGrammars.AN_BN_CN,
                PhraseGrammars.AN_BN_CN_ERASING,
                PhraseGrammars.COPIES,
                PhraseGrammars.POWERS_OF_TWO)) {
            PhraseGrammar grammar = PhraseGrammars.read(text);
            int length = 9 / grammar.terminals().size();
            assertBothSettleAlike(
                    Conversions.toTuringMachine(grammar, AS_IS, Budget.unlimited())
                            .result(),
                    grammar,
                    length);
            Conversions.toLba(grammar, AS_IS, Budget.unlimited())
                    .map(Grouped::result)
                    .ifPresent(lba -> assertBothSettleAlike(lba, grammar, 6));
        }
    }

    @Test
    void aContextFreeGrammarConvertsToo() {
        PhraseGrammar grammar = PhraseGrammar.of(Grammars.read("S -> a S b |"));
        assertBothSettleAlike(
                Conversions.toTuringMachine(grammar, AS_IS, Budget.unlimited()).result(), grammar, 4);
    }

    @Test
    void namesStayApartWhenPartsCollapse() {
        TapeMachine machine = TapeMachines.read("ab", TapeMachines.AN_BN).build();
        PhraseGrammar grammar =
                Conversions.toGrammar(machine, part -> "x", Budget.unlimited()).result();
        assertBothSettleAlike(machine, grammar, 4);
        assertTrue(grammar.nonterminals().all().stream().allMatch(name -> name.matches("[A-Z]_\\d+|\\[x(,\\w+)*]")));
    }

    @Test
    void newSymbolsAvoidTheTerminals() {
        PhraseRule all = new PhraseRule(new int[] {0}, new int[] {~0, ~1, ~2});
        PhraseGrammar grammar =
                new PhraseGrammar(new Names(List.of("S")), Alphabet.of("S_1", "[S]", "_"), 0, List.of(all));
        TapeMachine lba = Conversions.toLba(grammar, AS_IS, Budget.unlimited())
                .map(Grouped::result)
                .orElseThrow();
        assertEquals("blank_1", lba.tapeAlphabet().name(lba.blank()));
        assertBothSettleAlike(lba, grammar, 3);
        PhraseGrammar back =
                Conversions.toGrammar(lba, AS_IS, Budget.unlimited()).result();
        assertTrue(back.nonterminals().all().stream().noneMatch(grammar.terminals()::contains));
        assertInstanceOf(Membership.Derived.class, Membership.of(back, new int[] {0, 1, 2}, Budget.ofSteps(AMPLE)));
    }

    @Test
    void aMarkerAmongTheTerminalsLeavesNoLba() {
        assertEquals(
                Optional.empty(),
                Conversions.toLba(PhraseGrammars.read("S>a<"), AS_IS, Budget.unlimited())
                        .map(Grouped::result));
    }

    @Test
    void aConversionStopsWithItsBudget() {
        TapeMachine machine = TapeMachines.read("ab", TapeMachines.AN_BN).build();
        assertThrows(LimitReached.class, () -> Conversions.toGrammar(machine, AS_IS, Budget.ofSteps(50)));
    }

    @Test
    void aBudgetThatEndsOnTheEmptyWordIsNotTakenForALimit() {
        TapeMachine lba =
                TapeMachines.read("a", "s >>L p; p <<R f").linearBounded().build();
        assertTrue(assertThrows(LimitReached.class, () -> Conversions.toGrammar(lba, AS_IS, Budget.ofSteps(0)))
                .isOfBudget());
    }
}
