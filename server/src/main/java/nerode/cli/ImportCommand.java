package nerode.cli;

import picocli.CommandLine.Command;

@Command(
        name = "import",
        description =
                "Prints a JFLAP, yacc, ANTLR, EBNF or ABNF file in Nerode's notation, with warnings on standard error.")
final class ImportCommand extends FileCommand {
    ImportCommand(Console console) {
        super(console);
    }

    @Override
    int run(InputFile file) {
        if (file.imported().isEmpty() && !file.isForeign()) {
            throw Failure.notDone(
                    "cannot import " + file + ": it is not a JFLAP file, nor one of yacc, ANTLR, EBNF or ABNF.");
        }
        console.out().print(file.inOwnNotation().document().source().text());
        return 0;
    }
}
