package nerode.lsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import nerode.ide.Action;
import nerode.ide.Actions;
import nerode.ide.Section;
import nerode.ide.Worksheet;
import nerode.text.Span;
import nerode.theory.Budget;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** {@code nerode/choices}: the lists behind "Convert…" and "Show…". */
public final class Choices {
    enum Topic {
        CONVERT("Convert…"),
        SHOW("Show…");

        final String title;

        Topic(String title) {
            this.title = title;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        static Optional<Topic> withId(@Nullable String id) {
            return Arrays.stream(values())
                    .filter(topic -> topic.id().equals(id))
                    .findFirst();
        }
    }

    /** As it comes from the client, where any field may be missing. */
    public record Params(
            @Nullable TextDocumentIdentifier textDocument,
            @Nullable Range range,
            @Nullable String topic) {
        boolean isWhole() {
            return textDocument != null
                    && range != null
                    && range.getStart() != null
                    && range.getEnd() != null
                    && Topic.withId(topic).isPresent();
        }
    }

    /** @param below the same conversion with its result added as a new block */
    record Choice(
            String explanation, CodeAction action, @Nullable CodeAction below) {}

    /** @param choices empty if there are none, or the block has errors */
    record Offered(String block, List<Choice> choices) {}

    private final Session session;
    private final DocumentService documents;

    Choices(Session session, DocumentService documents) {
        this.session = session;
        this.documents = documents;
    }

    @JsonRequest("nerode/choices")
    public CompletableFuture<Offered> choices(@Nullable Params params) {
        if (params == null || !params.isWhole()) {
            return Session.refusal(
                    ResponseErrorCode.InvalidParams, "Expected {textDocument, range, topic: convert or show}.");
        }
        Optional<Snapshot> file =
                documents.current(Objects.requireNonNull(params.textDocument).getUri());
        Range range = Objects.requireNonNull(params.range);
        Topic topic = Topic.withId(params.topic).orElseThrow();
        return session.answer(budget -> file.flatMap(
                        snapshot -> at(snapshot, Snapshot.span(snapshot.source, range), topic, budget))
                .orElse(null));
    }

    private static Optional<Offered> at(Snapshot snapshot, Span cursor, Topic topic, Budget budget) {
        return snapshot.document().blockAt(cursor.start()).map(section -> {
            // A cursor in the gap below a block still means that block, as it does to the preview.
            Span range = section.inFile(section.block().extent()).touches(cursor)
                    ? cursor
                    : Span.at(section.inFile(section.block().title()).start());
            return new Offered(
                    section.name(),
                    topic == Topic.CONVERT
                            ? conversions(snapshot, section, range, budget)
                            : Worksheet.at(snapshot.document(), range, budget).stream()
                                    .map(sheet ->
                                            new Choice(sheet.explanation(), CodeActions.offer(snapshot, sheet), null))
                                    .toList());
        });
    }

    private static List<Choice> conversions(Snapshot snapshot, Section section, Span range, Budget budget) {
        Map<String, CodeAction> added = new HashMap<>();
        Actions.additions(snapshot.document(), section, budget)
                .forEach(action -> added.put(
                        action.kind().replace(Action.ADD, Action.REWRITE), CodeActions.offer(snapshot, range, action)));
        return Actions.at(snapshot.document(), range, budget).stream()
                .filter(action -> action.resolves().isEmpty())
                .sorted(Comparator.comparing(action -> !added.containsKey(action.kind())))
                .map(action -> new Choice(
                        action.explanation(), CodeActions.offer(snapshot, range, action), added.get(action.kind())))
                .toList();
    }
}
