package nerode.ide;

import static nerode.ide.Editor.assertDiagnostics;
import static nerode.ide.Editor.choose;
import static nerode.ide.Editor.complaints;
import static nerode.ide.Editor.convert;
import static nerode.ide.Editor.hover;
import static nerode.ide.Editor.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import nerode.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BeyondTest {
    /** Counts in binary for ever on ε and on a, which no simple argument shows; accepts b. */
    private static final String COUNTS = """
            tm M
            alphabet a b
            start s
            final f
            s -> f : b -> S
            s -> c : _ -> S; a / _, S
            c -> c : 1 / 0, L
            c -> r : 0 / 1, R; _ / 1, R
            r -> r : 0, 1 -> R
            r -> c : _ -> L
            r -> f : b -> S
            """;

    @Test
    void tapeDiagnosticsFollowTheStateGraph() {
        assertDiagnostics("""
                  lba M
                    start p
                    final f
                    reject no
                    p -> f : a -> R
                    p -> no : b -> R
                    p -> d : < / a, R
                    //   ^ dead-state
                    //       ^^^^^^^^ marker-violation
                    f -> u : a -> R
                    //   ^ unreachable-state
                    //       ^^^^^^ unusable-move
                """);
    }

    @Test
    void aRunIsShownAndSoIsItsLoop() {
        String machine = "tm M\nstart p\nfinal f\np -> q : a / X, R\nq -> f : b -> R\nq -> q : _ -> R\n";
        assertTrue(hover(machine + "check accepts ‸ab").endsWith("    p ab\n  ⊢ X q b\n  ⊢ Xb f _\n"));
        assertTrue(hover(machine + "check rejects ‸a")
                .startsWith("a is not accepted: the machine never halts, but walks off to the right over blanks"));
    }

    @Test
    void aRunThatDoesNotEndIsUndecidedAndBlocksNoOtherWord() {
        assertTrue(
                problem("check-undecided", COUNTS + "check rejects a").message().contains("there is no answer after"));
        assertEquals(
                Optional.of(List.of("b")),
                problem("check-failed", COUNTS + "check <= /a*/").witness());
        assertEquals(
                List.of(), complaints(COUNTS + "check union(M, /a/) accepts a\ncheck intersect(M, /b/) rejects a"));
    }

    @Test
    void everyAcceptingBranchMustGiveTheOutput() {
        assertEquals(
                "\"a\" gives \"y\" too, on another branch.",
                problem("check-failed", "ntm M\nstart p\nfinal f\np -> f : a / x, S; a / y, S\ncheck maps a -> x")
                        .message());
    }

    @Test
    void aGrammarsHeaderPlacesItInTheHierarchy() {
        assertTrue(hover("‸grammar G\nS -> aAb\naA -> aaAb\nA -> ε")
                .contains("Type 0, unrestricted. It is not type 1, since A → ε shortens"));
        assertTrue(hover("‸grammar G\nS -> aS | b").contains("Type 3, regular.\n"));
    }

    @Test
    void symbolsThatNeverAppearOrNeverVanish() {
        assertDiagnostics("""
                  S -> a | aB
                  aB -> BB
                // ^ nongenerating-symbol
                  aC -> a
                // ^ unreachable-symbol
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lba", "tm", "lba,grammar"})
    void aTypeOneGrammarKeepsItsWordsAsAMachine(String road) {
        String text = "grammar G\nS -> aSBc | abc\ncB -> Bc\nbB -> bb\ncheck accepts abc\ncheck rejects ε, ab, acb\n";
        for (String target : road.split(",", -1)) {
            text = convert(target, text);
        }
        assertEquals(
                List.of(),
                Editor.problems(text).stream()
                        .map(Problem::message)
                        .filter(message -> message.matches(".*(is (accepted|rejected|undecided)|Expected).*"))
                        .toList());
    }

    @Test
    void aMachineKeepsItsWordsAsAGrammar() {
        String grammar = convert(
                "grammar",
                "tm M\nalphabet a b\nstart p\nfinal f\np -> p : a -> R\np -> f : _ -> S\ncheck accepts ε, aa\ncheck rejects ab\n");
        assertEquals(List.of(), Editor.problems(grammar));
    }

    @Test
    void aSolutionIsShownAsDominoesAndMakesTheGrammarAmbiguous() {
        String text = "‸pcp P\na / ab\nbb / b\n";
        assertTrue(
                hover(text).contains("It has the shortest solution 1 2.\n    1    2\n  │ a  │ bb │\n  │ ab │ b  │\n"));
        assertEquals(List.of("ambiguous"), complaints(choose("Write the grammar", text)));
        assertEquals(List.of(), complaints(choose("Write the grammar", "‸pcp P\na / aa\ncheck is not solvable")));
    }

    @Test
    void theSideOfAWitnessIsKnownWithoutRunningItAgain() {
        String machine = COUNTS.replace("_ -> S; ", "");
        assertEquals(
                "\"a\" is in union(M, /a/) but not in /b/.",
                problem("check-failed", machine + "check union(M, /a/) == /b/").message());
        assertEquals(
                "\"a\" is in union(M, /a/) but not in /b/.",
                problem("check-failed", machine + "check /b/ == union(M, /a/)").message());
    }

    @Test
    void aRunThatNeverEndsHidesNoAnswerHoweverItIsNested() {
        assertEquals(
                List.of(),
                Editor.problems(COUNTS + "check union(complement(M), union(M, /b/), /a/) accepts a").stream()
                        .filter(problem -> problem.code().id().startsWith("check"))
                        .toList());
    }

    @Test
    void theGrammarOfAProblemGetsAFreeName() {
        assertEquals(List.of(), complaints(choose("Write the grammar", "‸pcp P\na / aa\nregex P_grammar = a")));
    }

    @Test
    void aSolutionWithCommasIsOneWord() {
        String problem = "pcp P\n  1 / 111\n  10111 / 10\n  10 / 0\n";
        assertEquals(
                List.of(),
                Editor.complaints(
                        problem + "check accepts 2,1,1,3\ncheck accepts 2, 1, 1, 3\ncheck accepts \"(2,1,1,3)\""));
        assertEquals(
                List.of("2", "1", "1", "3"),
                Editor.problem("check-failed", problem + "check rejects 2,1,1,3")
                        .witness()
                        .orElseThrow());
        assertEquals(List.of(), Editor.complaints("pcp P\n  a / ab\n  bb / b\ncheck rejects 1, 2\ncheck accepts 1,2"));
        assertTrue(Editor.hover(problem + "check accepts 2,‸1,1,3").startsWith("2113 is accepted"));
    }
}
