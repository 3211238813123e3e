package nerode.ide;

import static nerode.ide.Editor.assertDiagnostics;
import static nerode.ide.Editor.choose;
import static nerode.ide.Editor.complaints;
import static nerode.ide.Editor.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.theory.Budget;
import org.junit.jupiter.api.Test;

class GrammarDiagnosticsTest {
    @Test
    void symbolLostWithItsOnlyRuleIsUseless() {
        assertDiagnostics("""
                  S -> AB | a
                  A -> b
                //^ useless-symbol
                  B -> bB
                //^ nongenerating-symbol
                  C -> c
                //^ unreachable-symbol
                """);
    }

    @Test
    void leftRecursionIsShownByADerivation() {
        assertEquals(
                "S is left-recursive, indirectly: S ⇒ Aa ⇒ Sba. A top-down parser would loop here.",
                problem("left-recursion", "S -> Aa | c\nA -> Sb").message());
        assertEquals(
                "S is left-recursive behind a nullable prefix: S ⇒ ASb ⇒ Sb. A top-down parser would loop here.",
                problem("left-recursion", "S -> ASb | c\nA -> a | ε").message());
    }

    @Test
    void ambiguityComesWithAWordAndBothDerivations() {
        Problem problem = problem("ambiguous", "S -> A | B\nA -> a\nB -> a");
        assertEquals("\"a\" can be read as [S [A a]] or as [S [B a]].", problem.message());
        assertEquals(Optional.of(List.of("a")), problem.witness());
        assertEquals(
                List.of("S ⇒ A ⇒ a", "S ⇒ B ⇒ a"),
                problem.related().stream().map(Problem.Related::message).toList());
    }

    @Test
    void aSearchThatRunsOutSaysSo() {
        Document document = Editor.open("S -> A | B\nA -> aaaaaaaA | aaaaaaa\nB -> aaaaaaaaaaaB | aaaaaaaaaaa");
        assertEquals(
                List.of(Code.AMBIGUITY_UNKNOWN),
                Diagnostics.all(document, section -> true, Budget.ofSteps(50)).stream()
                        .map(each -> each.problem().code())
                        .toList());
    }

    @Test
    void anUndefinedSymbolBringsOnNothingElse() {
        assertEquals(List.of("undefined-symbol"), complaints("S -> aA\nB -> b\ncheck accepts ab"));
    }

    @Test
    void removingASymbolTouchesOnlyItsRules() {
        assertEquals(
                "terminals b\nS -> a | C\nC   ->   c  // as it was\n",
                choose("Remove B and", "S -> aB | a | C\n‸B -> bB\nC   ->   c  // as it was\n"));
    }

    @Test
    void everyKindOfCycleHasAFix() {
        assertEquals("S -> a", choose("Remove S → S", "S -> ‸S | a"));
        assertFalse(complaints(choose("Remove unit rules", "S -> ‸A | a\nA -> S | b"))
                .contains("cycle"));
        assertFalse(complaints(choose("Remove ε-rules and unit rules", "S -> ‸SS | a | ε"))
                .contains("cycle"));
    }

    @Test
    void aRepeatedAlternativeIsRemoved() {
        assertEquals("S -> aS | b", choose("Remove what", "S -> aS | b | ‸aS"));
    }

    @Test
    void aUselessSymbolIsNotExplainedByItself() {
        assertEquals(
                "A is in no derivation of a word. It is reached only through rules such as C → AB, where B derives no word.",
                problem("useless-symbol", "S -> a | C\nA -> aA | b\nC -> AB\nB -> bB")
                        .message());
    }
}
