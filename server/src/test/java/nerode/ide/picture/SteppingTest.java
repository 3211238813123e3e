package nerode.ide.picture;

import static nerode.ide.picture.Preview.marked;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import nerode.ide.picture.Picture.Role;
import org.junit.jupiter.api.Test;

class SteppingTest {
    @Test
    void aDfaStopsBeforeTheSymbolThatHasNoMove() {
        Preview preview = Preview.of("dfa M\nstart p\nfinal q\np -> q : a, b\nq -> q : b");
        assertEquals("""
                Start ; p ; [a] b a
                p → q : a ; q ; a [b] a
                q → q : b ; q ; a b [a]
                """, preview.steps("aba"));
        assertEquals(
                "\"aba\" is rejected: after \"ab\", q has no move on a.",
                preview.at("aba", 0).run().orElseThrow().verdict());
        assertEquals(Optional.empty(), preview.at("ax", 0).run().orElseThrow().step());
    }

    @Test
    void anNfaIsInAllItsStatesAtOnce() {
        Preview preview = Preview.of("nfa M\nstart p\nfinal r\np -> p : a\np -> q : a\nq -> r : ε\nr -> p : b");
        assertEquals("""
                Start ; p ; [a] b
                Read a, then follow the ε-moves ; p q r ; a [b]
                r → p : b ; p ; a b
                """, preview.steps("ab"));
        assertEquals(List.of("p", "q", "r", "a", "ε"), marked(preview.at("ab", 1), Role.ACTIVE));
    }

    @Test
    void aMooreMachineEmitsBeforeItReadsAndAMealyMachineAsItDoes() {
        assertEquals(
                """
                Start ; p ; [a] ; *0*
                p → q : a ; q ; a ; 0 *1*
                """,
                Preview.of("moore M\nstart p\noutput p = 0, q = 1\np -> q : a").steps("a"));
        assertEquals("""
                Start ; p ; [a] b ; empty
                p → p : a / 1 ; p ; a [b] ; *1*
                p → p : b / 0 ; p ; a b ; 1 *0*
                """, Preview.of("mealy M\nstart p\np -> p : a/1, b/0").steps("ab"));
    }

    @Test
    void aPushdownMachineShowsItsStackTopFirst() {
        Preview preview = Preview.of("""
                pda M
                  start p
                  bottom Z
                  accept by empty stack
                  p -> p : a, Z / AZ; b, A / ε; ε, Z / ε
                """);
        assertEquals("""
                Start ; p ; [a] b ; Z
                p → p : a, Z / AZ ; p ; a [b] ; *A* *Z*
                p → p : b, A / ε ; p ; a b ; Z
                p → p : ε, Z / ε ; p ; a b ; empty
                """, preview.steps("ab"));
        assertTrue(marked(preview.at("ab", 2), Role.ACTIVE).contains("b, A / ε"));
        assertEquals(
                List.of("No run accepts. This is one that reads the most."),
                preview.at("aa", 0).notes());
    }

    @Test
    void aTuringMachineShowsItsTapeAroundTheHead() {
        assertEquals("""
                Start ; r ; [1]
                r → r : 1 / 1, R ; r ; 1 [_]
                r → c : _ / _, L ; c ; [1]
                c → c : 1 / 0, L ; c ; [_] 0
                c → f : _ / 1, S ; f ; [1] 0
                """, Preview.of("""
                tm M
                  start r
                  final f
                  r -> r : 0, 1 -> R
                  r -> c : _ -> L
                  c -> c : 1 / 0, L
                  c -> f : 0 / 1, S; _ / 1, S
                """).steps("1"));
    }

    @Test
    void aNondeterministicMachineShowsTheMovesOfItsAcceptingBranch() {
        assertEquals("""
                Start ; p ; [a] ; [_]
                p → q : a / Y, S | _ / b, R ; q ; [Y] ; b [_]
                q → f : Y / Y, S | _ / _, S ; f ; [Y] ; b [_]
                """, Preview.of("""
                ntm M
                  tapes 2
                  start p
                  final f
                  p -> q : a / X, S | _ / a, R
                  p -> q : a / Y, S | _ / b, R
                  q -> f : Y / Y, S | _ / _, S
                """).steps("a"));
    }

    @Test
    void aBoundedTapeHasNoBlanksBeyondItsEnds() {
        Picture.Step step = Preview.step(
                Preview.of("lba M\nstart p\nfinal f\np -> f : a -> R").at("a", 1));
        assertEquals(
                List.of("<", "a", ">"),
                step.rows().get(1).cells().stream().map(Row.Cell::text).toList());
    }

    @Test
    void aRunThatIsCutOffSaysSoAndCanBeFollowedToThere() {
        Picture picture = Preview.of("""
                tm Counter
                  start r
                  final f
                  r -> r : 0, 1 -> R
                  r -> c : _ -> L
                  c -> c : 1 / 0, L
                  c -> r : 0 / 1, R; _ / 1, R
                  r -> f : x -> R
                """).at("0", Long.MAX_VALUE);
        Picture.Step step = Preview.step(picture);
        assertEquals("unknown", picture.run().orElseThrow().answer().id());
        assertTrue(step.number() == step.last() && step.last() > 1_000);
        assertTrue(picture.notes().get(0).startsWith("The run was cut off after"), picture.notes()::toString);
    }

    @Test
    void aMachineWithAnErrorIsDrawnButNotRun() {
        Picture picture = Preview.of("dfa M\np -> q : a").at("a", 0);
        assertTrue(picture.dot().isPresent() && picture.run().isEmpty());
        assertEquals(List.of("No word can be run until the errors are mended."), picture.notes());
    }
}
