package nerode.lsp;

import com.google.gson.JsonObject;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import nerode.ide.Action;
import nerode.ide.Defaults;
import nerode.ide.Worksheet;
import nerode.ide.rewrite.Rewriter;
import nerode.theory.Budget;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageClientAware;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The server's life: its capabilities, and the ways in which it ends. */
public final class NerodeServer implements LanguageServer, LanguageClientAware {
    private final Session session;
    private final DocumentService documents;
    private final CompletableFuture<Integer> ended = new CompletableFuture<>();

    public NerodeServer() {
        this(Budget.ofTime(Defaults.BUDGET), Timing.USUAL);
    }

    /** @param budget for each search, unless the settings give another */
    NerodeServer(Budget budget, Timing timing) {
        session = new Session(budget, timing.patience());
        documents = new DocumentService(session, timing);
    }

    /** Serves until {@code exit} or the end of the input, and gives the exit status. */
    public int serve(InputStream in, OutputStream out) {
        List<Object> services = new ArrayList<>(List.of(this));
        services.add(new ExchangeRequests(session, documents));
        services.add(new ChecksRequest(session, documents));
        services.add(new Choices(session, documents));
        services.add(new PictureRequest(session, documents));
        Launcher<LanguageClient> launcher = new Launcher.Builder<LanguageClient>()
                .setLocalServices(services)
                .setClassLoader(NerodeServer.class.getClassLoader())
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(session.workers())
                .setExceptionHandler(NerodeServer::asError)
                .create();
        connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        session.workers().execute(() -> exitAfter(listening));
        return ended.join();
    }

    private void exitAfter(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException | ExecutionException lost) {
            // Either way nothing more can be read.
        }
        exit();
    }

    /** LSP4J's default handlers throw for every request that the server does not offer. */
    private static ResponseError asError(Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnsupportedOperationException && cause.getMessage() == null) {
                return new ResponseError(ResponseErrorCode.MethodNotFound, "Nerode does not offer this request.", null);
            }
        }
        return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(fault);
    }

    /** A process that cannot be seen, as from inside a container, is not watched. */
    public void endWith(long processId) {
        ProcessHandle.of(processId).ifPresent(process -> {
            var unused = process.onExit().thenRun(this::exit);
        });
    }

    @Override
    public void connect(LanguageClient client) {
        session.connect(client);
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (!session.begin(new Capabilities(params.getCapabilities(), params.getInitializationOptions()))) {
            return Session.refusal(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
        }
        if (params.getProcessId() != null) {
            endWith(params.getProcessId());
        }
        if (session.capabilities().option("settings").orElse(null) instanceof JsonObject settings) {
            session.configure(settings.get("nerode") instanceof JsonObject section ? section : settings);
        }
        ServerCapabilities offered = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        offered.setTextDocumentSync(sync);
        offered.setHoverProvider(true);
        offered.setCodeLensProvider(new CodeLensOptions(false));
        offered.setInlayHintProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCompletionProvider(new CompletionOptions(false, List.of("\\")));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.LEGEND, true, false));
        offered.setRenameProvider(
                session.capabilities().preparesRename()
                        ? Either.forRight(new RenameOptions(true))
                        : Either.forLeft(true));
        offered.setExecuteCommandProvider(
                new ExecuteCommandOptions(List.of(Commands.SHOW_STEPS, Commands.SEARCH_LONGER, Commands.CHOOSE)));
        List<String> kinds = new ArrayList<>(List.of(
                Action.QUICK_FIX, Action.REWRITE, Action.ADD, "refactor.inline", "refactor.extract", Worksheet.KIND));
        Rewriter.ALL.forEach(rewrite -> kinds.add(Action.REWRITE + "." + rewrite.target()));
        CodeActionOptions actions = new CodeActionOptions(kinds);
        actions.setResolveProvider(true);
        offered.setCodeActionProvider(actions);
        return CompletableFuture.completedFuture(
                new InitializeResult(offered, new ServerInfo("Nerode", Defaults.version())));
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        return session.whileRunning(() -> {
            session.shutDown();
            documents.cancelAll();
            return CompletableFuture.completedFuture(null);
        });
    }

    @Override
    public void exit() {
        documents.cancelAll();
        ended.complete(session.wasShutDown() ? 0 : 1);
    }

    @Override
    public void cancelProgress(WorkDoneProgressCancelParams params) {
        session.progress().stop(String.valueOf(params.getToken().get()));
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server keeps no trace of its own; LSP4J's default would throw.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Commands(session, documents);
    }
}
