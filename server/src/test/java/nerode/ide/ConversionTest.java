package nerode.ide;

import static nerode.ide.Editor.actions;
import static nerode.ide.Editor.convert;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConversionTest {
    @Test
    void minimizeNamesMergedStatesAndCarriesTheirComments() {
        assertEquals("""
                grammar Other
                  S  ->  a
                DFA M: // odd length
                  Q = {[q₀,q₂], q₁}
                  start [q₀,q₂]
                  F = {q₁}
                  check accepts a
                  // back again
                  δ([q₀,q₂], a) = q₁ // first
                  δ(q₁, a) = [q₀,q₂]

                // the end
                """, convert("minimal", """
                grammar Other
                  S  ->  a
                DFA M: // odd length
                  Q = {q₀, q₁, q₂}
                  start q₀
                  F = {q₁}
                  check accepts a
                  δ(q₀, a) = q₁ // first
                  δ(q₁, a) = q₂

                  // back again
                  δ(q₂, a) = q₁

                // the end
                """));
    }

    @Test
    void aTableStaysATable() {
        assertEquals("""
                dfa M
                  |         | a     | b   |
                  |---------|-------|-----|
                  | → [p]   | [p,q] | [p] |
                  | * [p,q] | [p,q] | [p] |
                """, convert("dfa", """
                nfa M
                  |     | a    | b |
                  |-----|------|---|
                  | → p | p, q | p |
                  | * q |      |   |
                """));
    }

    @Test
    void completingAddsOnlyWhatIsMissingUnderAFreeName() {
        assertEquals(
                "dfa M\r\nstart trap\r\nfinal trap\r\nalphabet a b\r\ntrap→trap: a\r\ntrap→trap1: b\r\ntrap1→trap1: a, b",
                convert("complete", "dfa M\r\nstart trap\r\nfinal trap\r\nalphabet a b\r\ntrap→trap: a"));
    }

    @Test
    void removingEpsilonMovesKeepsTheStates() {
        assertEquals(
                "nfa M\nstart p\nfinal p q\np -> q : a\nq -> q : a\n",
                convert("no-epsilon", "nfa M\nstart p\nfinal q\np -> q : λ\nq -> q : a\n"));
    }

    @Test
    void cnfKeepsTheUsersArrowAndEpsilon() {
        assertEquals("""
                grammar G
                  // nested
                  S0 → AX1 | AB | λ
                  S → AX1 | AB // as many of each
                  X1 → SB
                  A → a
                  B → b
                  check accepts ab
                """, convert("cnf", """
                grammar G
                  // nested
                  S → aSb | λ // as many of each
                  check accepts ab
                """));
    }

    @Test
    void cnfKeepsWordStyleAndStackedAlternatives() {
        assertEquals("""
                <list> ::= <item> <list 1>
                         | x
                <item> ::= x
                <list 1> ::= <comma> <list>
                <comma> ::= ","
                """, convert("cnf", """
                <list> ::= <item> "," <list>
                         | <item>
                <item> ::= x
                """));
    }

    @Test
    void aResultThatWouldBeReadInTheOtherStyleIsQuoted() {
        assertEquals("terminals \"x\"\nS -> \"yes\"\n", convert("trim", "S -> yes\nA -> x A\n"));
    }

    @Test
    void onlyWhatWouldChangeSomethingIsOffered() {
        assertEquals(
                List.of(
                        "nfa",
                        "regex",
                        "regex-elimination",
                        "regex-arden",
                        "regex-kleene",
                        "gnfa",
                        "equations",
                        "grammar",
                        "right-linear",
                        "left-linear",
                        "pda",
                        "short-names",
                        "table",
                        "delta"),
                actions("‸dfa M\nstart p\nfinal p\np -> p : a").stream()
                        .map(action -> action.kind().replace("refactor.rewrite.", ""))
                        .toList());
        assertEquals(
                List.of("refactor.rewrite.cnf", "refactor.rewrite.no-epsilon"),
                actions("‸S -> aS | ε").stream()
                        .map(Action::kind)
                        .filter(kind -> kind.matches(".*(cnf|epsilon|trim)"))
                        .toList());
        assertEquals(List.of(), actions("‸S -> aS | ε\nS -> -> ->"));
    }
}
