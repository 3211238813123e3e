package nerode.cli;

import com.google.gson.JsonArray;
import java.util.List;
import nerode.exchange.Json;
import nerode.exchange.JsonExport;
import nerode.ide.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Prints the blocks for another program.")
final class ExportCommand extends FileCommand {
    enum Format {
        JSON
    }

    @Option(names = "--to", required = true, paramLabel = "json", description = "The form to print.")
    Format format = Format.JSON;

    ExportCommand(Console console) {
        super(console);
    }

    @Override
    int run(InputFile file) {
        List<Section> blocks = options.blocks(file);
        JsonArray json = new JsonArray();
        for (Section block : blocks) {
            if (block.block().isWhole()) {
                json.add(JsonExport.of(
                        block.name(), block.block().definition().orElseThrow().model()));
            } else {
                console.note("passed over " + block.name() + ": " + file.firstError(block));
            }
        }
        Json.print(json, console.out());
        console.say("");
        return json.isEmpty() && !blocks.isEmpty() ? Failure.NOT_DONE : 0;
    }
}
