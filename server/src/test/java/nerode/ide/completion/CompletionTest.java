package nerode.ide.completion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.HalfTyped;
import nerode.ide.navigation.Index;
import nerode.text.Edit;
import nerode.text.Span;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompletionTest {
    private static final String DFA = "dfa M\nstart even\neven -> odd : a, b\n";
    private static final String PDA = "pda P\nbottom Z\np -> q : a, Z / AZ\n";
    private static final String TM = "tm T\np -> q : a / X, R\n";

    private static Completion at(String text) {
        return Completion.at(new Index(Editor.open(text)), text.indexOf('‸'));
    }

    private static String labels(String text) {
        return at(text).proposals().stream().map(Proposal::label).collect(Collectors.joining(" "));
    }

    private static void assertBegins(String expected, String text) {
        assertTrue(labels(text).startsWith(expected), labels(text));
    }

    private static String choose(String label, String text) {
        Completion completion = at(text);
        Proposal chosen = completion.proposals().stream()
                .filter(each -> each.label().equals(label))
                .findFirst()
                .orElseThrow();
        return Editor.open(text)
                .source()
                .with(List.of(new Edit(completion.typed(), chosen.text())))
                .text();
    }

    @Test
    void escapesGiveTheirSigns() {
        assertEquals("S -> aε", choose("\\eps", "S -> a\\e‸"));
        assertEquals("S →", choose("\\to", "S \\‸"));
        assertEquals(DFA + "δ(", choose("\\delta", DFA + "\\del‸("));
    }

    @Test
    void aLineBeginsWithWhatItsKindOfBlockHas() {
        assertBegins("even odd states alphabet start final table δ check", DFA + "‸");
        assertBegins("p q states alphabet stack start final bottom accept by δ check", PDA + "‸");
        assertBegins("S A start terminals check allow epsilon dfa nfa", "S -> A\n‸");
        assertEquals("", labels("dfa ‸"));
        assertEquals("", labels(DFA + "// ev‸"));
    }

    @Test
    void statesAndSymbolsInEachFormOfMove() {
        assertEquals("even odd", labels(DFA + "odd -> ‸"));
        assertEquals("even odd", labels(DFA + "odd -> ev‸ : a"));
        assertEquals("even odd", labels(DFA + "final ‸"));
        assertEquals("a b", labels(DFA + "odd -> even : ‸"));
        assertEquals("a b", labels(DFA + "δ(odd, ‸"));
        assertEquals("even odd", labels(DFA + "δ(odd, a) = ‸"));
        assertEquals("a b", labels(DFA + "table\n  ‸"));
        assertEquals("even odd", labels(DFA + "table\n a b\nodd ‸"));
        assertEquals("a ε", labels(PDA + "q -> q : a, Z / Z; ‸"));
        assertEquals("Z A ε", labels(PDA + "q -> q : a, ‸"));
        assertEquals("Z A ε", labels(PDA + "δ(q, a, Z) = (q, ‸"));
        assertEquals("a X", labels(TM + "q -> q : ‸"));
        assertEquals("a X L R S", labels(TM + "q -> q : a / ‸"));
        assertEquals("L R S", labels(TM + "q -> q : a / X, ‸"));
        assertEquals("L R S", labels(TM + "δ(q, a) = (q, X, ‸"));
        assertEquals("1", labels("mealy\np -> p : a/1\np -> p : b/‸"));
    }

    @Test
    void aGrammarsSymbolsAreSpeltAsItSpellsThem() {
        assertEquals("<s> <noun phrase> \"|\" λ", labels("<s> ::= \"|\" | λ\n<noun phrase> ::= ‸"));
        assertEquals("stmt-list -> x stmt-list", choose("stmt-list", "stmt-list -> x stmt-l‸"));
    }

    @Test
    void checksAndLets() {
        assertBegins("accepts rejects maps is == != <= disjoint isomorphic cannot pump M union", DFA + "check ‸");
        assertEquals("accepts rejects maps is == != <= disjoint isomorphic cannot pump", labels(DFA + "check M ‸"));
        assertEquals("a b ε", labels(DFA + "regex R = x\ncheck M accepts ‸"));
        assertBegins("empty finite", DFA + "check is not ‸");
        assertBegins("M union", DFA + "check == ‸");
        assertEquals("a b ε", labels(DFA + "check == /(‸"));
        assertBegins("M union", DFA + "let L = star(‸");
        assertEquals(DFA + "allow dead-state", choose("dead-state", DFA + "allow dead-s‸"));
    }

    @Property(seed = "13", tries = 2000)
    void onlyTheWordBeforeTheCursorIsReplaced(@ForAll long seed) {
        HalfTyped typed = HalfTyped.block(new Random(seed));
        Document document = Editor.open(typed.text());
        Span replaced = Completion.at(new Index(document), typed.cursor()).typed();
        assertEquals(typed.cursor(), replaced.end());
        assertTrue(document.source().text(replaced).matches("\\S*"), typed.text());
    }

    @Test
    void aTablesHeaderMayBeginLikeADeclaration() {
        assertBegins("a", "moore M\np -> p : a\ntable\n‸output p = 0");
    }
}
