package nerode.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.exchange.jflap.JflapImport;
import nerode.text.Edit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Formats files as the editor does, and lists those that it changes.")
final class FormatCommand implements Callable<Integer> {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "The files to format, or folders that hold them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--check", description = "Changes nothing, and exits with 1 if a file is not formatted.")
    private boolean onlyCheck;

    private final Console console;
    private int status;

    FormatCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        for (Path path : paths) {
            List<Path> files = Folders.filesIn(path, this::fail);
            files.forEach(this::format);
            if (files.isEmpty()) {
                console.note(path + " has no .automaton or .grammar file.");
            }
        }
        return status;
    }

    private void fail(Failure failure) {
        status = Math.max(status, console.report(failure));
    }

    private void format(Path path) {
        // JFLAP's files are XML, and must never be overwritten with our notation.
        if (JflapImport.hasJflapEnding(path.toString())) {
            console.note(path + " is a JFLAP file, and is left as it is.");
            return;
        }
        try {
            InputFile file = InputFile.read(path, console);
            List<Edit> edits = file.document().formatting();
            if (edits.isEmpty()) {
                return;
            }
            if (onlyCheck) {
                status = Math.max(status, Failure.NOT_DONE);
            } else {
                file.replace(file.document().source().with(edits).text());
            }
            console.say(path.toString());
        } catch (Failure failure) {
            fail(failure);
        }
    }
}
