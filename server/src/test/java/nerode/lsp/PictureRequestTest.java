package nerode.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.concurrent.CompletionException;
import nerode.theory.Budget;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.Test;

class PictureRequestTest {
    private static JsonElement picture(Client client, String fields) {
        return client.server
                .picture(JsonParser.parseString("{textDocument: {uri: '" + Client.URI + "'}, " + fields + "}"))
                .join();
    }

    @Test
    void placesAreTheFilesAndMarksFollowTheSettings() throws IOException {
        try (Client client = new Client(Budget.ofSteps(100_000))) {
            client.initialize("{}", "{settings: {severity: {incomplete: 'off'}}}");
            client.open("S -> a\ndfa M\nstart p\nfinal q\np -> q : a\n");
            JsonObject picture = picture(client, "position: {line: 1, character: 0}, symbols: ['a'], step: 7")
                    .getAsJsonObject();
            assertEquals(
                    JsonParser.parseString("{start: {line: 4, character: 0}, end: {line: 4, character: 1}}"),
                    picture.getAsJsonObject("places").get("s0"));
            assertEquals(
                    JsonParser.parseString("[{id: 's1', role: 'active'}, {id: 'e0', role: 'active'}]"),
                    picture.get("marks"));
        }
    }

    @Test
    void anEmptyFileHasNoPictureAndABadRequestIsRefused() throws IOException {
        try (Client client = new Client(Budget.ofSteps(100_000))) {
            client.initialize("{}", "{}");
            client.open("// Nothing yet.\n");
            assertNull(picture(client, "position: {line: 0, character: 0}"));
            Throwable refusal = assertThrows(CompletionException.class, () -> picture(client, "word: 'a'"))
                    .getCause();
            assertEquals(
                    ResponseErrorCode.InvalidParams.getValue(),
                    ((ResponseErrorException) refusal).getResponseError().getCode());
        }
    }
}
