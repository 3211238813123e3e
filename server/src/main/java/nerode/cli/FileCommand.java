package nerode.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command on one file. */
abstract class FileCommand implements Callable<Integer> {
    final Console console;

    @Mixin
    Options options = new Options();

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "An .automaton, .grammar, JFLAP, yacc, ANTLR, EBNF or ABNF file.")
    private Path path = Path.of("");

    FileCommand(Console console) {
        this.console = console;
    }

    @Override
    public final Integer call() {
        return run(InputFile.read(path, options.start(), console));
    }

    /** Gives the exit status. */
    abstract int run(InputFile file);
}
