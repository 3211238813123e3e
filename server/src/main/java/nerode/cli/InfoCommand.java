package nerode.cli;

import java.util.List;
import nerode.ide.Section;
import nerode.ide.Worksheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "info", description = "Prints how each block was read and what its language is like.")
final class InfoCommand extends FileCommand {
    enum Method {
        LL1,
        LR0,
        SLR1,
        LALR1,
        LR1
    }

    @Option(
            names = "--table",
            paramLabel = "ll1|lr0|slr1|lalr1|lr1",
            description = "Prints that parsing table of each context-free grammar instead, as Markdown.")
    private @Nullable Method table;

    InfoCommand(Console console) {
        super(console);
    }

    @Override
    int run(InputFile file) {
        List<Section> blocks = options.blocks(file);
        if (blocks.isEmpty()) {
            throw Failure.notDone(file + " has no block.");
        }
        Method method = table;
        List<String> texts = method == null
                ? blocks.stream()
                        .map(block -> file.document()
                                .describe(block, options.budget())
                                .plainText())
                        .toList()
                : blocks.stream()
                        .flatMap(block -> Worksheet.ofTables(file.document(), block).stream())
                        .filter(sheet -> sheet.topic().equalsIgnoreCase(method.name()))
                        .map(sheet -> sheet.write(options.budget()).markdown())
                        .toList();
        if (texts.isEmpty()) {
            throw Failure.notDone(file + " has no context-free grammar without errors.");
        }
        console.say(String.join("\n\n", texts));
        return 0;
    }
}
