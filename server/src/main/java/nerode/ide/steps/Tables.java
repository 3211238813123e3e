package nerode.ide.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import nerode.ide.language.AutomatonLanguage;
import nerode.ide.prose.Detail;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.line.Kind;
import nerode.notation.machine.Machine;
import nerode.theory.Group;
import nerode.theory.regular.Nfa;

/** Diagrams, and transition tables with a row for each state and a column for each symbol. */
final class Tables {
    private Tables() {}

    /** Past these, a drawing is a tangle. */
    private static final int MOST_DRAWN_STATES = 40;

    private static final int MOST_DRAWN_MOVES = 200;

    static void diagram(Machine machine, Spelling spelling, Prose prose) {
        if (machine.states().size() <= MOST_DRAWN_STATES && machine.moves().size() <= MOST_DRAWN_MOVES) {
            prose.diagram(machine, spelling.epsilon());
        }
    }

    static void diagram(AutomatonLanguage automaton, Prose prose) {
        diagram(Machine.of(Kind.NFA, automaton.states().all(), automaton.nfa()), automaton.spelling(), prose);
    }

    /** Its table, with sets in the cells unless it is deterministic, and its diagram. */
    static void ofMachine(AutomatonLanguage automaton, Prose prose) {
        Nfa nfa = automaton.nfa();
        BiFunction<Integer, Integer, String> cell = (state, symbol) -> {
            int[] targets = nfa.targets(state, symbol);
            if (!nfa.hasDeterministicMoves()) {
                return automaton.set(targets, Detail.WHOLE);
            }
            return targets.length == 0 ? "-" : automaton.states().name(targets[0]);
        };
        ofMoves(
                automaton,
                prose,
                cell,
                nfa.hasEpsilonMoves()
                        ? Map.of(automaton.spelling().epsilon(), state -> cell.apply(state, Nfa.EPSILON))
                        : Map.of());
        diagram(automaton, prose);
    }

    /** Each group's reason, and below it a line for each member. */
    static void ofGroups(List<Group> groups, IntFunction<String> line, Prose prose) {
        for (Group group : groups) {
            prose.say("{}:", Prose.plain(group.reason()))
                    .listing(group.members().stream().map(line::apply).collect(Collectors.joining("\n")));
        }
    }

    static void ofMoves(AutomatonLanguage automaton, Prose prose, BiFunction<Integer, Integer, String> cell) {
        ofMoves(automaton, prose, cell, Map.of());
    }

    /** @param more further columns, each with its heading */
    static void ofMoves(
            AutomatonLanguage automaton,
            Prose prose,
            BiFunction<Integer, Integer, String> cell,
            Map<String, IntFunction<String>> more) {
        Nfa nfa = automaton.nfa();
        Steps.requireSmall(nfa.stateCount());
        List<String> header = new ArrayList<>(List.of("state"));
        header.addAll(nfa.alphabet().all());
        header.addAll(more.keySet());
        List<List<String>> rows = new ArrayList<>();
        for (int state = 0; state < nfa.stateCount(); state++) {
            List<String> row = new ArrayList<>();
            row.add((nfa.isStart(state) ? "→ " : "")
                    + (nfa.isFinal(state) ? "* " : "")
                    + automaton.states().name(state));
            for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
                row.add(cell.apply(state, symbol));
            }
            for (IntFunction<String> column : more.values()) {
                row.add(column.apply(state));
            }
            rows.add(row);
        }
        prose.table(header, rows);
    }
}
