package nerode.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import nerode.theory.Budget;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What waits for the searches. The grace never ends here, so no result depends on time. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PublisherTest {
    private static final String FAILING = "S -> a\ncheck accepts aa\n";

    private Client client;

    @BeforeEach
    void openAFailingCheck() throws IOException, InterruptedException {
        client = new Client(Budget.unlimited(), Duration.ofDays(1));
        client.initialize("{}", "{}");
        client.open(FAILING);
        assertEquals(List.of(), nextCodes());
        assertEquals(List.of("check-failed"), nextCodes());
    }

    @AfterEach
    void disconnect() throws IOException {
        client.close();
    }

    private List<String> nextCodes() throws InterruptedException {
        return client.nextPublished().getDiagnostics().stream()
                .map(marker -> marker.getCode().getLeft())
                .toList();
    }

    @Test
    void aSquiggleThatASearchBringsBackDoesNotBlink() throws InterruptedException {
        client.change(new TextDocumentContentChangeEvent(FAILING + "U -> u"));
        assertEquals(List.of("check-failed", "unreachable-symbol"), nextCodes());
    }

    @Test
    void aMendedSquiggleGoesAndThenNothingWaits() throws InterruptedException {
        client.change(new TextDocumentContentChangeEvent("S -> a"));
        assertEquals(List.of(), nextCodes());
        client.change(new TextDocumentContentChangeEvent(FAILING + "U -> u"));
        assertEquals(List.of("unreachable-symbol"), nextCodes());
        assertEquals(List.of("check-failed", "unreachable-symbol"), nextCodes());
    }
}
