package nerode.ide.picture;

import static nerode.ide.picture.Preview.marked;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import nerode.ide.picture.Picture.Role;
import org.junit.jupiter.api.Test;

class DerivationPictureTest {
    private static List<String> differing(Picture picture) {
        return Pattern.compile("id=\"(\\w+)\", label=\"[^\"]*\", class=\"differs\"")
                .matcher(picture.dot().orElseThrow())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void aTreeGrowsByItsLeftmostDerivation() {
        Preview preview = Preview.of("S -> AB\nA -> aA | ε\nB -> b");
        assertEquals("""
                Start ; S
                S → AB ; *A* *B*
                A → aA ; *a* *A* B
                A → ε ; a B
                B → b ; a *b*
                """, preview.steps("ab"));
        assertEquals(List.of("b", "ε"), marked(preview.at("ab", 2), Role.PENDING));
        assertEquals("aA | ε", preview.clickOn(preview.at("ab", 2), "A"));
    }

    @Test
    void withNoWordAskedForACheckedOneIsDrawnWhole() {
        Picture picture = Preview.of("S -> aSb | ε\ncheck accepts ε, aabb").picture();
        assertEquals("aabb", picture.run().orElseThrow().word());
        assertEquals(List.of(), marked(picture, Role.PENDING));
    }

    @Test
    void aWordThatIsNotDerivedHasNoTree() {
        Picture picture = Preview.of("S -> aSb | ε").at("aab", 0);
        assertEquals(Optional.empty(), picture.dot());
        assertEquals("reject", picture.run().orElseThrow().answer().id());
    }

    @Test
    void anAmbiguousGrammarOpensOnTwoTreesThatDifferOnlyInTheirGrouping() {
        Picture picture = Preview.of("E -> E+E | a").picture();
        assertEquals("a+a+a", picture.run().orElseThrow().word());
        List<String> differing = differing(picture);
        assertEquals(4, differing.size());
        assertTrue(differing.containsAll(List.of("a0", "b0")));
    }

    @Test
    void whatLiesAboveAndBelowTheDifferenceIsNotMarked() {
        Picture picture =
                Preview.of("S -> xT\nT -> A | B\nA -> C\nB -> C\nC -> c").picture();
        assertEquals(List.of("a2", "a3", "b2", "b3"), differing(picture));
    }

    @Test
    void aLargeTreeShowsItsTopAndSaysSo() {
        Picture picture = Preview.of("S -> aS | ε").at("a".repeat(5_000), 4_000);
        assertTrue(picture.notes().get(0).startsWith("Showing the top of the tree"));
        assertTrue(picture.dot().orElseThrow().contains("dashed"));
        assertTrue(Preview.line(Preview.step(picture)).endsWith("a *a* *S*"));
    }

    @Test
    void aContextFreeLetIsDrawnByABuiltGrammar() {
        Picture picture =
                Preview.of("grammar G\nS -> aSb | c\nlet ‸L = reverse(G)").at("bca", 99);
        assertTrue(picture.notes().get(0).contains("built"));
        assertEquals(
                "bca",
                Preview.step(picture).rows().get(0).cells().stream()
                        .map(Row.Cell::text)
                        .reduce("", String::concat));
    }

    @Test
    void aGrammarWithAnErrorSaysWhichItIs() {
        assertTrue(Preview.of("S -> aT").picture().error().orElseThrow().contains("T"));
    }

    @Test
    void aTypeOneDerivationIsAChainOfForms() {
        Preview preview = Preview.of("S -> aSBc | abc\ncB -> Bc\nbB -> bb");
        assertEquals("""
                Start ; S
                S → aSBc ; *a* *S* *B* *c*
                S → abc ; a *a* *b* *c* B c
                cB → Bc ; a a b *B* *c* c
                bB → bb ; a a *b* *b* c c
                """, preview.steps("aabbcc"));
        assertEquals(List.of("aabcBc"), marked(preview.at("aabbcc", 2), Role.ACTIVE));
    }

    @Test
    void aSolutionIsLaidADominoAtATime() {
        Preview preview = Preview.of("pcp P\na / ab\nbc / c");
        assertEquals("12", preview.picture().run().orElseThrow().word());
        assertEquals("""
                Start ; empty ; empty
                Pair 1 ; *a*  ; *a* *b*
                Pair 2 ; a *b* *c* ; a b *c*
                """, preview.steps("1 2"));
        assertEquals(List.of("2", "bc", "c"), marked(preview.at("1 2", 1), Role.PENDING));
    }

    @Test
    void withNoSolutionThePairsAreDrawn() {
        Picture picture = Preview.of("pcp P\na‸a / a").picture();
        assertTrue(picture.notes().get(0).startsWith("These are its pairs. It has no solution"));
        assertEquals(List.of("1", "aa", "a"), marked(picture, Role.CURSOR));
    }
}
