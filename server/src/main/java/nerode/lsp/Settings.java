package nerode.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import nerode.ide.Defaults;
import nerode.notation.extended.GrammarFormat;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.English;
import nerode.theory.Budget;

/**
 * The user's settings.
 *
 * @param usual the budget while no time is set
 * @param severities empty for a code that is switched off
 */
record Settings(
        Budget usual,
        Optional<Duration> time,
        Map<Code, Optional<Severity>> severities,
        Set<GrammarFormat> formatsOff) {
    private static final int MOST_SECONDS = 86_400;

    static Settings withBudget(Budget usual) {
        return new Settings(usual, Optional.empty(), Map.of(), Set.of());
    }

    Budget budget() {
        return time.map(Budget::ofTime).orElse(usual);
    }

    /** Longer than the budget, however large that is. */
    Duration longerSearch() {
        return time.map(each -> each.multipliedBy(2))
                .filter(twice -> twice.compareTo(Defaults.LONGER_BUDGET) > 0)
                .orElse(Defaults.LONGER_BUDGET);
    }

    /** Empty if it is not to be shown. */
    Optional<Severity> severityOf(Problem problem) {
        return severities.getOrDefault(problem.code(), Optional.of(problem.severity()));
    }

    /** A setting that is absent or bad stays as it is, and null gives its default. */
    Settings with(JsonObject section, Consumer<String> complaint) {
        return new Settings(
                usual,
                section.has("budget") ? readTime(section.get("budget"), complaint) : time,
                section.has("severity") ? readSeverities(section.get("severity"), complaint) : severities,
                section.has("formats") ? readFormats(section.get("formats"), complaint) : formatsOff);
    }

    private Set<GrammarFormat> readFormats(JsonElement value, Consumer<String> complaint) {
        if (value.isJsonNull() || value.equals(new JsonArray())) {
            return Set.of();
        }
        if (!(value instanceof JsonObject table)) {
            complaint.accept(ignored("nerode.formats", "an object from formats to true or false", value));
            return formatsOff;
        }
        Set<GrammarFormat> off = EnumSet.noneOf(GrammarFormat.class);
        table.asMap().forEach((id, isOn) -> {
            Optional<GrammarFormat> format = Arrays.stream(GrammarFormat.values())
                    .filter(each -> each.id().equals(id))
                    .findFirst();
            if (format.isEmpty() || !(isOn instanceof JsonPrimitive flag && flag.isBoolean())) {
                complaint.accept(ignored(
                        "nerode.formats." + English.clipped(id), "true or false for yacc, antlr, ebnf or abnf", isOn));
            } else if (!isOn.getAsBoolean()) {
                off.add(format.get());
            }
        });
        return off;
    }

    private Optional<Duration> readTime(JsonElement value, Consumer<String> complaint) {
        if (value.isJsonNull()) {
            return Optional.empty();
        }
        double seconds = value instanceof JsonPrimitive number && number.isNumber() ? number.getAsDouble() : 0;
        if (seconds > 0 && seconds <= MOST_SECONDS) {
            return Optional.of(Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
        }
        complaint.accept(ignored(
                "nerode.budget", "a number of seconds above 0 and up to " + English.number(MOST_SECONDS), value));
        return time;
    }

    private Map<Code, Optional<Severity>> readSeverities(JsonElement value, Consumer<String> complaint) {
        // Lua has one empty table for both, and sends it as a list.
        if (value.isJsonNull() || value.equals(new JsonArray())) {
            return Map.of();
        }
        if (!(value instanceof JsonObject table)) {
            complaint.accept(ignored("nerode.severity", "an object from codes to severities", value));
            return severities;
        }
        Map<Code, Optional<Severity>> read = new EnumMap<>(Code.class);
        table.asMap().forEach((id, level) -> {
            String setting = "The entry " + English.clipped(id) + " of nerode.severity";
            Optional<Code> code = Code.withId(id);
            Optional<Severity> severity = Arrays.stream(Severity.values())
                    .filter(each -> level.equals(new JsonPrimitive(each.name().toLowerCase(Locale.ROOT))))
                    .findFirst();
            if (code.isEmpty()) {
                complaint.accept(setting + " is ignored: no diagnostic has that code.");
            } else if (severity.isPresent() || level.equals(new JsonPrimitive("off"))) {
                read.put(code.get(), severity);
            } else {
                complaint.accept(ignored(setting, "error, warning, information, hint or off", level));
            }
        });
        return read;
    }

    private static String ignored(String setting, String expected, JsonElement found) {
        return setting + " is ignored: expected " + expected + ", but found " + English.clipped(found.toString()) + ".";
    }
}
