package nerode.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import nerode.ide.Diagnostic;
import nerode.ide.Diagnostics;
import nerode.ide.Section;
import nerode.ide.Worksheet;
import nerode.text.Span;
import nerode.theory.Budget;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/**
 * The server's commands. {@code nerode.showSteps} gives Markdown; a client that does not show it itself is asked to
 * open it as a temporary file. {@code nerode.searchLonger} publishes new diagnostics when it ends.
 * {@code nerode.choose} asks the user to pick a conversion or a working.
 */
record Commands(Session session, DocumentService documents) implements WorkspaceService {
    static final String SHOW_STEPS = "nerode.showSteps";
    static final String SEARCH_LONGER = "nerode.searchLonger";
    static final String CHOOSE = "nerode.choose";
    /** The client's own, if it has them. */
    static final String PREVIEW = "nerode.preview";

    static final String RUN = "nerode.run";
    private static final Gson GSON = new Gson();

    /** The argument of the client's commands. */
    record Place(String uri, Position position, @Nullable List<String> symbols) {}

    static Command runWitness(Snapshot snapshot, Diagnostic diagnostic) {
        Place at = new Place(
                snapshot.uri,
                snapshot.position(diagnostic.span().start()),
                diagnostic.problem().witness().orElseThrow());
        return new Command("Open the witness in the preview", RUN, List.of(at));
    }

    static Command choose(Snapshot snapshot, Span range, Choices.Topic topic, Capabilities client) {
        String own = "nerode." + topic.id();
        return new Command(
                topic.title,
                client.hasCommand(own) ? own : CHOOSE,
                List.of(new Choices.Params(
                        new TextDocumentIdentifier(snapshot.uri), snapshot.range(range), topic.id())));
    }

    static Command showSteps(Snapshot snapshot, Worksheet sheet) {
        JsonObject argument = argument(snapshot, sheet.block());
        argument.addProperty("topic", sheet.topic());
        return new Command(sheet.title(), SHOW_STEPS, List.of(argument));
    }

    static Command searchLonger(Snapshot snapshot, Section block, Settings settings) {
        return new Command(
                "Search longer (" + settings.longerSearch().toSeconds() + " s)",
                SEARCH_LONGER,
                List.of(argument(snapshot, block)));
    }

    private static JsonObject argument(Snapshot snapshot, Section block) {
        JsonObject argument = new JsonObject();
        argument.addProperty("uri", snapshot.uri);
        argument.addProperty("block", block.name());
        int namesakes = snapshot.document().blocksNamed(block.name()).indexOf(block);
        if (namesakes > 0) {
            argument.addProperty("namesakes", namesakes);
        }
        return argument;
    }

    private static Section blockOf(Snapshot snapshot, JsonObject argument) {
        int namesakes =
                argument.get("namesakes") instanceof JsonPrimitive count && count.isNumber() ? count.getAsInt() : 0;
        return snapshot.document().blocksNamed(argument.get("block").getAsString()).stream()
                .skip(Math.max(0, namesakes))
                .findFirst()
                .orElseThrow(Commands::changed);
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        if (params.getCommand().equals(CHOOSE)
                && arguments.size() == 1
                && arguments.get(0) instanceof JsonObject place) {
            return new Chooser(session, documents)
                    .choose(
                            GSON.fromJson(place, Choices.Params.class),
                            command -> executeCommand(
                                    new ExecuteCommandParams(command.getCommand(), command.getArguments())));
        }
        boolean steps = params.getCommand().equals(SHOW_STEPS);
        if (!(steps || params.getCommand().equals(SEARCH_LONGER))
                || arguments.size() != 1
                || !(arguments.get(0) instanceof JsonObject argument)
                || !argument.keySet().containsAll(steps ? List.of("uri", "block", "topic") : List.of("uri", "block"))) {
            return Session.refusal(
                    ResponseErrorCode.InvalidParams,
                    "Expected " + SHOW_STEPS + " with {uri, block, topic}, or " + SEARCH_LONGER
                            + " with {uri, block}.");
        }
        Optional<Snapshot> file = documents.current(argument.get("uri").getAsString());
        String name = argument.get("block").getAsString();
        return session.answer(steps ? "Working out the steps" : "Searching " + name + " for ambiguity", budget -> {
            Snapshot snapshot = file.orElseThrow(Commands::changed);
            Section block = blockOf(snapshot, argument);
            return steps
                    ? steps(snapshot, block, argument.get("topic").getAsString(), budget)
                    : search(snapshot, block, budget);
        });
    }

    private static RuntimeException changed() {
        return Session.error(ResponseErrorCode.ContentModified, "The block has changed since this was offered.");
    }

    private String steps(Snapshot snapshot, Section block, String topic, Budget budget) {
        String markdown = Worksheet.find(snapshot.document(), block, topic, budget)
                        .orElseThrow(Commands::changed)
                        .write(budget)
                        .markdown()
                + "\n";
        if (session.capabilities().needsFilesOpened()) {
            show(markdown);
        }
        return markdown;
    }

    private @Nullable Object search(Snapshot snapshot, Section block, Budget budget) {
        Diagnostics.searchLonger(
                block,
                budget.lasting(session.settings().longerSearch())
                        .cancelledWhen(() -> budget.isCancelled() || snapshot.isSuperseded()));
        documents.analyseAgain(snapshot);
        return null;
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
        if (session.isRunning()
                && params.getSettings() instanceof JsonObject all
                && all.get("nerode") instanceof JsonObject section) {
            Settings before = session.settings();
            session.configure(section);
            if (!session.settings().time().equals(before.time())) {
                documents.searchAllAgain();
            } else if (!session.settings().equals(before)) {
                documents.publishAllAgain();
            }
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        // No file depends on another.
    }
}
