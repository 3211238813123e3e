package nerode.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import nerode.exchange.Json;
import nerode.ide.Defaults;

/** Findings as a SARIF 2.1.0 log, which code review tools show on the lines concerned. */
final class Sarif {
    private Sarif() {}

    static JsonObject of(List<Finding> findings) {
        JsonObject driver = with("name", "Nerode");
        driver.addProperty("version", Defaults.version());
        driver.add(
                "rules",
                Json.array(
                        findings.stream()
                                .map(finding -> finding.problem().code().id())
                                .distinct()
                                .toList(),
                        id -> with("id", id)));
        JsonObject run = with("tool", with("driver", driver));
        run.addProperty("columnKind", "utf16CodeUnits");
        run.add("results", Json.array(findings, Sarif::result));
        JsonObject log = with("version", "2.1.0");
        log.add("runs", Json.array(List.of(run), each -> each));
        return log;
    }

    private static JsonObject result(Finding finding) {
        JsonObject region = new JsonObject();
        region.addProperty("startLine", finding.start().line() + 1);
        region.addProperty("startColumn", finding.start().column() + 1);
        region.addProperty("endLine", finding.end().line() + 1);
        region.addProperty("endColumn", finding.end().column() + 1);
        JsonObject place = with("artifactLocation", with("uri", uri(finding.file())));
        place.add("region", region);
        JsonObject result = with("ruleId", finding.problem().code().id());
        result.addProperty(
                "level",
                switch (finding.problem().severity()) {
                    case ERROR -> "error";
                    case WARNING -> "warning";
                    case INFORMATION, HINT -> "note";
                });
        result.add("message", with("text", finding.problem().message()));
        result.add("locations", Json.array(List.of(place), each -> with("physicalLocation", each)));
        result.add("properties", finding.data());
        return result;
    }

    /** Relative to the working folder where it can be, since that is how a review finds the file in its checkout. */
    private static String uri(Path file) {
        return Path.of("")
                .toAbsolutePath()
                .toUri()
                .relativize(file.toAbsolutePath().normalize().toUri())
                .toASCIIString();
    }

    private static JsonObject with(String key, String value) {
        JsonObject json = new JsonObject();
        json.addProperty(key, value);
        return json;
    }

    private static JsonObject with(String key, JsonElement value) {
        JsonObject json = new JsonObject();
        json.add(key, value);
        return json;
    }
}
