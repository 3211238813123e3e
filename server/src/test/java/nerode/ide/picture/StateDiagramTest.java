package nerode.ide.picture;

import static nerode.ide.picture.Preview.marked;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.ide.picture.Picture.Role;
import org.junit.jupiter.api.Test;

class StateDiagramTest {
    @Test
    void theBlockAndStateUnderTheCursorAreShownAndAClickLeadsBack() {
        Preview preview = Preview.of("""
                S -> a
                dfa M
                  start p
                  final q
                  p -> ‸q : a
                  q -> p : b
                """);
        Picture picture = preview.picture();
        assertEquals("M", picture.block());
        assertEquals(List.of("q"), marked(picture, Role.CURSOR));
        assertEquals("q -> p : b", preview.clickOn(picture, "q"));
        assertEquals("a", preview.clickOn(picture, "a"));
    }

    @Test
    void faultyStatesAndRivalMovesAreMarked() {
        Picture picture = Preview.of("""
                dfa M
                  start p
                  final q
                  p -> q : a
                  p -> p : a, b
                  q -> q : b
                  lost -> q : c
                """).picture();
        assertEquals(List.of("p", "a", "a, b"), marked(picture, Role.ERROR));
        assertEquals(List.of("lost"), marked(picture, Role.WARNING));
    }

    @Test
    void theChoicesOfAnNfaAreNoFault() {
        assertEquals(
                List.of(),
                Preview.of("nfa M\nstart p\nfinal q\np -> q : a\np -> p : a")
                        .picture()
                        .marks());
    }

    @Test
    void onlyTheUnusableMoveOfAnArrowIsMarked() {
        Picture picture = Preview.of("pda M\nstart p\nfinal q\nbottom Z\np -> q : a, Z / Z; b, X / X")
                .picture();
        assertEquals(List.of("b, X / X"), marked(picture, Role.WARNING));
    }

    @Test
    void anUndeclaredNameIsMarkedWhereItIsDrawn() {
        Picture picture = Preview.of("dfa M\nstates p\nalphabet a\nstart p\np -> r : a\np -> p : b")
                .picture();
        assertEquals(List.of("r", "b"), marked(picture, Role.ERROR));
        assertEquals(Optional.empty(), picture.error());
    }

    @Test
    void aSyntaxErrorIsToldUnlessItIsInACheck() {
        assertTrue(Preview.of("dfa M\nstart p\np -> ").picture().error().isPresent());
        assertFalse(Preview.of("dfa M\nstart p\ncheck").picture().error().isPresent());
    }

    @Test
    void aLargeMachineShowsTheNeighbourhoodOfTheCursorOrOfTheRun() {
        Preview preview = Preview.of("dfa M\nstart q0\nfinal q300\n"
                + IntStream.range(0, 300)
                        .mapToObj(i -> (i == 200 ? "‸" : "") + "q" + i + " -> q" + (i + 1) + " : a\n")
                        .collect(Collectors.joining()));
        Picture picture = preview.picture();
        assertTrue(
                picture.notes().get(0).startsWith("Showing 50 of 301 states, around q200"), picture.notes()::toString);
        assertTrue(picture.dot().orElseThrow().contains("\"q190\""));
        assertFalse(picture.dot().orElseThrow().contains("\"q100\""));
        assertEquals(List.of("q100", "a"), marked(preview.at("a".repeat(300), 100), Role.ACTIVE));
    }

    @Test
    void aDenseMachineIsCutByItsArrows() {
        Picture picture = Preview.of("nfa M\nstart q0\n"
                        + IntStream.range(0, 400)
                                .mapToObj(i -> "q" + i / 20 + " -> q" + i % 20 + " : a\n")
                                .collect(Collectors.joining()))
                .picture();
        assertTrue(picture.notes().get(0).startsWith("Showing 12 of 20 states"), picture.notes()::toString);
    }

    @Test
    void anExpressionAndARegularLetAreDrawnAsTheirMinimalDfa() {
        for (String text : List.of("regex R = (0+1)*01", "let R = reverse(/10(0+1)*/)")) {
            Picture picture = Preview.of(text).at("01", 2);
            assertEquals(List.of("This is its minimal DFA."), picture.notes());
            assertEquals(
                    3,
                    picture.dot()
                            .orElseThrow()
                            .lines()
                            .filter(line -> line.contains("id=\"s"))
                            .count());
            assertEquals(List.of("q2", "1"), marked(picture, Role.ACTIVE));
        }
    }

    @Test
    void aCheckShowsWhatItIsAbout() {
        String blocks = "dfa M\nstart p\nfinal p\np -> p : a\nlet Same = M\ngrammar G\nS -> b\n";
        Picture onWord = Preview.of(blocks + "check M accepts a, a‸a").picture();
        assertEquals("M", onWord.block());
        assertEquals("aa", onWord.run().orElseThrow().word());
        assertEquals("/a*/", Preview.of(blocks + "check M == /‸a*/").picture().block());
        assertEquals("M", Preview.of(blocks + "check ‸Same == G").picture().block());
    }

    @Test
    void aRunSaysWhetherItsCheckWantsThatAnswer() {
        String machine = "dfa M\nstart p\nfinal q\np -> q : a\n";
        assertEquals(
                Optional.of(true),
                Preview.of(machine + "check rejects a‸a")
                        .picture()
                        .run()
                        .orElseThrow()
                        .passes());
        assertEquals(
                Optional.of(false),
                Preview.of(machine + "check rejects ‸a")
                        .picture()
                        .run()
                        .orElseThrow()
                        .passes());
    }

    @Test
    void whatHasNoMachineSaysSoAndStillAnswers() {
        Picture picture =
                Preview.of("grammar G\nS -> aSb | ε\nlet ‸L = complement(G)").at("a", 0);
        assertEquals(Optional.empty(), picture.dot());
        assertTrue(picture.notes().get(0).startsWith("Context-free languages are not closed under complement."));
        assertEquals("accept", picture.run().orElseThrow().answer().id());
    }
}
