package nerode.ide.subject;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import nerode.ide.Editor;
import nerode.theory.Budget;
import nerode.theory.tape.Outcome.Accepted;
import org.junit.jupiter.api.Test;

/** The order of events is forced, so nothing here depends on timing. */
class RacesTest {
    private static Subject subject(String text) {
        return Editor.open(text).blocks().get(0).subject();
    }

    @Test
    void slowWorkOnOldPremisesDoesNotWipeOutALaterFinding() {
        Subject subject = subject("S -> a");
        String slow = subject.memo(String.class, "key", List.of("old"), () -> {
            subject.memo(String.class, "key", List.of("new"), () -> "fresh");
            return "stale";
        });
        assertEquals("stale", slow);
        assertEquals(Optional.of("fresh"), subject.known(String.class, "key", List.of("new")));
    }

    @Test
    void aRunThatAnotherThreadCutShortIsNotShownForAnAcceptedWord() {
        TapeRunner runner = (TapeRunner) subject("tm M\nstart p\nfinal f\np -> p : a -> R\np -> f : _ -> S")
                .language()
                .orElseThrow();
        List<String> word = Collections.nCopies(100_000, "a");
        assertEquals(Outcome.Answer.ACCEPT, runner.run(word, Budget.unlimited()).answer());
        assertEquals(
                Outcome.Answer.UNKNOWN,
                CompletableFuture.supplyAsync(
                                () -> runner.run(word, Budget.ofSteps(10)).answer(), task -> new Thread(task).start())
                        .join());
        assertInstanceOf(
                Accepted.class, runner.lastRun(word, Budget.unlimited()).outcome());
    }
}
