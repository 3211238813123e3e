package nerode.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.clearInvocations;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import nerode.ide.Diagnostics;
import nerode.ide.Document;
import nerode.ide.Editor;
import nerode.ide.Samples;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.theory.Budget;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Random edits, requests and cancellations over many open files. {@code -Dsoak.edits=10000} makes it longer. */
@Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SoakTest {
    private static final int EDITS = Integer.getInteger("soak.edits", 1_000);
    private static final int FILES = 50;
    private static final int EDITS_A_ROUND = 500;
    private static final long STEPS = 50_000;
    private static final long MOST_GROWTH = 16L << 20;
    private static final List<String> KEYS =
            List.of("", "", "a", "S", "q1", " ", "\n", "\r\n", "|", "->", ",", "ε", "𝟘", "(", "*");

    private final Random random = new Random(13);
    private final List<String> blocks = Samples.cases().stream()
            .flatMap(file -> Editor.open(Samples.read(file)).blocks().stream())
            .map(block -> block.block().source().text().replaceAll("(?m)^ *//.*\n", ""))
            .toList();
    private final Source[] texts = new Source[FILES];
    private final int[] versions = new int[FILES];
    private final Map<String, PublishDiagnosticsParams> latest = new HashMap<>();

    private static String uri(int file) {
        return "file:///soak/f" + file + ".grammar";
    }

    private String sample() {
        return blocks.get(random.nextInt(blocks.size())) + blocks.get(random.nextInt(blocks.size()));
    }

    @Test
    void everyRequestIsAnsweredAndNothingStaleOrDeadIsKept() throws IOException, InterruptedException {
        try (Client client = new Client(Budget.ofSteps(STEPS))) {
            client.initialize("{textDocument: {codeAction: {resolveSupport: {properties: ['edit']}}}}", "{}");
            for (int file = 0; file < FILES; file++) {
                texts[file] = new Source(sample());
                client.documents()
                        .didOpen(new DidOpenTextDocumentParams(
                                new TextDocumentItem(uri(file), "nerode", 0, texts[file].text())));
            }
            List<Long> heap = new ArrayList<>();
            for (int round = 0; round < EDITS / EDITS_A_ROUND; round++) {
                List<CompletableFuture<?>> requests = new ArrayList<>();
                for (int edit = 0; edit < EDITS_A_ROUND; edit++) {
                    edit(client.documents(), random.nextInt(FILES));
                    CompletableFuture<?> request = request(client.documents(), random.nextInt(FILES));
                    if (random.nextInt(4) == 0) {
                        request.cancel(true);
                    } else {
                        requests.add(request);
                    }
                }
                requests.forEach(CompletableFuture::join);
                awaitFreshDiagnostics(client);
                clearInvocations(client.editor);
                heap.add(heapInUse());
            }
            System.out.println("Heap after each " + EDITS_A_ROUND + " edits, in MB: "
                    + heap.stream().map(bytes -> bytes >> 20).toList());
            assertTrue(heap.get(heap.size() - 1) - heap.get(0) < MOST_GROWTH, heap::toString);
            client.server.shutdown().join();
            client.server.exit();
            assertEquals(0, client.exitStatus.join());
        }
    }

    private void edit(TextDocumentService documents, int file) {
        Source text = texts[file];
        int start = random.nextInt(text.text().length() + 1);
        Range range = new Range(
                position(text, start), position(text, Math.min(text.text().length(), start + random.nextInt(3))));
        Edit edit = new Edit(Snapshot.span(text, range), KEYS.get(random.nextInt(KEYS.size())));
        texts[file] = text.with(List.of(edit));
        // Now and then a fresh start, which also mends a pair of surrogates that an edit has parted.
        boolean whole = random.nextInt(8) == 0
                || texts[file].text().codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE);
        texts[file] = whole ? new Source(sample()) : texts[file];
        TextDocumentContentChangeEvent change = whole
                ? new TextDocumentContentChangeEvent(texts[file].text())
                : new TextDocumentContentChangeEvent(range, edit.text());
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri(file), ++versions[file]), List.of(change)));
    }

    private static Position position(Source text, int offset) {
        return new Position(text.position(offset).line(), text.position(offset).column());
    }

    private CompletableFuture<?> request(TextDocumentService documents, int file) {
        TextDocumentIdentifier id = new TextDocumentIdentifier(uri(file));
        Position at = position(texts[file], random.nextInt(texts[file].text().length() + 1));
        return switch (random.nextInt(5)) {
            case 0 -> documents.hover(new HoverParams(id, at));
            case 1 ->
                documents.codeAction(new CodeActionParams(id, new Range(at, at), new CodeActionContext(List.of())));
            case 2 -> documents.completion(new CompletionParams(id, at));
            case 3 -> documents.codeLens(new CodeLensParams(id));
            default -> documents.semanticTokensFull(new SemanticTokensParams(id));
        };
    }

    /** Ends once the last set for every file is what a fresh reading of its text gives. */
    private void awaitFreshDiagnostics(Client client) throws InterruptedException {
        for (int file = 0; file < FILES; file++) {
            Source text = texts[file];
            List<String> fresh =
                    Diagnostics.all(
                                    Document.read("f" + file + ".grammar", text),
                                    section -> true,
                                    Budget.ofSteps(STEPS))
                            .stream()
                            .filter(each -> !each.problem().isEcho())
                            .map(each -> each.problem().code().id()
                                    + position(text, each.span().start()))
                            .toList();
            while (!isFresh(latest.get(uri(file)), versions[file], fresh)) {
                PublishDiagnosticsParams next = client.nextPublished();
                latest.put(next.getUri(), next);
            }
        }
    }

    private static boolean isFresh(PublishDiagnosticsParams published, int version, List<String> fresh) {
        return published != null
                && published.getVersion() == version
                && published.getDiagnostics().stream()
                        .map(each -> each.getCode().getLeft() + each.getRange().getStart())
                        .toList()
                        .equals(fresh);
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
