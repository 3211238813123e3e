package nerode.bench;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import nerode.text.Source;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;

/** A scripted client, with a server process of its own and one open file. */
public final class Editor implements AutoCloseable {

    private static final int PATIENCE_SECONDS = 60;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final ExecutorService reader = Executors.newSingleThreadExecutor();
    private final String uri;
    private final Process process;
    private final LanguageServer server;
    private final Source opened;
    private int version;

    /** Starts the server and opens the text. */
    Editor(List<String> command, String text) throws IOException {
        this(command, "untitled:bench", text);
    }

    Editor(List<String> command, String uri, String text) throws IOException {
        this.uri = uri;
        process = new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                this, LanguageServer.class, process.getInputStream(), process.getOutputStream(), reader, same -> same);
        var unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setProcessId((int) ProcessHandle.current().pid());
        params.setCapabilities(new ClientCapabilities());
        await(server.initialize(params));
        server.initialized(new InitializedParams());
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "nerode", version, text)));
        opened = new Source(text);
    }

    @JsonNotification("textDocument/publishDiagnostics")
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    /** Waits for the next diagnostics of the latest version, and gives their codes. */
    List<String> awaitDiagnostics() throws InterruptedException {
        PublishDiagnosticsParams next;
        do {
            next = published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (next == null) {
                throw new IllegalStateException("The server published no diagnostics");
            }
        } while (next.getVersion() != version);
        return next.getDiagnostics().stream()
                .filter(found -> found.getCode() != null)
                .map(found -> found.getCode().getLeft())
                .toList();
    }

    boolean hasMoreDiagnostics() {
        return !published.isEmpty();
    }

    /** Replaces one character, so every offset stays what it was. */
    void overtype(int offset, char typed) {
        overtype(offset, String.valueOf(typed));
    }

    void overtype(int offset, String typed) {
        Range range = new Range(position(offset), position(offset + typed.length()));
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version),
                        List.of(new TextDocumentContentChangeEvent(range, typed))));
    }

    void awaitHover(int offset) {
        HoverParams params = new HoverParams(new TextDocumentIdentifier(uri), position(offset));
        if (await(server.getTextDocumentService().hover(params)) == null) {
            throw new IllegalStateException("There is no hover at " + params.getPosition());
        }
    }

    double residentMegabytes() throws IOException {
        Process ps = new ProcessBuilder("ps", "-o", "rss=", "-p", Long.toString(process.pid())).start();
        return Long.parseLong(new String(ps.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip()) / 1024.0;
    }

    private Position position(int offset) {
        nerode.text.Position position = opened.position(offset);
        return new Position(position.line(), position.column());
    }

    private static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    @Override
    public void close() {
        try {
            await(server.shutdown());
            server.exit();
            await(process.onExit());
        } finally {
            process.destroy();
            reader.shutdown();
        }
    }
}
