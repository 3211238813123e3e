package nerode.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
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
        return Optional.ofNullable(told)
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                .map(WorkspaceEditCapabilities::getDocumentChanges)
                .orElse(false);
    }

    /** Whether it can be asked to open a file, and has not said that it shows the result of a command itself. */
    boolean needsFilesOpened() {
        boolean showsResults =
                options instanceof JsonObject json && new JsonPrimitive(true).equals(json.get("showsSteps"));
        return !showsResults
                && Optional.ofNullable(told)
                        .map(ClientCapabilities::getWindow)
                        .map(WindowClientCapabilities::getShowDocument)
                        .map(ShowDocumentCapabilities::isSupport)
                        .orElse(false);
    }
}
