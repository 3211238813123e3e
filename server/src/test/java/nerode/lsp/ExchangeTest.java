package nerode.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletionException;
import nerode.exchange.jflap.Jff;
import nerode.theory.Budget;
import org.eclipse.lsp4j.ClientCapabilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeTest {
    private static JsonObject imported(Client client, Path file) {
        return client.server.importFile(Map.of("uri", file.toUri().toString())).join();
    }

    private static JsonObject export(Client client, int line, String format) {
        return client.server
                .exportBlock(Map.of(
                        "textDocument",
                        Client.FILE,
                        "position",
                        Client.range(line, 0, 0).getStart(),
                        "format",
                        format))
                .join();
    }

    @Test
    void importsAFileOnDisk(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("my work.jff"), Jff.file("fa", Jff.states(0), Jff.move(0, 0, "λ")));
        try (Client client = new Client(Budget.ofSteps(10_000))) {
            client.initialize(new ClientCapabilities());
            JsonObject result = imported(client, file);
            assertTrue(result.get("text").getAsString().contains("dfa \"my work\""));
            assertEquals("automaton", result.get("extension").getAsString());
            assertEquals(1, result.getAsJsonArray("warnings").size());
            Files.writeString(file, Jff.file("lsystem"));
            assertTrue(assertThrows(CompletionException.class, () -> imported(client, file))
                    .getMessage()
                    .contains("L-system"));
        }
    }

    @Test
    void exportsTheBlockAtTheCursor() throws IOException {
        try (Client client = new Client(Budget.ofSteps(10_000))) {
            client.initialize(new ClientCapabilities());
            client.open("regex R = a*\ndfa D\nstart p\n");
            assertTrue(export(client, 0, "jff").get("text").getAsString().contains("<expression>a*</expression>"));
            assertEquals("tex", export(client, 2, "tikz").get("extension").getAsString());
            assertTrue(assertThrows(CompletionException.class, () -> export(client, 0, "dot"))
                    .getMessage()
                    .contains("Cannot export R"));
        }
    }
}
