package nerode.lsp;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import nerode.ide.status.CheckResult;
import nerode.notation.FileSize;
import nerode.notation.foreign.SiblingFiles;
import nerode.text.Encoding;
import nerode.theory.Budget;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** {@code nerode/checks}: the result of each of a file's checks, once they have run. */
public final class ChecksRequest {
    static final class Params {
        @Nullable
        TextDocumentIdentifier textDocument;

        /** Whether a file that is not open is read from the disk. */
        boolean onDisk;
    }

    record Result(
            String block,
            String label,
            Range range,
            String status,
            @Nullable String message) {}

    private final Session session;
    private final DocumentService documents;

    ChecksRequest(Session session, DocumentService documents) {
        this.session = session;
        this.documents = documents;
    }

    @JsonRequest("nerode/checks")
    public CompletableFuture<List<Result>> checks(@Nullable Params params) {
        Optional<String> uri =
                Optional.ofNullable(params).map(given -> given.textDocument).map(TextDocumentIdentifier::getUri);
        if (uri.isEmpty()) {
            return Session.refusal(ResponseErrorCode.InvalidParams, "Expected {textDocument: {uri}}.");
        }
        if (params != null && params.onDisk && documents.current(uri.get()).isEmpty()) {
            return session.answer("Running the checks of a file", budget -> saved(uri.get(), budget));
        }
        return session.whileRunning(() -> documents
                .after(uri.get(), snapshot -> CompletableFuture.allOf(snapshot.settled, snapshot.checked))
                .thenApplyAsync(file -> file.map(ChecksRequest::results).orElse(List.of()), session.workers()));
    }

    /** A file that is gone or is no text has no checks. */
    private static List<Result> saved(String uri, Budget budget) {
        try {
            Path path = Path.of(URI.create(uri));
            if (!Files.isRegularFile(path) || Files.size(path) > FileSize.MOST_CHARACTERS) {
                return List.of();
            }
            byte[] bytes = Files.readAllBytes(path);
            Snapshot snapshot = Snapshot.opened(uri, 0, Encoding.of(bytes).decode(bytes), SiblingFiles.NONE);
            CheckResult.searches(snapshot.document(), budget).forEach(Runnable::run);
            return results(snapshot);
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException unread) {
            return List.of();
        }
    }

    private static List<Result> results(Snapshot snapshot) {
        return CheckResult.known(snapshot.document()).stream()
                .map(check -> new Result(
                        check.block(),
                        check.label(),
                        snapshot.range(check.span()),
                        check.status().name().toLowerCase(Locale.ROOT),
                        check.message().orElse(null)))
                .toList();
    }
}
