package nerode.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import nerode.exchange.Json;
import nerode.ide.Diagnostic;
import nerode.ide.picture.Picture;
import nerode.ide.picture.Pictures;
import nerode.ide.picture.Question;
import nerode.ide.picture.Railroad;
import nerode.ide.picture.Row;
import nerode.problem.Problem;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.jspecify.annotations.Nullable;

/** The preview's request, {@code nerode/picture}. docs/other-editors.md lists its fields. */
public final class PictureRequest {
    /** As it comes from the client, where any field may be missing. */
    public record Params(
            @Nullable TextDocumentIdentifier textDocument,
            @Nullable Position position,
            @Nullable String word,
            @Nullable List<String> symbols,
            @Nullable Long step) {}

    private static final Gson GSON = new Gson();

    private final Session session;
    private final DocumentService documents;

    PictureRequest(Session session, DocumentService documents) {
        this.session = session;
        this.documents = documents;
    }

    @JsonRequest("nerode/picture")
    public CompletableFuture<JsonObject> picture(@Nullable Params params) {
        if (params == null
                || params.textDocument == null
                || params.position == null
                || (params.symbols != null && params.symbols.stream().anyMatch(Objects::isNull))) {
            return Session.refusal(
                    ResponseErrorCode.InvalidParams, "Expected {textDocument, position, word?, symbols?, step?}.");
        }
        String uri = params.textDocument.getUri();
        Position position = params.position;
        // The picture stays as it is while a line is being typed.
        CompletableFuture<Optional<Snapshot>> settled = documents.after(uri, snapshot -> snapshot.settled);
        return session.answerAfter(
                settled,
                "Drawing",
                budget -> settled.join()
                        .flatMap(snapshot -> {
                            Question question = new Question(
                                    Snapshot.offset(snapshot.source, position),
                                    Optional.ofNullable(params.word),
                                    Optional.ofNullable(params.symbols),
                                    params.step == null ? OptionalLong.empty() : OptionalLong.of(params.step));
                            return Pictures.of(snapshot.document(), question, each -> shown(snapshot, each), budget)
                                    .map(picture -> json(snapshot, picture));
                        })
                        .orElse(null));
    }

    private Optional<Problem> shown(Snapshot snapshot, Diagnostic diagnostic) {
        return session.settings()
                .severityOf(diagnostic.problem())
                .filter(severity -> !snapshot.heldBack.test(diagnostic))
                .map(diagnostic.problem()::as);
    }

    private static JsonObject railroad(Snapshot snapshot, Railroad railroad) {
        JsonObject json = new JsonObject();
        json.addProperty("name", railroad.name());
        json.addProperty("width", railroad.width());
        json.addProperty("height", railroad.height());
        json.addProperty("rails", railroad.rails());
        JsonArray stations = new JsonArray();
        for (Railroad.Station station : railroad.stations()) {
            JsonObject each = new JsonObject();
            each.addProperty("id", "station" + stations.size());
            each.addProperty("label", station.label());
            each.addProperty("look", station.look().name().toLowerCase(Locale.ROOT));
            each.addProperty("x", station.x());
            each.addProperty("y", station.y());
            each.addProperty("width", station.width());
            each.add("range", GSON.toJsonTree(snapshot.range(station.span())));
            each.addProperty("hasCursor", station.hasCursor());
            stations.add(each);
        }
        json.add("stations", stations);
        return json;
    }

    private static JsonObject json(Snapshot snapshot, Picture picture) {
        JsonObject json = new JsonObject();
        json.addProperty("version", snapshot.version);
        json.addProperty("block", picture.block());
        picture.dot().ifPresent(dot -> json.addProperty("dot", dot));
        json.add("notes", Json.strings(picture.notes()));
        JsonObject places = new JsonObject();
        picture.places().forEach(place -> places.add(place.id(), GSON.toJsonTree(snapshot.range(place.span()))));
        json.add("places", places);
        json.add("marks", Json.array(picture.marks(), PictureRequest::mark));
        picture.railroad().ifPresent(railroad -> json.add("railroad", railroad(snapshot, railroad)));
        picture.error().ifPresent(message -> json.addProperty("error", message));
        picture.run().ifPresent(run -> json.add("run", run(run)));
        return json;
    }

    private static JsonObject mark(Picture.Mark mark) {
        JsonObject json = new JsonObject();
        json.addProperty("id", mark.id());
        json.addProperty("role", id(mark.role()));
        if (!mark.message().isEmpty()) {
            json.addProperty("message", mark.message());
        }
        return json;
    }

    private static JsonObject run(Picture.Run run) {
        JsonObject json = new JsonObject();
        json.addProperty("word", run.word());
        json.add("symbols", Json.strings(run.symbols()));
        json.addProperty("answer", run.answer().id());
        json.addProperty("verdict", run.verdict());
        run.passes().ifPresent(passes -> json.addProperty("passes", passes));
        run.step().ifPresent(step -> json.add("step", step(step)));
        return json;
    }

    private static JsonObject step(Picture.Step step) {
        JsonObject json = new JsonObject();
        json.addProperty("number", step.number());
        json.addProperty("last", step.last());
        json.addProperty("caption", step.caption());
        json.add("rows", Json.array(step.rows(), PictureRequest::row));
        return json;
    }

    private static JsonObject row(Row row) {
        JsonObject json = new JsonObject();
        json.addProperty("name", row.name());
        json.addProperty("focus", row.focus());
        json.add("cells", Json.array(row.cells(), cell -> {
            JsonObject shown = new JsonObject();
            shown.addProperty("text", cell.text());
            shown.addProperty("look", id(cell.look()));
            return shown;
        }));
        return json;
    }

    private static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
