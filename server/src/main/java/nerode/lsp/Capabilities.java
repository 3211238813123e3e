package nerode.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What the client says that it can do. Any part of that may be missing. */
record Capabilities(
        @Nullable ClientCapabilities told, @Nullable Object options) {
    private Optional<TextDocumentClientCapabilities> documents() {
        return Optional.ofNullable(told).map(ClientCapabilities::getTextDocument);
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return Optional.ofNullable(told).map(ClientCapabilities::getWorkspace);
    }

    private Optional<WindowClientCapabilities> window() {
        return Optional.ofNullable(told).map(ClientCapabilities::getWindow);
    }

    private Optional<PublishDiagnosticsCapabilities> diagnostics() {
        return documents().map(TextDocumentClientCapabilities::getPublishDiagnostics);
    }

    Optional<JsonElement> option(String name) {
        return Optional.ofNullable(options instanceof JsonObject json ? json.get(name) : null);
    }

    boolean hasCommand(String command) {
        return option("clientCommands").orElse(null) instanceof JsonArray commands
                && commands.contains(new JsonPrimitive(command));
    }

    /** The address of the manual's folder, with its last slash, if a code can link to it. */
    Optional<String> docs() {
        boolean links = diagnostics()
                .map(PublishDiagnosticsCapabilities::getCodeDescriptionSupport)
                .orElse(false);
        return option("docs")
                .filter(value -> links && value instanceof JsonPrimitive text && text.isString())
                .map(JsonElement::getAsString)
                .map(folder -> folder.endsWith("/") ? folder : folder + "/");
    }

    boolean fadesText() {
        return diagnostics()
                .map(PublishDiagnosticsCapabilities::getTagSupport)
                .map(support ->
                        support.map(all -> all, some -> some.getValueSet().contains(DiagnosticTag.Unnecessary)))
                .orElse(false);
    }

    boolean showsRelatedPlaces() {
        return diagnostics()
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    boolean preparesRename() {
        return documents()
                .map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
    }

    boolean nestsOutline() {
        return documents()
                .map(TextDocumentClientCapabilities::getDocumentSymbol)
                .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                .orElse(false);
    }

    boolean showsProgress() {
        return window().map(WindowClientCapabilities::getWorkDoneProgress).orElse(false);
    }

    boolean refreshesLenses() {
        return workspace()
                .map(WorkspaceClientCapabilities::getCodeLens)
                .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }

    boolean refreshesInlays() {
        return workspace()
                .map(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false);
    }

    /** The client lists its formats from the one that it likes best. */
    boolean prefersMarkdown() {
        return documents()
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.indexOf(MarkupKind.MARKDOWN) == 0)
                .isPresent();
    }

    boolean resolvesEdits() {
        return documents()
                .map(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getResolveSupport)
                .filter(support -> support.getProperties().contains("edit"))
                .isPresent();
    }

    boolean checksVersionsOfEdits() {
        return workspace()
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    /** Whether it can be asked to open a file, and has not said that it shows the result of a command itself. */
    boolean needsFilesOpened() {
        boolean showsResults = option("showsSteps").equals(Optional.of(new JsonPrimitive(true)));
        return !showsResults
                && window().map(WindowClientCapabilities::getShowDocument)
                        .map(ShowDocumentCapabilities::isSupport)
                        .orElse(false);
    }
}
