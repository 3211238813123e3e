package nerode.notation.machine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import nerode.notation.line.Mention;
import nerode.notation.line.Written;
import nerode.notation.machine.Declaration.Role;

/**
 * A machine as it is written.
 *
 * @param storeMentions the stack or tape symbols in its moves
 * @param outputMentions the outputs in its moves and tables
 * @param homes where each state is best pointed at: its row, its first move out, or else its first mention
 */
public record MachineText(
        Machine model,
        List<Declaration> declarations,
        List<Table> tables,
        List<WrittenMove> moves,
        List<Mention> stateMentions,
        List<Mention> symbolMentions,
        List<Mention> storeMentions,
        List<Mention> outputMentions,
        List<Mention> startMentions,
        Map<String, Mention> homes)
        implements Written {

    public Optional<Declaration> declaration(Role role) {
        return declarations.stream().filter(each -> each.role() == role).findFirst();
    }

    @Override
    public Optional<List<String>> declaredAlphabet() {
        return declaration(Role.ALPHABET).map(declared -> model.alphabet());
    }

    public Mention home(String state) {
        return Objects.requireNonNull(homes.get(state), state);
    }

    /** The form in which most moves are written. */
    public Form form() {
        Form most = tables.isEmpty() ? Form.EDGES : Form.TABLE;
        Map<Form, Integer> tally = new EnumMap<>(Form.class);
        for (WrittenMove move : moves) {
            if (tally.merge(move.form(), 1, Integer::sum) > tally.getOrDefault(most, 0)) {
                most = move.form();
            }
        }
        return most;
    }
}
