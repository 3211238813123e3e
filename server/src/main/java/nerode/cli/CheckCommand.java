package nerode.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.exchange.Json;
import nerode.ide.Diagnostic;
import nerode.ide.Diagnostics;
import nerode.notation.line.Problem;
import nerode.notation.line.Severity;
import nerode.text.Position;
import nerode.text.Source;
import nerode.text.Span;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Prints the editor's diagnostics. Exits with 1 if there is an error.")
final class CheckCommand implements Callable<Integer> {
    /** Of a longer line, only the part around the diagnostic is shown. */
    private static final int CONTEXT = 80;

    enum Format {
        TEXT,
        JSON
    }

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Files, and folders to search for .automaton and .grammar files.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json", description = "How to print them (default: text).")
    private Format format = Format.TEXT;

    @Mixin
    private Options options = new Options();

    private final Console console;
    private final JsonArray report = new JsonArray();
    private int status;
    private boolean blockFound;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        for (Path path : paths) {
            List<Path> files = Folders.filesIn(path, this::fail);
            if (files.isEmpty()) {
                console.note(path + " has no .automaton or .grammar file.");
            }
            for (Path file : files) {
                try {
                    check(InputFile.read(file, console));
                } catch (Failure failure) {
                    fail(failure);
                }
            }
        }
        if (options.picksBlock() && !blockFound) {
            fail(Failure.wrongCall("no block has the name that --block gives."));
        }
        if (format == Format.JSON) {
            Json.print(report, console.out());
            console.say("");
        }
        return status;
    }

    private void fail(Failure failure) {
        status = Math.max(status, console.report(failure));
    }

    private void check(InputFile file) {
        blockFound |= file.document().blocks().stream().anyMatch(options::picks);
        for (Diagnostic diagnostic : Diagnostics.all(file.document(), options::picks, options.budget())) {
            if (diagnostic.problem().severity() == Severity.ERROR) {
                status = Math.max(status, Failure.NOT_DONE);
            }
            if (format == Format.JSON) {
                report.add(json(file, diagnostic));
            } else {
                print(file, diagnostic);
            }
        }
        console.out().flush();
    }

    private void print(InputFile file, Diagnostic diagnostic) {
        Problem problem = diagnostic.problem();
        Span span = diagnostic.span();
        console.say(file.place(span) + ": " + problem.severity().id() + ": " + problem.message() + " ["
                + problem.code().id() + "]");
        Source source = file.document().source();
        Span line = source.line(source.position(span.start()).line());
        String before = source.text(new Span(Math.max(line.start(), span.start() - CONTEXT), span.start()));
        String marked =
                source.text(new Span(span.start(), Math.min(Math.min(span.end(), line.end()), span.start() + CONTEXT)));
        console.say("    " + before
                + source.text(new Span(span.start(), Math.min(line.end(), span.start() + 2 * CONTEXT))));
        console.say("    " + before.replaceAll("\\p{M}", "").replaceAll("[^\t]", " ")
                + "^".repeat(Math.max(1, marked.codePointCount(0, marked.length()))));
    }

    private static JsonObject json(InputFile file, Diagnostic diagnostic) {
        Source source = file.document().source();
        JsonObject json = new JsonObject();
        json.addProperty("file", file.toString());
        json.addProperty("code", diagnostic.problem().code().id());
        json.addProperty("severity", diagnostic.problem().severity().id());
        json.addProperty("message", diagnostic.problem().message());
        JsonObject range = new JsonObject();
        range.add("start", json(source.position(diagnostic.span().start())));
        range.add("end", json(source.position(diagnostic.span().end())));
        json.add("range", range);
        diagnostic.data().asMap().forEach(json::add);
        return json;
    }

    private static JsonObject json(Position position) {
        JsonObject json = new JsonObject();
        json.addProperty("line", position.line());
        json.addProperty("character", position.column());
        return json;
    }
}
