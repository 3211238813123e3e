package nerode.ide;

import static nerode.ide.Editor.actions;
import static nerode.ide.Editor.assertDiagnostics;
import static nerode.ide.Editor.choose;
import static nerode.ide.Editor.complaints;
import static nerode.ide.Editor.convert;
import static nerode.ide.Editor.hover;
import static nerode.ide.Editor.problem;
import static nerode.ide.Editor.problems;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import nerode.notation.line.Characters;
import nerode.problem.Problem;
import nerode.text.Span;
import nerode.theory.Budget;
import org.junit.jupiter.api.Test;

class ContextFreeTest {
    private static final String COUNTER = """
            dpda M
            start p
            final p f
            bottom Z
            p -> q : a, Z / AZ
            q -> q : a, A / AA
            q -> r : b, A / ε
            r -> r : b, A / ε
            r -> f : ε, Z / Z
            """;

    @Test
    void aFailedParsingClassStandsOnTheRulesThatConflict() {
        assertDiagnostics("""
                  S -> b | aS | ac
                //         ^^ check-failed
                  check is ll1
                """);
        assertEquals(
                "test is not LL(1): before a, a parser could predict S → aS or S → ac.",
                problem("check-failed", "S -> b | aS | ac\ncheck is ll1").message());
    }

    @Test
    void inlineAndExtractWorkAtTheCursor() {
        assertEquals("S -> ab | cb | A\nA -> a | c\n", choose("Inline A here", "S -> ‸Ab | A\nA -> a | c\n"));
        assertEquals("S -> ab | cb\n", choose("Inline A everywhere", "S -> Ab\n‸A -> a | c\n"));
        Document document = Editor.open("S -> aSbc | d\n");
        Action extract = Actions.at(document, new Span(7, 9), Editor.budget()).stream()
                .filter(action -> action.kind().equals("refactor.extract"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                "S -> aSX1 | d\nX1 -> bc\n",
                document.source().with(extract.edits(Editor.budget())).text());
    }

    @Test
    void leftRecursionHasTheBooksFix() {
        assertEquals("E -> aE'\nE' -> +aE' | ε\n", choose("Remove left recursion", "E -> ‸E+a | a\n"));
    }

    @Test
    void aWordsHoverHasItsRightmostDerivationAndItsPumping() {
        String text = hover("S -> AB\nA -> aA | a\nB -> b\ncheck accepts ‸aab");
        assertTrue(text.contains("The rightmost:\n  S ⇒ AB ⇒ Ab ⇒ aAb ⇒ aab\n"), text);
        assertTrue(text.contains("Pumping: u = ε, v = a, w = a, x = ε, y = b."), text);
    }

    @Test
    void inclusionInARegularLanguageIsExactAndOtherComparisonsSayHowFarTheyGot() {
        assertEquals(
                Optional.of(Characters.split("a".repeat(30) + "b".repeat(30))),
                problem("check-failed", "S -> aSb | ε\ncheck disjoint /a^{30}a*b*/")
                        .witness());
        assertTrue(problem("check-undecided", "S -> aSb | ε\ncheck /ε/ <= test\ncheck test disjoint concat(test, /c/)")
                .message()
                .contains("length"));
    }

    @Test
    void inclusionInAContextFreeLanguageIsProved() {
        assertDiagnostics("""
            grammar Nested
            S -> aSb | ε
            check <= Balanced
            check /(ab)*/ <= Balanced

            grammar Balanced
            S -> SaSb | ε
            """);
    }

    @Test
    void anIntersectionOfTwoGrammarsAnswersWordsAndSaysWhyItIsNotBuilt() {
        String text = """
            grammar A
            S -> XC
            X -> aXb | ε
            C -> cC | ε
            grammar B
            S -> AY
            A -> aA | ε
            Y -> bYc | ε
            ‸let L = intersect(A, B)
            check accepts aabbcc
            check rejects aabbc
            """;
        assertEquals(List.of(), problems(text));
        assertEquals(List.of(), actions(text));
        assertTrue(hover(text).contains("Context-free languages are not closed under intersection."));
    }

    @Test
    void pushdownDiagnosticsFollowTheStack() {
        assertDiagnostics("""
                  dpda M
                    start p
                    final f g
                    //      ^ unreachable-state
                    bottom Z
                    p -> f : a, Z / Z
                    p -> f : a, Z A / ε
                    //       ^^^^^^^^^^ nondeterministic
                    //       ^^^^^^^^^^ unusable-move
                    p -> d : b, Z / Z
                    d -> g : b, A / ε
                  //^ dead-state
                    //       ^^^^^^^^ unusable-move
                """);
    }

    @Test
    void aMissingBottomHasAFix() {
        assertEquals(
                "pda M\nstart p\nfinal p\nbottom Z\np -> p : a, A / AA; a, Z / AZ\n",
                choose("Add bottom Z", "‸pda M\nstart p\nfinal p\np -> p : a, A / AA; a, Z / AZ\n"));
    }

    @Test
    void aRunIsShownAsInstantaneousDescriptions() {
        assertTrue(hover(COUNTER + "check accepts ‸ab")
                .endsWith("    (p, ab, Z)\n  ⊢ (q, b, AZ)\n  ⊢ (r, ε, Z)\n  ⊢ (f, ε, Z)\n"));
    }

    @Test
    void aDpdaStaysOneExactlyWhereItsLanguageIsPrefixFree() {
        assertEquals(
                "M has both \"ab\" and its prefix ε.",
                problem("check-failed", COUNTER + "check is prefix-free").message());
        assertTrue(choose("Accept by empty stack (no longer deterministic)", "‸" + COUNTER)
                .startsWith("pda M"));
        assertTrue(
                convert("empty-stack", COUNTER.replace("final p f", "final f")).startsWith("dpda M"));
    }

    @Test
    void operatorsAreNamedAndRepairedIntoLayers() {
        String text = "E -> ‸E+E | E*E | a\n";
        List<String> causes = problems(text).stream()
                .map(Problem::message)
                .filter(message -> message.contains("left open"))
                .toList();
        assertEquals(3, causes.size());
        assertTrue(
                causes.stream().anyMatch(message -> message.contains("the precedence between + and *")),
                causes::toString);
        assertEquals(
                List.of(),
                complaints(choose("Rewrite E so that * binds tighter than +", text)
                        + "check is unambiguous\ncheck == /a((\"+\"|\"*\")a)*/"));
    }

    @Test
    void theDanglingElseIsNamedAndRepaired() {
        String text = "S -> ‸iS | iSeS | a\n";
        assertTrue(problem("ambiguous", text).message().contains("a dangling else"));
        assertEquals(List.of(), complaints(choose("Rewrite S", text) + "check is unambiguous\ncheck accepts iiaea"));
    }

    @Test
    void aLongerSearchReplacesAnUnknownVerdict() {
        Document document = Editor.open("S -> aSa | bSb | ε\ncheck is unambiguous");
        assertEquals(
                2,
                Diagnostics.all(document, section -> true, Budget.ofSteps(20)).size());
        assertTrue(Actions.searchableAt(document, Span.at(2), Editor.budget()).isPresent());
        Diagnostics.searchLonger(document.blocks().get(0), Editor.budget());
        assertEquals(List.of(), Editor.diagnostics(document));
    }
}
