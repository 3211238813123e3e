package nerode.cli;

import java.util.ArrayList;
import java.util.List;
import nerode.ide.Export;
import nerode.ide.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints the blocks for another program.")
final class ExportCommand extends FileCommand {
    @Option(
            names = "--to",
            required = true,
            paramLabel = "json|dot|tikz|jff|markdown",
            description = "The form to print.")
    Export format = Export.JSON;

    ExportCommand(Console console) {
        super(console);
    }

    @Override
    int run(InputFile file) {
        List<Section> blocks = format.holdsOneBlock() ? List.of(options.oneBlock(file)) : options.blocks(file);
        List<Section> whole = new ArrayList<>();
        for (Section block : blocks) {
            if (block.block().isWhole()) {
                whole.add(block);
            } else {
                console.note("passed over " + block.name() + ": " + file.firstError(block));
            }
        }
        Export.Result result = format.of(whole);
        result.refused().forEach((block, reason) -> console.note("passed over " + block.name() + ": " + reason + "."));
        result.text().ifPresent(console.out()::print);
        if (blocks.isEmpty() && result.text().isEmpty()) {
            throw Failure.notDone(file + " has no block.");
        }
        return whole.size() == result.refused().size() && !blocks.isEmpty() ? Failure.NOT_DONE : 0;
    }
}
