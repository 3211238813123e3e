package nerode.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;

import com.google.gson.JsonArray;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import nerode.ide.Editor;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ChoicesTest {
    private static final String RESOLVES = "{textDocument: {codeAction: {resolveSupport: {properties: ['edit']}}}}";
    private static final String NFA = "nfa M\nstart p\nfinal q\np -> p : a\np -> q : a\n";

    private static List<CodeAction> inBody(Client client, String... only) {
        return client
                .documents()
                .codeAction(new CodeActionParams(
                        Client.FILE, Client.range(1, 0, 0), new CodeActionContext(List.of(), List.of(only))))
                .join()
                .stream()
                .map(Either::getRight)
                .toList();
    }

    @Test
    void theBodyHasAShortListUnlessAKindIsNamed() throws IOException {
        try (Client client = new Client(Editor.budget())) {
            client.initialize(RESOLVES, "{clientCommands: ['nerode.convert', 'nerode.show']}");
            client.open(NFA);
            assertEquals(
                    List.of("Minimize, as a DFA", "Convert…", "Show…"),
                    inBody(client).stream().map(CodeAction::getTitle).toList());
            assertEquals("nerode.convert", inBody(client).get(1).getCommand().getCommand());
            assertEquals(
                    "Convert to DFA",
                    inBody(client, "refactor.rewrite.dfa").get(0).getTitle());
            assertEquals(
                    "Convert to DFA, as a new block M_dfa",
                    inBody(client, "refactor.add.dfa").get(0).getTitle());
            for (String topic : List.of("convert", "show")) {
                JsonArray choices = client.server
                        .choices(Map.of("textDocument", Client.FILE, "range", Client.range(5, 0, 0), "topic", topic))
                        .join()
                        .getAsJsonArray("choices");
                assertFalse(choices.isEmpty());
                choices.forEach(choice -> assertTrue(choice.getAsJsonObject()
                        .get("explanation")
                        .getAsString()
                        .endsWith(".")));
            }
        }
    }

    @Test
    void anEditorWithNoListOfItsOwnIsAskedByAMessage() throws IOException {
        try (Client client = new Client(Editor.budget())) {
            client.initialize(RESOLVES, "{}");
            client.open(NFA);
            CompletableFuture<ApplyWorkspaceEditParams> applied = new CompletableFuture<>();
            doAnswer(call -> CompletableFuture.completedFuture(
                            call.<ShowMessageRequestParams>getArgument(0).getActions().stream()
                                    .filter(item -> item.getTitle().endsWith("M_dfa"))
                                    .findFirst()
                                    .orElseThrow()))
                    .when(client.editor)
                    .showMessageRequest(any());
            doAnswer(call -> CompletableFuture.completedFuture(
                            new ApplyWorkspaceEditResponse(applied.complete(call.getArgument(0)))))
                    .when(client.editor)
                    .applyEdit(any());
            var command = inBody(client).get(1).getCommand();
            client.server
                    .getWorkspaceService()
                    .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()))
                    .join();
            assertTrue(applied.join()
                    .getEdit()
                    .getChanges()
                    .get(Client.URI)
                    .get(0)
                    .getNewText()
                    .startsWith("\n\ndfa M_dfa\n"));
        }
    }

    @Test
    void aKeyKeepsTheMarksAndEnterBringsThemUpToDate() throws IOException, InterruptedException {
        try (Client client = new Client(
                Editor.budget(), new Timing(Duration.ZERO, Duration.ZERO, Duration.ofDays(1), Duration.ofDays(2)))) {
            client.initialize("{}", "{}");
            client.open("nfa M\nstart p\nfinal p\n");
            client.change(new TextDocumentContentChangeEvent(Client.range(3, 0, 0), "p"));
            assertEquals(
                    List.of(),
                    client.awaitPublished(published -> published.getVersion() == 2)
                            .getDiagnostics());
            client.change(new TextDocumentContentChangeEvent(Client.range(3, 1, 1), "\n"));
            assertEquals(
                    "syntax",
                    client.awaitPublished(published -> published.getVersion() == 3)
                            .getDiagnostics()
                            .get(0)
                            .getCode()
                            .getLeft());
        }
    }

    @Test
    void theChecksOfAClosedFileComeFromTheDiskIfAskedFor(@TempDir Path folder) throws IOException {
        Map<String, String> file = Map.of(
                "uri",
                Files.writeString(folder.resolve("a.grammar"), "S -> a\ncheck accepts aa")
                        .toUri()
                        .toString());
        try (Client client = new Client(Editor.budget())) {
            client.initialize("{}", "{}");
            assertTrue(client.server.checks(Map.of("textDocument", file)).join().isEmpty());
            assertEquals(
                    "failed",
                    client.server
                            .checks(Map.of("textDocument", file, "onDisk", true))
                            .join()
                            .get(0)
                            .getAsJsonObject()
                            .get("status")
                            .getAsString());
        }
    }
}
