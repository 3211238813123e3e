package nerode.notation.layout;

import java.util.List;
import java.util.Map;
import nerode.notation.line.Model;

/**
 * The model that a block is to have.
 *
 * @param origins for each state made of others, those others; their comments go with it
 * @param notes comments to add, such as what a state came from where its name cannot say
 */
public record Rewritten(Model model, Map<String, List<String>> origins, List<String> notes) {
    public static Rewritten to(Model model) {
        return new Rewritten(model, Map.of(), List.of());
    }
}
