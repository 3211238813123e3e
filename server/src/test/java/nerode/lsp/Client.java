package nerode.lsp;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import nerode.theory.Budget;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor with one file, speaking JSON-RPC to a real server over pipes. */
final class Client implements AutoCloseable {
    /** With the project's own requests, whose answers are left as JSON. */
    public interface Server extends LanguageServer {
        @JsonRequest("nerode/checks")
        CompletableFuture<JsonArray> checks(Object params);

        @JsonRequest("nerode/choices")
        CompletableFuture<JsonObject> choices(Object params);

        @JsonRequest("nerode/picture")
        CompletableFuture<JsonElement> picture(Object params);

        @JsonRequest("nerode/import")
        CompletableFuture<JsonObject> importFile(Object params);

        @JsonRequest("nerode/export")
        CompletableFuture<JsonObject> exportBlock(Object params);
    }

    static final String URI = "file:///course/my%20work.grammar";
    static final TextDocumentIdentifier FILE = new TextDocumentIdentifier(URI);

    /** Without the annotations, which LSP4J would otherwise find twice. */
    final LanguageClient editor = mock(LanguageClient.class, withSettings().withoutAnnotations());

    final NerodeServer served;
    final Server server;
    final CompletableFuture<Integer> exitStatus;
    final OutputStream wire;
    private final RemoteEndpoint endpoint;
    final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();

    private final ExecutorService threads = Executors.newCachedThreadPool(Session::daemon);
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private int version = 1;

    Client(Budget budget) throws IOException {
        this(budget, Timing.USUAL.grace());
    }

    Client(Budget budget, Duration grace) throws IOException {
        this(budget, new Timing(Duration.ZERO, grace, Duration.ZERO, Duration.ZERO));
    }

    Client(Budget budget, Timing timing) throws IOException {
        doAnswer(call -> CompletableFuture.completedFuture(null)).when(editor).createProgress(any());
        doAnswer(call -> progress.add(call.getArgument(0))).when(editor).notifyProgress(any());
        doAnswer(call -> published.add(call.getArgument(0))).when(editor).publishDiagnostics(any());
        Pipe toServer = Pipe.open();
        Pipe toClient = Pipe.open();
        wire = Channels.newOutputStream(toServer.sink());
        served = new NerodeServer(budget, timing);
        exitStatus = CompletableFuture.supplyAsync(
                () -> served.serve(
                        Channels.newInputStream(toServer.source()), Channels.newOutputStream(toClient.sink())),
                threads);
        Launcher<Server> launcher = new Launcher.Builder<Server>()
                .setLocalService(editor)
                .setRemoteInterface(Server.class)
                .setInput(Channels.newInputStream(toClient.source()))
                .setOutput(wire)
                .setExecutorService(threads)
                .create();
        server = launcher.getRemoteProxy();
        endpoint = launcher.getRemoteEndpoint();
        var unused = launcher.startListening();
    }

    void initialize(ClientCapabilities capabilities) {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        server.initialize(params).join();
    }

    /** Both are JSON. */
    void initialize(String capabilities, String options) {
        endpoint.request(
                        "initialize",
                        JsonParser.parseString(
                                "{capabilities: " + capabilities + ", initializationOptions: " + options + "}"))
                .join();
    }

    TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    void open(String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "nerode", version, text)));
    }

    void change(TextDocumentContentChangeEvent... changes) {
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(URI, ++version), List.of(changes)));
    }

    static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }

    PublishDiagnosticsParams nextPublished() throws InterruptedException {
        return published.take();
    }

    PublishDiagnosticsParams awaitPublished(Predicate<PublishDiagnosticsParams> wanted) throws InterruptedException {
        PublishDiagnosticsParams next = nextPublished();
        while (!wanted.test(next)) {
            next = nextPublished();
        }
        return next;
    }

    @Override
    public void close() throws IOException {
        wire.close();
        exitStatus.join();
    }
}
