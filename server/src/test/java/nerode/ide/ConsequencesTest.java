package nerode.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import org.junit.jupiter.api.Test;

class ConsequencesTest {
    private static final String MOVES = "q0 -> q1 : a\nq1 -> q2 : b\nq2 -> q3 : a\nq3 -> q4 : b\n";

    private static List<String> marks(String text) {
        return Editor.problems(text).stream()
                .filter(problem -> problem.severity() != Severity.HINT)
                .map(problem -> problem.code().id() + problem.subjects())
                .toList();
    }

    @Test
    void aFinalStateThatIsNeverReachedIsOneWarning() {
        String text = "dfa M\nstart q0\nfinal q5\n" + MOVES;
        assertEquals(List.of("empty-language[]"), marks(text));
        assertEquals(
                "The cause is here",
                Editor.problem("dead-state", text).related().get(0).message());
    }

    @Test
    void ofAChainOnlyTheSourceIsMarked() {
        assertEquals(List.of("unreachable-state[q0]"), marks("nfa M\nstart s\nfinal s q4\n" + MOVES));
        assertEquals(List.of("dead-state[q4]"), marks("nfa M\nstart q0\nfinal q0\n" + MOVES));
        assertEquals(List.of("unreachable-state[p]"), marks("nfa M\nstart s\nfinal s\np -> q : a\nq -> p : a"));
        assertEquals(List.of("unreachable-symbol[B]"), marks("S -> a\nA -> a\nB -> bA"));
        assertEquals(List.of("nongenerating-symbol[B]"), marks("S -> a | AC\nA -> aB\nB -> bB\nC -> c"));
    }

    @Test
    void twoCausesAreTwoMarks() {
        assertEquals(List.of("unreachable-symbol[A]", "unreachable-symbol[B]"), marks("S -> a\nA -> a\nB -> b"));
        assertEquals(
                List.of("near-miss[qo]", "unreachable-state[far]"),
                marks("nfa M\nstart q0\nfinal q1\nq0 -> q1 : a\nq1 -> qo : b\nfar -> q1 : a"));
    }

    @Test
    void whatTheFixOfADoubtWouldMendIsAHint() {
        assertEquals(List.of("near-miss[qo]"), marks("nfa M\nstart qo\nfinal q4\n" + MOVES));
        assertEquals(1, marks("nfa M\nstart p\nfinal p and q\np -> q : a").size());
    }

    @Test
    void aMoveThatNoRunTakesExplainsWhatLiesBehindIt() {
        assertEquals(
                List.of("unusable-move[p]"),
                marks("pda M\nstart p\nfinal p r\np -> p : a, ε / ε\np -> q : b, X / ε\nq -> r : a, ε / X"));
    }

    @Test
    void aCycleAndItsAmbiguitiesAreOneMark() {
        List<Problem> shown = Editor.problems("S -> SS | (S) | ε").stream()
                .filter(problem -> !problem.isEcho())
                .toList();
        assertEquals(List.of(Code.AMBIGUOUS), shown.stream().map(Problem::code).toList());
        assertEquals(List.of("ambiguous"), Editor.complaints("E -> E+E | E*E | (E) | a"));
    }

    @Test
    void anAllowedCauseExplainsNothing() {
        assertEquals(List.of("cycle"), Editor.complaints("S -> SS | (S) | ε\nallow ambiguous"));
    }
}
