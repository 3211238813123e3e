package nerode.ide;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.exchange.Dot;
import nerode.exchange.Json;
import nerode.exchange.JsonExport;
import nerode.exchange.Refusal;
import nerode.exchange.Tikz;
import nerode.exchange.jflap.JflapExport;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.writing.Spelling;
import nerode.notation.line.Model;
import nerode.notation.machine.Machine;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** The forms in which blocks go to other programs, from the editor and the command line alike. */
public enum Export {
    JSON("json"),
    DOT("dot"),
    TIKZ("tex"),
    JFF("jff"),
    MARKDOWN("md");

    /**
     * @param text empty if there were blocks and none could be exported
     * @param refused the blocks left out, each with a clause that says why
     */
    public record Result(Optional<String> text, Map<Section, String> refused) {}

    private final String extension;

    Export(String extension) {
        this.extension = extension;
    }

    public static Optional<Export> withId(String id) {
        return Arrays.stream(values())
                .filter(format -> format.name().equalsIgnoreCase(id))
                .findFirst();
    }

    /** Without its dot. */
    public String extension() {
        return extension;
    }

    public boolean holdsOneBlock() {
        return this == JFF;
    }

    /** @param blocks each read whole */
    public Result of(List<Section> blocks) {
        if (this == JSON) {
            StringBuilder text = new StringBuilder();
            Json.print(Json.array(blocks, block -> json(block)), text);
            return new Result(Optional.of(text + "\n"), Map.of());
        }
        List<String> parts = new ArrayList<>();
        Map<Section, String> refused = new LinkedHashMap<>();
        for (Section block : blocks) {
            try {
                parts.add(part(block));
            } catch (Refusal refusal) {
                refused.put(block, refusal.reason());
            } catch (LimitReached stop) {
                refused.put(block, "it would pass " + stop.limit());
            }
        }
        String text = this == TIKZ ? Tikz.document(parts) : String.join("\n", parts);
        return new Result(parts.isEmpty() ? Optional.empty() : Optional.of(text), refused);
    }

    private static JsonObject json(Section block) {
        JsonObject json = JsonExport.of(block.name(), modelOf(block));
        block.cached().grammar().map(GrammarFacts::language).ifPresent(language -> {
            language.origin().ifPresent(origin -> JsonExport.addOrigin(origin, json));
            language.generatedParser()
                    .ifPresent(parser -> JsonExport.addConflicts(parser.table(Budget.unlimited()), json));
        });
        return json;
    }

    private static Model modelOf(Section block) {
        return block.block().definition().orElseThrow().model();
    }

    private String part(Section block) {
        Model model = modelOf(block);
        String epsilon = new Spelling(new Alphabet(List.of()), block.cached().epsilon()).epsilon();
        if (this == DOT) {
            if (!(model instanceof Machine machine)) {
                throw new Refusal("only a machine has a state diagram; convert it to one first");
            }
            return new Dot(machine, epsilon).text(block.name(), state -> true);
        }
        if (this == JFF) {
            return JflapExport.of(model);
        }
        return this == TIKZ
                ? Tikz.section(block.name(), model, epsilon)
                : BlockTable.markdown(block.name(), model, epsilon);
    }
}
