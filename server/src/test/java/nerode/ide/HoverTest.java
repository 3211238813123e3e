package nerode.ide;

import static nerode.ide.Editor.hover;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.ide.prose.Prose;
import org.junit.jupiter.api.Test;

class HoverTest {
    private static final String NFA = "nfa M\nstart p\nfinal r s\np -> p : a\np -> q : ε\nq -> r : b\nq -> s : b\n";

    @Test
    void aNonterminal() {
        assertEquals("""
                nonterminal A: nullable
                Shortest words: ε, ab, aabb, aaabbb, aaaabbbb, …
                  A ⇒ aAb ⇒ ab
                FIRST: {a, ε}. FOLLOW: {b, $}.
                How the start symbol reaches it:
                  S ⇒ cA
                """, hover("S -> cA\n‸A -> aAb | ε"));
    }

    @Test
    void anAlternative() {
        assertEquals("""
                alternative A → aAb. The shortest word that uses it:
                  S ⇒ cA ⇒ caAb ⇒ cab
                """, hover("S -> cA\nA -> ‸aAb | ε"));
    }

    @Test
    void aWordOfAGrammar() {
        assertEquals("""
                ab is accepted.
                  S ⇒ aSb ⇒ ab
                  S
                  ├─ a
                  ├─ S
                  │  └─ ε
                  └─ b
                Pumping: u = ε, v = a, w = ε, x = b, y = ε. In the tree S stands below itself, so every uvⁱwxⁱy is accepted.
                """, hover("S -> aSb | ε\ncheck accepts a‸b"));
        assertEquals(
                "aab is rejected: after \"aab\", expected b but the word ends.\n",
                hover("S -> aSb | ε\ncheck rejects aab‸"));
    }

    @Test
    void aState() {
        assertEquals("""
                state p (start)
                Shortest word that reaches it: ε
                Shortest word accepted from it: b
                ε-closure: {p, q}
                No other state accepts the same words.
                """, hover(NFA.replace("start p", "start ‸p")));
        assertTrue(hover(NFA.replace("final r", "final ‸r")).endsWith("Accepts the same words as s\n"));
    }

    @Test
    void aWordOfAMachine() {
        assertTrue(hover(NFA + "check accepts ‸ab").startsWith("""
                ab is accepted.
                An accepting run:
                  p ─a→ p ─ε→ q ─b→ r
                All the states that it can be in:
                  {p, q} ─a→ {p, q} ─b→ {r, s}
                """));
    }

    @Test
    void aGrammarsHeaderSaysHowItWasRead() {
        String text = hover("‸grammar G\nE -> id+E | id");
        assertTrue(text.contains("letter style"), text);
        assertTrue(text.contains("Terminals: id, +\n"), text);
        assertTrue(text.contains("The language is infinite. First words: id, id + id, "), text);
        assertTrue(text.contains("The grammar is unambiguous"), text);
    }

    @Test
    void aMachinesHeader() {
        String text = hover("dfa ‸M\nstart p\nfinal p q\np -> q : a");
        assertTrue(text.startsWith("dfa M: 2 states, 1 move; deterministic, partial\n"), text);
        assertTrue(text.contains("The language is finite, with 2 words: ε, a\n"), text);
    }

    @Test
    void aWordTooLongToWriteNamesTheLimit() {
        String doubling = IntStream.range(0, 200)
                .mapToObj(i -> "A" + i + " -> A" + (i + 1) + "A" + (i + 1) + "\n")
                .collect(Collectors.joining());
        assertTrue(hover("‸" + doubling + "A200 -> a").contains("stopped at the limit of"));
    }

    @Test
    void usersTextIsNeverMarkup() {
        assertEquals(
                "`a*b*` `` <b>`x `` \\<img src=x\\> \\[a\\](b)\n\n````text\n```\n````",
                new Prose()
                        .say("{} {} {}", "a*b*", "<b>`x", Prose.plain("<img src=x> [a](b)"))
                        .listing("```")
                        .markdown());
    }
}
