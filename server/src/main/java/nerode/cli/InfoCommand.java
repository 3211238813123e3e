package nerode.cli;

import java.util.List;
import nerode.ide.Section;
import picocli.CommandLine.Command;

@Command(name = "info", description = "Prints how each block was read and what its language is like.")
final class InfoCommand extends FileCommand {
    InfoCommand(Console console) {
        super(console);
    }

    @Override
    int run(InputFile file) {
        List<Section> blocks = options.blocks(file);
        if (blocks.isEmpty()) {
            throw Failure.notDone(file + " has no block.");
        }
        String gap = "";
        for (Section block : blocks) {
            console.say(gap + file.document().describe(block, options.budget()).plainText());
            gap = "\n";
        }
        return 0;
    }
}
