package nerode.lsp;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import nerode.ide.rename.Refusal;
import nerode.ide.rename.Rename;
import nerode.text.Edit;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The requests that change the text, other than code actions. */
record Editing(Snapshot snapshot) {
    Optional<PrepareRenameResult> prepareRename(Position position) {
        return refusing(() -> Rename.prepare(snapshot.index(), Snapshot.offset(snapshot.source, position)))
                .map(use -> new PrepareRenameResult(snapshot.range(use.span()), snapshot.source.text(use.span())));
    }

    WorkspaceEdit rename(RenameParams params, Capabilities client) {
        int offset = Snapshot.offset(snapshot.source, params.getPosition());
        List<Edit> edits = refusing(() -> Rename.edits(snapshot.index(), offset, params.getNewName()));
        return snapshot.workspaceEdit(whileCurrent(edits), client.checksVersionsOfEdits());
    }

    /** Not every client checks that the text is still the one that the edits are for. */
    private List<Edit> whileCurrent(List<Edit> edits) {
        if (snapshot.isSuperseded()) {
            throw Session.error(ResponseErrorCode.ContentModified, "The file has changed meanwhile.");
        }
        return edits;
    }

    private static <T> T refusing(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw Session.error(ResponseErrorCode.RequestFailed, String.valueOf(refusal.getMessage()));
        }
    }
}
