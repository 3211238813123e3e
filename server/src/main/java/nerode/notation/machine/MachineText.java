package nerode.notation.machine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.notation.line.Kind;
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

    /** The state that the constants of equations need has no name in the text, and is at home in the first of them. */
    public Mention home(String state) {
        return Optional.ofNullable(homes.get(state))
                .or(() -> moves.stream()
                        .flatMap(move -> Stream.of(move.from(), move.to()))
                        .filter(end -> end.name().equals(state))
                        .findFirst())
                .orElseThrow();
    }

    /** Of a {@code gnfa}, only the declarations, since no other kind's moves can follow the style of its lines. */
    MachineText withoutExpressions() {
        return model.kind() != Kind.GNFA
                ? this
                : new MachineText(
                        model,
                        declarations,
                        tables,
                        List.of(),
                        stateMentions,
                        symbolMentions,
                        storeMentions,
                        outputMentions,
                        startMentions,
                        homes);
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
