package nerode.cli;

import picocli.CommandLine.Command;

@Command(name = "import", description = "Prints a JFLAP file in Nerode's notation, with warnings on standard error.")
final class ImportCommand extends FileCommand {
    ImportCommand(Console console) {
        super(console);
    }

    @Override
    int run(InputFile file) {
        if (file.imported().isEmpty()) {
            throw Failure.notDone("cannot import " + file + ": it is not a JFLAP file.");
        }
        console.out().print(file.document().source().text());
        return 0;
    }
}
