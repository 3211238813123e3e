package nerode.lsp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import nerode.ide.status.CheckResult;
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
        return session.whileRunning(() -> documents
                .after(uri.get(), snapshot -> snapshot.checked)
                .thenApplyAsync(file -> file.map(ChecksRequest::results).orElse(List.of()), session.workers()));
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
