package nerode.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import nerode.theory.Budget;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrammarFileServerTest {
    private static final String YACC = "file:///course/parser.y";
    private static final String SUMS = "/* a\n b */\n%%\ne : e '+' e { add(); } | 'n' ;\n";

    private static Client started() throws IOException {
        Client client = new Client(Budget.ofSteps(1_000_000));
        client.initialize(new ClientCapabilities());
        return client;
    }

    private static void open(Client client, String uri, String text) {
        client.documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "plaintext", 1, text)));
    }

    private static List<Diagnostic> await(Client client, String uri, String... codes) throws InterruptedException {
        return client.awaitPublished(sent -> sent.getUri().equals(uri)
                        && sent.getDiagnostics().stream()
                                .map(found -> found.getCode().getLeft())
                                .toList()
                                .equals(List.of(codes)))
                .getDiagnostics();
    }

    @Test
    void aConflictHasAQuickFixAndTheFileHasColours() throws IOException, InterruptedException {
        try (Client client = started()) {
            open(client, YACC, SUMS);
            List<Diagnostic> found = await(client, YACC, "ambiguous");
            TextDocumentIdentifier file = new TextDocumentIdentifier(YACC);
            CodeAction fix = client.documents()
                    .codeAction(new CodeActionParams(file, found.get(0).getRange(), new CodeActionContext(found)))
                    .join()
                    .get(0)
                    .getRight();
            assertEquals(
                    Map.of(YACC, List.of(new TextEdit(Client.range(2, 0, 0), "%left '+'\n"))),
                    fix.getEdit().getChanges());
            List<Integer> colours = client.documents()
                    .semanticTokensFull(new SemanticTokensParams(file))
                    .join()
                    .getData();
            assertEquals(List.of(0, 0, 4, 5, 0, 1, 0, 5, 5, 0, 1, 0, 2, 4, 0, 1, 0, 1, 0, 1), colours.subList(0, 20));
        }
    }

    @Test
    void aSettingSwitchesAFormatOffAndOnAgain() throws IOException, InterruptedException {
        try (Client client = started()) {
            open(client, YACC, SUMS);
            await(client, YACC, "ambiguous");
            Consumer<Boolean> set = isOn -> client.server
                    .getWorkspaceService()
                    .didChangeConfiguration(new DidChangeConfigurationParams(
                            JsonParser.parseString("{nerode: {formats: {yacc: " + isOn + "}}}")));
            set.accept(false);
            assertEquals(List.of(), await(client, YACC));
            set.accept(true);
            assertEquals(1, await(client, YACC, "ambiguous").size());
        }
    }

    @Test
    void aParserFollowsItsLexerOnDiskAndInTheEditor(@TempDir Path folder) throws IOException, InterruptedException {
        String lexer = Files.writeString(folder.resolve("L.g4"), "lexer grammar L; A : 'a' ;")
                .toUri()
                .toString();
        String parser = folder.resolve("P.g4").toUri().toString();
        try (Client client = started()) {
            open(client, parser, "parser grammar P; options { tokenVocab = L; } s : A B ;");
            assertEquals(
                    Client.range(0, 52, 53),
                    await(client, parser, "undefined-symbol").get(0).getRange());
            assertEquals(
                    List.of(new Location(lexer, Client.range(0, 17, 18))),
                    client.documents()
                            .definition(new DefinitionParams(
                                    new TextDocumentIdentifier(parser),
                                    Client.range(0, 50, 50).getStart()))
                            .join()
                            .getLeft());
            open(client, lexer, "lexer grammar L; A : 'a' ;");
            client.documents()
                    .didChange(new DidChangeTextDocumentParams(
                            new VersionedTextDocumentIdentifier(lexer, 2),
                            List.of(new TextDocumentContentChangeEvent("lexer grammar L; A : 'a' ; B : 'b' ;"))));
            assertEquals(List.of(), await(client, parser));
        }
    }
}
