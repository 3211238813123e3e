package nerode.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import nerode.exchange.Json;
import nerode.exchange.Refusal;
import nerode.exchange.jflap.Imported;
import nerode.exchange.jflap.JflapImport;
import nerode.ide.DiskFolder;
import nerode.ide.Document;
import nerode.ide.Export;
import nerode.ide.PlainGrammar;
import nerode.ide.Section;
import nerode.notation.Block;
import nerode.notation.GrammarFileSyntax;
import nerode.notation.extended.GrammarFormat;
import nerode.text.Source;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** The requests that bring a JFLAP file in and send a block out. An extension is given without its dot. */
public final class ExchangeRequests {
    /** Classes, since LSP4J fills their fields itself. */
    public static final class ImportParams {
        @Nullable
        String uri;
    }

    public static final class ExportParams {
        @Nullable
        TextDocumentIdentifier textDocument;

        org.eclipse.lsp4j.@Nullable Position position;

        @Nullable
        String format;
    }

    private final Session session;
    private final DocumentService documents;

    ExchangeRequests(Session session, DocumentService documents) {
        this.session = session;
        this.documents = documents;
    }

    @JsonRequest("nerode/import")
    public CompletableFuture<JsonObject> importFile(ImportParams params) {
        return session.answer(budget -> {
            String uri = Objects.requireNonNullElse(params.uri, "");
            Path path = onDisk(uri);
            String name = Snapshot.fileName(uri);
            if (GrammarFormat.ofFile(name).isPresent()) {
                return plainRules(uri, path);
            }
            try {
                Imported imported = JflapImport.read(name, Files.readAllBytes(path));
                JsonObject result = result(imported.text(), imported.extension());
                result.add(
                        "warnings",
                        Json.strings(imported.warnings().stream()
                                .map(Imported.Warning::message)
                                .toList()));
                return result;
            } catch (IOException fault) {
                throw failed("Cannot import " + name + ": the file cannot be read.");
            } catch (Refusal refusal) {
                throw failed("Cannot import " + name + ": " + refusal.reason() + ".");
            }
        });
    }

    private JsonObject plainRules(String uri, Path path) {
        String name = Snapshot.fileName(uri);
        DiskFolder folder = DiskFolder.around(path);
        Document document = documents
                .current(uri)
                .map(Snapshot::document)
                .or(() -> folder.text(name)
                        .map(text -> Document.read(
                                GrammarFileSyntax.of(name, folder, Optional.empty()), name, new Source(text))))
                .orElseThrow(() -> failed("Cannot import " + name + ": the file cannot be read."));
        Block block = document.sections().get(0).block();
        JsonObject result = result(
                PlainGrammar.of(block)
                        .filter(text -> block.isWhole())
                        .orElseThrow(() -> failed("Cannot import " + name + " until its errors are corrected.")),
                "grammar");
        result.add("warnings", new JsonArray());
        return result;
    }

    private static Path onDisk(String uri) {
        try {
            Path path = Path.of(URI.create(uri));
            if (Files.isRegularFile(path)) {
                return path;
            }
        } catch (IllegalArgumentException | FileSystemNotFoundException elsewhere) {
            // Refused below, as a missing file is.
        }
        throw Session.error(
                ResponseErrorCode.InvalidParams, "Expected the address of a file on disk, but found " + uri + ".");
    }

    @JsonRequest("nerode/export")
    public CompletableFuture<JsonObject> exportBlock(ExportParams params) {
        Optional<Export> format = Export.withId(Objects.requireNonNullElse(params.format, ""));
        Optional<Snapshot> file = Optional.ofNullable(params.textDocument)
                .map(TextDocumentIdentifier::getUri)
                .flatMap(documents::current);
        var position = params.position;
        return session.answer(budget -> {
            if (format.isEmpty() || file.isEmpty() || position == null) {
                throw Session.error(
                        ResponseErrorCode.InvalidParams,
                        "Expected an open textDocument, a position, and a format: dot, tikz, jff, markdown or json.");
            }
            Section block = file.get()
                    .document()
                    .blockAt(Snapshot.offset(file.get().source, position))
                    .orElseThrow(() -> failed("This file has no block to export."));
            if (!block.block().isWhole()) {
                throw failed("Cannot export " + block.name() + " until its errors are corrected.");
            }
            Export.Result exported = format.get().of(List.of(block));
            return result(
                    exported.text()
                            .orElseThrow(() -> failed("Cannot export " + block.name() + ": "
                                    + exported.refused().get(block) + ".")),
                    format.get().extension());
        });
    }

    private static JsonObject result(String text, String extension) {
        JsonObject result = new JsonObject();
        result.addProperty("text", text);
        result.addProperty("extension", extension);
        return result;
    }

    private static RuntimeException failed(String message) {
        return Session.error(ResponseErrorCode.RequestFailed, message);
    }
}
