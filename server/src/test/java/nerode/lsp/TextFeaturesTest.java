package nerode.lsp;

import static nerode.lsp.Client.FILE;
import static nerode.lsp.Client.range;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionException;
import nerode.theory.Budget;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** That each answer crosses the wire in the form that the client can take. What they say is tested in ide. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TextFeaturesTest {
    private static final String TEXT = "grammar G\r\nS->𝟘A\r\nA->\\e";
    private static final Position ON_A = new Position(1, 5);

    @Test
    void navigation() throws IOException {
        try (Client client = new Client(Budget.unlimited())) {
            client.initialize("{textDocument: {documentSymbol: {hierarchicalDocumentSymbolSupport: true}}}", "{}");
            client.open(TEXT);
            var documents = client.documents();
            assertEquals(
                    List.of(new Location(Client.URI, range(2, 0, 1))),
                    documents
                            .definition(new DefinitionParams(FILE, ON_A))
                            .join()
                            .getLeft());
            assertEquals(
                    List.of(new Location(Client.URI, range(1, 5, 6))),
                    documents
                            .references(new ReferenceParams(FILE, ON_A, new ReferenceContext(false)))
                            .join());
            assertEquals(
                    List.of(DocumentHighlightKind.Read, DocumentHighlightKind.Write),
                    documents.documentHighlight(new DocumentHighlightParams(FILE, ON_A)).join().stream()
                            .map(DocumentHighlight::getKind)
                            .toList());
            assertEquals(
                    2,
                    documents
                            .documentSymbol(new DocumentSymbolParams(FILE))
                            .join()
                            .get(0)
                            .getRight()
                            .getChildren()
                            .size());
            assertEquals(
                    List.of(new FoldingRange(0, 2)),
                    documents.foldingRange(new FoldingRangeRequestParams(FILE)).join());
            assertEquals(
                    List.of(0, 8, 1, 3, 0, 1, 0, 1, 0, 1, 0, 3, 2, 1, 0, 0, 2, 1, 0, 0),
                    documents
                            .semanticTokensFull(new SemanticTokensParams(FILE))
                            .join()
                            .getData()
                            .subList(0, 20));
        }
    }

    @Test
    void editing() throws IOException {
        try (Client client = new Client(Budget.unlimited())) {
            client.initialize("{}", "{}");
            client.open(TEXT);
            var documents = client.documents();
            assertTrue(documents
                    .documentSymbol(new DocumentSymbolParams(FILE))
                    .join()
                    .get(0)
                    .isLeft());
            assertEquals(
                    new PrepareRenameResult(range(1, 5, 6), "A"),
                    documents
                            .prepareRename(new PrepareRenameParams(FILE, ON_A))
                            .join()
                            .getSecond());
            assertEquals(
                    List.of(new TextEdit(range(1, 5, 6), "B"), new TextEdit(range(2, 0, 1), "B")),
                    documents
                            .rename(new RenameParams(FILE, ON_A, "B"))
                            .join()
                            .getChanges()
                            .get(Client.URI));
            Throwable refusal =
                    assertThrows(CompletionException.class, documents.rename(new RenameParams(FILE, ON_A, "S"))::join);
            assertTrue(String.valueOf(refusal.getMessage()).contains("already a nonterminal called S"));
            assertEquals(
                    new TextEdit(range(1, 0, 6), "  S -> 𝟘A"),
                    documents
                            .formatting(new DocumentFormattingParams(FILE, new FormattingOptions(4, true)))
                            .join()
                            .get(0));
            assertEquals(
                    new TextEdit(range(2, 3, 5), "ε"),
                    documents
                            .completion(new CompletionParams(FILE, new Position(2, 5)))
                            .join()
                            .getLeft()
                            .get(0)
                            .getTextEdit()
                            .getLeft());
        }
    }
}
