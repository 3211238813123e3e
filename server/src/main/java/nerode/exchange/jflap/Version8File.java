package nerode.exchange.jflap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.exchange.Refusal;
import nerode.exchange.jflap.Drawing.State;
import nerode.exchange.jflap.Drawing.Transition;
import nerode.notation.grammar.Grammar;
import nerode.notation.line.Model;

/** The layout of JFLAP 8, whose parts are {@code structure} elements told apart by their type. */
final class Version8File {
    private static final Set<String> WRAPPERS = Set.of("editor_panel", "transition_graph");
    private static final Set<String> NOT_CAPTIONS = Set.of("x", "y", "state", "id");

    private final Element machine;
    private final Remarks remarks;
    private final Conventions conventions;
    private final Map<Integer, String> captions = new HashMap<>();

    Version8File(Element root, Remarks remarks) {
        this.remarks = remarks;
        this.machine = root.tree().stream()
                .filter(element -> element.name.equals("structure") && !WRAPPERS.contains(element.attribute("type")))
                .findFirst()
                .orElseThrow(() -> new Refusal("it holds no machine, grammar or expression"));
        this.conventions = new Conventions(
                false,
                machine.attribute("mode").startsWith("Multi-Char"),
                part("input_alph").map(unused -> symbols("input_alph")));
        root.child("note_map").ifPresent(map -> map.children.forEach(note -> remarks.note("Note", words(note))));
        root.child("state_label_map")
                .ifPresent(map -> map.children.forEach(label -> captions.put(id(label, "state"), words(label))));
    }

    Model model() {
        String type = machine.attribute("type");
        return switch (type) {
            case "fsa" -> new AcceptorImport(drawing(), conventions, remarks).finite();
            case "pda" ->
                new AcceptorImport(drawing(), conventions, remarks)
                        .pushdown(value("BOS_symbol").orElse(Conventions.BOTTOM));
            case "mealy_machine" -> new TransducerImport(drawing(), conventions, remarks).mealy();
            case "moore_machine" -> new TransducerImport(drawing(), conventions, remarks).moore();
            case "turing" ->
                new TapeImport(
                                new Blocks(drawing(), state -> Optional.empty(), remarks),
                                TapeImport.count(value("tapes")),
                                conventions,
                                remarks)
                        .machine();
            case "grammar" -> grammar();
            case "regex" ->
                new ExpressionImport(machine, conventions, remarks)
                        .read(value("exp").orElse(""));
            case "block_tm" ->
                throw new Refusal(
                        "it has JFLAP 8's building blocks, and Nerode knows the meaning only of those of JFLAP 6 and 7");
            default -> throw JflapImport.otherType(type);
        };
    }

    private Optional<Element> part(String type) {
        return machine.children.stream()
                .filter(child ->
                        child.name.equals(type) || child.attribute("type").equals(type))
                .findFirst();
    }

    private List<Element> members(String type) {
        return part(type).map(set -> set.children).orElse(List.of());
    }

    private List<String> symbols(String type) {
        return members(type).stream()
                .map(symbol -> symbol.text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private Optional<String> value(String type) {
        return part(type)
                .map(part -> part.children.isEmpty() ? part.text : part.children.get(0).text)
                .filter(text -> !text.isEmpty());
    }

    private static String words(Element entry) {
        return entry.tree().stream()
                .filter(element -> element.children.isEmpty() && !NOT_CAPTIONS.contains(element.name))
                .map(element -> element.text)
                .collect(Collectors.joining(" "));
    }

    private static int id(Element holder, String role) {
        return holder.child(role)
                .map(state -> Drawing.id(state.children.isEmpty() ? state.text : state.textOf("id")))
                .orElse(-1);
    }

    private Set<Integer> ids(String type) {
        return members(type).stream()
                .map(state -> Drawing.id(state.textOf("id")))
                .collect(Collectors.toSet());
    }

    private Grammar grammar() {
        GrammarImport grammar = new GrammarImport(conventions, Set.copyOf(symbols("variable_alph"))::contains, remarks);
        members("production_set").forEach(rule -> grammar.add(rule, rule.textOf("lhs"), rule.textOf("rhs")));
        return grammar.startingWith(
                Optional.of(value("start_var").orElseThrow(() -> new Refusal("its grammar has no start variable"))));
    }

    private Drawing drawing() {
        Map<List<Object>, String> outputs = new HashMap<>();
        members("output_set")
                .forEach(output ->
                        outputs.put(List.of(id(output, "state"), output.textOf("input")), output.textOf("output")));
        Set<Integer> starts = ids("start_state");
        Set<Integer> finals = ids("final_states");
        List<State> states = new ArrayList<>();
        for (Element state : members("state_set")) {
            int id = Drawing.id(state.textOf("id"));
            String name = state.textOf("name");
            states.add(new State(
                    state,
                    id,
                    name.isEmpty() ? "q" + id : name,
                    captions.getOrDefault(id, ""),
                    starts.contains(id),
                    finals.contains(id),
                    outputs.getOrDefault(List.of(id, ""), ""),
                    ""));
        }
        String blank = value("blank_symbol").orElse(Conventions.BLANK);
        List<Transition> transitions = new ArrayList<>();
        for (Element move : members("transition_set")) {
            Map<String, String> fields = new HashMap<>();
            fields.put("read", move.textOf("input"));
            fields.put("pop", move.textOf("pop"));
            fields.put("push", move.textOf("push"));
            fields.put("transout", outputs.getOrDefault(List.of(id(move, "from"), move.textOf("input")), ""));
            for (int tape = 0; tape < Conventions.MOST_TAPES; tape++) {
                for (String field : List.of("read", "write")) {
                    String symbol = move.textOf(field + tape);
                    fields.put(field + (tape + 1), symbol.equals(blank) ? "" : symbol);
                }
                fields.put("move" + (tape + 1), move.textOf("move" + tape));
            }
            transitions.add(new Transition(move, id(move, "from"), id(move, "to"), fields));
        }
        return Drawing.of(states, transitions);
    }
}
