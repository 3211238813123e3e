package nerode.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.Diagnostic;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.text.Position;
import nerode.text.Source;
import nerode.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One entry in the report of {@code check}. In a JFLAP file, its place is a line of the XML.
 *
 * @param column where it starts, in characters, counted from 0
 * @param data its block, subjects and any witness
 * @param excerpt the lines that show it to people
 */
record Finding(
        Path file, Problem problem, Position start, Position end, int column, JsonObject data, List<String> excerpt) {
    /** Of a longer line, only the part around the diagnostic is shown. */
    private static final int CONTEXT = 80;

    static Finding of(InputFile file, Diagnostic diagnostic) {
        Source source = file.document().source();
        Span span = diagnostic.span();
        Optional<Position> inXml = file.imported()
                .map(imported -> new Position(
                        diagnostic.problem().subjects().stream()
                                .map(imported.lines()::get)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(0),
                        0));
        Position start = inXml.orElse(source.position(span.start()));
        return new Finding(
                file.path(),
                diagnostic.problem(),
                start,
                inXml.orElse(source.position(span.end())),
                source.text().codePointCount(span.start() - start.column(), span.start()),
                diagnostic.data(),
                Stream.concat(excerpt(source, span).stream(), derivations(diagnostic.problem()))
                        .toList());
    }

    /** An ambiguity has its two derivations as its related places. */
    private static Stream<String> derivations(Problem problem) {
        return problem.related().stream()
                .map(Problem.Related::message)
                .filter(message -> problem.code() == Code.AMBIGUOUS && message.contains("⇒"));
    }

    /** What reading a JFLAP file brought up. */
    static Finding ofImport(Path file, @Nullable String block, int line, Code code, String message) {
        JsonObject data = new JsonObject();
        data.addProperty("block", block);
        data.add("subjects", new JsonArray());
        Position place = new Position(line, 0);
        return new Finding(file, Problem.of(code, Span.at(0), message), place, place, 0, data, List.of());
    }

    private static List<String> excerpt(Source source, Span span) {
        Span line = source.line(source.position(span.start()).line());
        String before = source.text(new Span(Math.max(line.start(), span.start() - CONTEXT), span.start()));
        String marked =
                source.text(new Span(span.start(), Math.min(Math.min(span.end(), line.end()), span.start() + CONTEXT)));
        return List.of(
                before + source.text(new Span(span.start(), Math.min(line.end(), span.start() + 2 * CONTEXT))),
                before.replaceAll("\\p{M}", "").replaceAll("[^\t]", " ")
                        + "^".repeat(Math.max(1, marked.codePointCount(0, marked.length()))));
    }

    void print(Console console) {
        console.say(file + ":" + (start.line() + 1) + ":" + (column + 1) + ": "
                + problem.severity().id() + ": " + problem.message() + " ["
                + problem.code().id() + "]");
        excerpt.forEach(line -> console.say("    " + line));
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("file", file.toString());
        json.addProperty("code", problem.code().id());
        json.addProperty("severity", problem.severity().id());
        json.addProperty("message", problem.message());
        JsonObject range = new JsonObject();
        range.add("start", json(start));
        range.add("end", json(end));
        json.add("range", range);
        data.asMap().forEach(json::add);
        return json;
    }

    private static JsonObject json(Position position) {
        JsonObject json = new JsonObject();
        json.addProperty("line", position.line());
        json.addProperty("character", position.column());
        return json;
    }
}
