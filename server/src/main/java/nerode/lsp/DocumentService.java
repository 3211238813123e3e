package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import nerode.ide.prose.Prose;
import nerode.notation.extended.GrammarFormat;
import nerode.text.Edit;
import nerode.text.Source;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The open files. Each handler runs on the reader thread, so it takes a snapshot and leaves the work to another. */
final class DocumentService implements TextDocumentService {
    private final Session session;
    private final Publisher publisher;
    private final CodeActions actions;
    private final Map<String, Snapshot> open = new ConcurrentHashMap<>();

    DocumentService(Session session, Timing timing) {
        this.session = session;
        this.publisher = new Publisher(session, timing);
        this.actions = new CodeActions(session, this::current);
    }

    Optional<Snapshot> current(String uri) {
        return Optional.ofNullable(open.get(uri)).filter(this::isServed);
    }

    /** The text of a format that is switched off is still followed, so that it can be switched on again. */
    private boolean isServed(Snapshot snapshot) {
        return snapshot.format()
                .filter(session.settings().formatsOff()::contains)
                .isEmpty();
    }

    private Snapshot opened(String uri, int version, String text) {
        return Snapshot.opened(uri, version, text, new OpenFolder(uri, open));
    }

    /** An ANTLR grammar may rest on the lexer or the import that has changed. */
    private synchronized void readSiblingsAgain(Snapshot changed) {
        Predicate<Snapshot> isAntlr = snapshot -> snapshot.format().equals(Optional.of(GrammarFormat.ANTLR));
        if (isAntlr.test(changed)) {
            OpenFolder folder = new OpenFolder(changed.uri, open);
            folder.others()
                    .filter(isAntlr)
                    .toList()
                    .forEach(old -> replace(opened(old.uri, old.version, old.source.text())));
        }
    }

    /** The file once a stage of its analysis has ended; if it is edited meanwhile, the later version. */
    CompletableFuture<Optional<Snapshot>> after(String uri, Function<Snapshot, CompletableFuture<Void>> stage) {
        Optional<Snapshot> file = current(uri);
        return file.map(stage)
                .orElse(CompletableFuture.completedFuture(null))
                .thenComposeAsync(
                        ended ->
                                current(uri).equals(file) ? CompletableFuture.completedFuture(file) : after(uri, stage),
                        session.workers());
    }

    /** Keeps what is known of its blocks. Does nothing if the file has moved on. */
    synchronized void analyseAgain(Snapshot snapshot) {
        if (!snapshot.isSuperseded()) {
            replace(snapshot.next(snapshot.version, snapshot.source));
        }
    }

    synchronized void publishAllAgain() {
        List.copyOf(open.values()).forEach(old -> replace(old.next(old.version, old.source)));
    }

    /** Forgets every finding, since it may rest on another budget. */
    synchronized void searchAllAgain() {
        List.copyOf(open.values()).forEach(old -> replace(opened(old.uri, old.version, old.source.text())));
    }

    void cancelAll() {
        open.values().forEach(publisher::withdraw);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        replace(opened(item.getUri(), item.getVersion(), item.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Optional.ofNullable(open.get(params.getTextDocument().getUri())).ifPresent(before -> {
            Source source = before.source;
            List<Edit> edits = new ArrayList<>();
            for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                if (change.getRange() == null) {
                    source = new Source(change.getText());
                } else {
                    edits.add(new Edit(Snapshot.span(source, change.getRange()), change.getText()));
                    source = source.with(List.of(edits.get(edits.size() - 1)));
                }
            }
            Edit edit = edits.size() == 1 && params.getContentChanges().size() == 1
                    ? edits.get(0)
                    : before.source.editTo(source.text());
            Integer version = params.getTextDocument().getVersion();
            replace(
                    before.next(version == null ? before.version + 1 : version, source),
                    Optional.of(new Publisher.Change(before.source, edit)));
            readSiblingsAgain(before);
        });
    }

    private void replace(Snapshot snapshot) {
        replace(snapshot, Optional.empty());
    }

    private synchronized void replace(Snapshot snapshot, Optional<Publisher.Change> change) {
        if (session.isRunning()) {
            Optional.ofNullable(open.put(snapshot.uri, snapshot)).ifPresent(publisher::withdraw);
            if (isServed(snapshot)) {
                publisher.analyse(snapshot, change);
            } else {
                publisher.clear(snapshot);
            }
        }
    }

    @Override
    public synchronized void didClose(DidCloseTextDocumentParams params) {
        Optional.ofNullable(open.remove(params.getTextDocument().getUri())).ifPresent(closed -> {
            publisher.clear(closed);
            readSiblingsAgain(closed);
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        // The editor's text is what counts, saved or not.
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        Optional<Snapshot> file = current(params.getTextDocument().getUri());
        return session.answer(budget -> file.flatMap(snapshot -> snapshot.document()
                        .hover(Snapshot.offset(snapshot.source, params.getPosition()), budget)
                        .map(hover -> new Hover(markup(hover.content()), snapshot.range(hover.span()))))
                .orElse(null));
    }

    private MarkupContent markup(Prose prose) {
        return session.capabilities().prefersMarkdown()
                ? new MarkupContent(MarkupKind.MARKDOWN, prose.markdown())
                : new MarkupContent(MarkupKind.PLAINTEXT, prose.plainText());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        Optional<Snapshot> file = current(params.getTextDocument().getUri());
        return session.answer(budget -> file.stream()
                .flatMap(snapshot -> actions.list(snapshot, params, budget).stream())
                .map(Either::<Command, CodeAction>forRight)
                .toList());
    }

    @Override
    public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
        return session.answer(action.getTitle(), budget -> actions.resolve(action, budget));
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return afterSearches(
                params.getTextDocument(),
                session.capabilities().refreshesLenses(),
                snapshot -> Annotations.lenses(snapshot, session.capabilities()));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return afterSearches(
                params.getTextDocument(),
                session.capabilities().refreshesInlays(),
                snapshot -> Annotations.marks(snapshot, params.getRange()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return about(
                params.getTextDocument(),
                snapshot -> Either.forLeft(new Navigation(snapshot).definitions(params.getPosition())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return about(params.getTextDocument(), snapshot -> new Navigation(snapshot).references(params));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return about(params.getTextDocument(), snapshot -> new Navigation(snapshot).highlights(params.getPosition()));
    }

    @Override
    @SuppressWarnings("deprecation") // The flat form is for clients that know no other.
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return about(
                params.getTextDocument(),
                snapshot ->
                        new Navigation(snapshot).outline(session.capabilities().nestsOutline()));
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return about(params.getTextDocument(), snapshot -> new Navigation(snapshot).folds());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return about(params.getTextDocument(), Colours::of);
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return about(
                params.getTextDocument(),
                snapshot -> new Editing(snapshot)
                        .prepareRename(params.getPosition())
                        .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond)
                        .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return about(
                params.getTextDocument(), snapshot -> new Editing(snapshot).rename(params, session.capabilities()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return about(params.getTextDocument(), snapshot -> new Editing(snapshot).format());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return about(
                params.getTextDocument(),
                snapshot -> Either.forLeft(new Editing(snapshot).complete(params.getPosition())));
    }

    /**
     * A client that can be told to ask again gets what is known now; any other waits for the searches. Either keeps what
     * it shows while a line is being typed, since the answer waits.
     */
    private <T> CompletableFuture<T> afterSearches(
            TextDocumentIdentifier file, boolean asksAgain, Function<Snapshot, T> work) {
        return session.whileRunning(() -> after(
                        file.getUri(),
                        snapshot -> asksAgain
                                ? snapshot.settled
                                : CompletableFuture.allOf(snapshot.settled, snapshot.searched))
                .thenApplyAsync(latest -> latest.map(work).orElse(null), session.workers()));
    }

    /** For work that needs no search. The answer is null if the file is not open. */
    private <T> CompletableFuture<T> about(TextDocumentIdentifier file, Function<Snapshot, @Nullable T> work) {
        Optional<Snapshot> snapshot = current(file.getUri());
        return session.answer(budget -> snapshot.map(work).orElse(null));
    }
}
