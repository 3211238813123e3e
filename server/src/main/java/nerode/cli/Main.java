package nerode.cli;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import nerode.ide.Defaults;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code nerode} command. */
@Command(
        name = "nerode",
        description = "Checks, runs and converts automata and grammars.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND")
public final class Main {
    /** Held here because the log manager keeps its loggers only weakly. */
    static final Logger FAULTS = Logger.getLogger("nerode");

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"nerode " + Defaults.version()};
        }
    }

    private Main() {}

    public static void main(String[] arguments) {
        // Numbers and letter case must come out alike on every machine.
        Locale.setDefault(Locale.ROOT);
        // Editors wait for this call, and it has nothing for picocli to parse.
        if (Set.of(List.of("lsp"), List.of("lsp", "--stdio")).contains(List.of(arguments))) {
            System.exit(new LspCommand(Console.ofProcess()).call());
        }
        System.exit(AsciiLocale.runAgain(arguments)
                .orElseGet(() -> run(Console.ofProcess(), AsciiLocale.restored(arguments))));
    }

    /** Runs a command and gives its exit status. */
    static int run(Console console, String... arguments) {
        // A fault is reported in one line; only the language server logs its stack.
        FAULTS.setLevel(Level.OFF);
        CommandLine commands = new CommandLine(new Main())
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new InfoCommand(console))
                .addSubcommand(new RunCommand(console))
                .addSubcommand(new ConvertCommand(console))
                .addSubcommand(new CompareCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new FormatCommand(console))
                .addSubcommand(new ImportCommand(console))
                .addSubcommand(new LspCommand(console))
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, given) -> wrongCall(fault, console))
                .setExecutionExceptionHandler((fault, command, parsed) -> console.report(fault));
        try {
            int status = commands.execute(arguments);
            console.flush();
            return status;
        } catch (Failure | OutOfMemoryError | StackOverflowError fault) {
            return console.report(fault);
        }
    }

    private static int wrongCall(ParameterException fault, Console console) {
        console.note(String.valueOf(fault.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(fault, console.err());
        console.err().println("Try: " + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return Failure.WRONG_CALL;
    }
}
