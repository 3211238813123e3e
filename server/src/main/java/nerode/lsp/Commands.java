package nerode.lsp;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import nerode.ide.Worksheet;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;

/**
 * Runs {@code nerode.showSteps}, whose result is Markdown. A client that does not show the result itself is asked to
 * open it as a temporary file.
 */
record Commands(Session session, Function<String, Optional<Snapshot>> open) implements WorkspaceService {
    static final String SHOW_STEPS = "nerode.showSteps";

    static Command showSteps(Snapshot snapshot, Worksheet sheet) {
        JsonObject argument = new JsonObject();
        argument.addProperty("uri", snapshot.uri);
        argument.addProperty("block", sheet.block().name());
        argument.addProperty("topic", sheet.topic());
        return new Command(sheet.title(), SHOW_STEPS, List.of(argument));
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        if (!params.getCommand().equals(SHOW_STEPS)
                || arguments.size() != 1
                || !(arguments.get(0) instanceof JsonObject argument)
                || !argument.keySet().containsAll(List.of("uri", "block", "topic"))) {
            return Session.refusal(
                    ResponseErrorCode.InvalidParams, "Expected " + SHOW_STEPS + " with {uri, block, topic}.");
        }
        Optional<Snapshot> file = open.apply(argument.get("uri").getAsString());
        return session.answer(budget -> {
            Worksheet sheet = file.flatMap(snapshot -> Worksheet.find(
                            snapshot.document(),
                            argument.get("block").getAsString(),
                            argument.get("topic").getAsString(),
                            budget))
                    .orElseThrow(() -> Session.error(
                            ResponseErrorCode.ContentModified,
                            "The block has changed, and no longer has these steps."));
            String markdown = sheet.write(budget).markdown() + "\n";
            if (session.capabilities().needsFilesOpened()) {
                show(markdown);
            }
            return markdown;
        });
    }

    private void show(String markdown) {
        try {
            Path file = Files.writeString(Files.createTempFile("nerode-steps-", ".md"), markdown);
            file.toFile().deleteOnExit();
            var unused = session.client()
                    .showDocument(new ShowDocumentParams(file.toUri().toString()));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // No setting concerns the server.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        // No file depends on another.
    }
}
