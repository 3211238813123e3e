package nerode.ide.navigation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.HalfTyped;
import nerode.ide.status.CheckResult;
import nerode.ide.status.Summary;
import nerode.text.Edit;
import nerode.text.Span;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NavigationTest {
    /** {@code «…»} marks what is expected for the name at the cursor. */
    private static void assertFinds(BiFunction<Index, Name, List<Span>> search, String marked) {
        String text = marked.replaceAll("[«»]", "");
        Index index = new Index(Editor.open(text));
        List<Edit> marks = search
                .apply(index, index.at(text.indexOf('‸')).orElseThrow().name())
                .stream()
                .map(span -> new Edit(span, "«" + index.document().source().text(span) + "»"))
                .toList();
        assertEquals(
                marked.replace("‸", ""), index.document().source().with(marks).text());
    }

    private static void assertUses(String marked) {
        assertFinds((index, name) -> index.usesOf(name).stream().map(Use::span).toList(), marked);
    }

    @Test
    void usesOfEachSortOfName() {
        assertUses("dfa M\nstart «p»\n«‸p» -> q : p\nδ(q, a) = «p»\ndfa N\nstart p");
        assertUses("«S» -> a«‸S»b | \"S\"");
        assertUses("check «R» <= L\nregex «R» = R\nlet L = star(«R‸»)");
        assertUses(
                "dfa M\nalphabet «a» b\nstart p\np -> p : «Σ»\ncheck accepts b«‸a»b\ncheck == /«a»*/\nregex Other = a");
        assertUses("regex R = «‸a»b\nalphabet «a» b");
        assertUses("pda P\nbottom «Z»\np -> p : Z, «Z» / a«‸Z»");
        assertUses("tm T\nblank «‸B»\np -> p : «□» / «B», R");
    }

    @Test
    void definitions() {
        assertFinds(Index::definitionsOf, "dfa M\nstart ‸p\nq -> p : a\n«p» -> q : a");
        assertFinds(Index::definitionsOf, "S -> ‸A\n«A» -> a\n«A» -> b");
        assertFinds(Index::definitionsOf, "S -> ‸A");
        assertFinds(Index::definitionsOf, "check R accepts ‸a\nregex R = «a»a");
        assertFinds(Index::definitionsOf, "S «->» a\ncheck ‸test accepts a");
    }

    @Test
    void coloursMarkStartAndFinal() {
        Document document = Editor.open("dfa M\nstart p\nfinal q\np -> q : p\ngrammar\nS -> aA");
        assertEquals(
                "M:BLOCK p:STATE+start q:STATE+final p:STATE+start q:STATE+final p:SYMBOL S:NONTERMINAL+start a:SYMBOL A:NONTERMINAL",
                Colouring.of(new Index(document)).stream()
                        .map(each -> document.source().text(each.span()) + ":" + each.sort()
                                + (each.isStart() ? "+start" : "") + (each.isFinal() ? "+final" : ""))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void outlineAndFolds() {
        Document document = Editor.open("""
                // Two lines
                # of comment.
                dfa M
                  table
                        a
                  ->* p p

                // About G.
                grammar G
                  S -> A
                     | b
                  A -> a
                pcp P
                  # / #a
                """);
        assertEquals(
                List.of("dfa M [p start, final]", "grammar G [S start, A ]", "pcp P []"),
                Outline.of(document).stream()
                        .map(block -> block.detail() + " " + block.label() + " "
                                + block.parts().stream()
                                        .map(part -> part.label() + " " + part.detail())
                                        .toList())
                        .toList());
        assertEquals(
                List.of(
                        new Fold(0, 1, true),
                        new Fold(2, 5, false),
                        new Fold(3, 5, false),
                        new Fold(8, 11, false),
                        new Fold(9, 10, false),
                        new Fold(12, 13, false)),
                Fold.of(document));
    }

    /** Editors throw away a whole answer that breaks one of these. */
    @Property(seed = "5", tries = 2000)
    void placesAreSoundInHalfTypedText(@ForAll long seed) {
        String text = HalfTyped.block(new Random(seed)).text();
        Document document = Editor.open(text);
        for (Colouring piece : Colouring.of(new Index(document))) {
            assertEquals(1, document.source().text(piece.span()).lines().count(), text);
        }
        for (Outline block : Outline.of(document)) {
            assertTrue(within(block.title(), block.extent()), text);
            block.parts()
                    .forEach(part -> assertTrue(
                            within(part.title(), part.extent()) && within(part.extent(), block.extent()), text));
        }
        Fold.of(document)
                .forEach(fold -> assertTrue(fold.lastLine() < document.source().lineCount(), text));
        assertEquals(document.blocks().size(), Summary.known(document).size());
        CheckResult.known(document).forEach(check -> assertFalse(check.label().isEmpty(), text));
    }

    private static boolean within(Span inner, Span outer) {
        return outer.start() <= inner.start() && inner.end() <= outer.end();
    }
}
