package nerode.lsp;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import nerode.ide.Diagnostic;
import nerode.ide.Document;
import nerode.ide.navigation.Index;
import nerode.notation.GrammarFileSyntax;
import nerode.notation.Syntax;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.Landmarks;
import nerode.notation.extended.Origin;
import nerode.notation.foreign.SiblingFiles;
import nerode.text.Edit;
import nerode.text.Position;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.support.Lazy;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** One version of an open file. It is made on the reader thread, and read into blocks by the first worker to ask. */
final class Snapshot {
    private static final AtomicLong SERIALS = new AtomicLong();

    final String uri;
    final int version;
    /** Unlike the client's version, it is not used again when a file is closed and opened. */
    final long serial = SERIALS.incrementAndGet();

    final Source source;
    /** Done when its checks have run, or never will. */
    final CompletableFuture<Void> checked = new CompletableFuture<>();
    /** Likewise for all of its searches. */
    final CompletableFuture<Void> searched = new CompletableFuture<>();
    /** Done when its marks are no longer those from before the typing began, or never will be. */
    final CompletableFuture<Void> settled = new CompletableFuture<>();
    /** The diagnostics that are not shown yet, since the user is still writing. */
    volatile Predicate<Diagnostic> heldBack = diagnostic -> false;

    /** Until this version is read, the latest one before it that was. */
    private volatile Document document;

    private final Lazy<Index> index = new Lazy<>(unused -> new Index(document()));
    private volatile boolean superseded;

    private Snapshot(String uri, int version, Source source, Document earlier) {
        this.uri = uri;
        this.version = version;
        this.source = source;
        this.document = earlier;
    }

    static Snapshot opened(String uri, int version, String text, SiblingFiles folder) {
        Syntax syntax = GrammarFileSyntax.of(fileName(uri), folder, Optional.empty());
        return new Snapshot(uri, version, new Source(text), Document.read(syntax, fileName(uri), new Source("")));
    }

    /** Empty for a file in Nerode's own syntax. */
    Optional<GrammarFormat> format() {
        return document.syntax() instanceof GrammarFileSyntax foreign
                ? Optional.of(foreign.format())
                : Optional.empty();
    }

    Optional<Landmarks> landmarks() {
        return format().flatMap(any -> document().sections().get(0).cached().grammar())
                .flatMap(grammar -> grammar.text().origin())
                .map(Origin::landmarks);
    }

    static String fileName(String uri) {
        String path = uri.replaceFirst("[?#].*", "");
        String name = path.substring(Math.max(path.indexOf(':'), path.lastIndexOf('/')) + 1);
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return name;
        }
    }

    Snapshot next(int nextVersion, Source changed) {
        return new Snapshot(uri, nextVersion, changed, document);
    }

    synchronized Document document() {
        if (!document.source().equals(source)) {
            document = document.edited(source);
        }
        return document;
    }

    Index index() {
        return index.get(Budget.unlimited());
    }

    /** Cancels its analysis. */
    void supersede() {
        superseded = true;
        settled.complete(null);
        endSearches();
    }

    void endSearches() {
        checked.complete(null);
        searched.complete(null);
    }

    boolean isSuperseded() {
        return superseded;
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }

    List<TextEdit> textEdits(List<Edit> edits) {
        return edits.stream()
                .map(edit -> new TextEdit(range(edit.span()), edit.text()))
                .toList();
    }

    /** @param versioned whether the client takes edits that name the version that they are for */
    WorkspaceEdit workspaceEdit(List<Edit> edits, boolean versioned) {
        if (!versioned) {
            return new WorkspaceEdit(Map.of(uri, textEdits(edits)));
        }
        TextDocumentEdit edit = new TextDocumentEdit(
                new VersionedTextDocumentIdentifier(uri, version),
                textEdits(edits).stream()
                        .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                        .toList());
        return new WorkspaceEdit(List.of(Either.forLeft(edit)));
    }

    org.eclipse.lsp4j.Position position(int offset) {
        return position(source.position(offset));
    }

    static org.eclipse.lsp4j.Position position(Position position) {
        return new org.eclipse.lsp4j.Position(position.line(), position.column());
    }

    static int offset(Source source, org.eclipse.lsp4j.Position position) {
        return source.offset(new Position(position.getLine(), position.getCharacter()));
    }

    static Span span(Source source, Range range) {
        int start = offset(source, range.getStart());
        int end = offset(source, range.getEnd());
        return new Span(Math.min(start, end), Math.max(start, end));
    }
}
