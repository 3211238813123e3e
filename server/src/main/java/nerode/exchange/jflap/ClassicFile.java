package nerode.exchange.jflap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.exchange.Refusal;
import nerode.exchange.jflap.Drawing.State;
import nerode.exchange.jflap.Drawing.Transition;
import nerode.notation.grammar.Grammar;
import nerode.notation.line.Model;

/** The layouts of JFLAP 4 to 7.1. */
final class ClassicFile {
    private final Element root;
    private final Remarks remarks;
    private final Map<String, Element> firstNamed = new HashMap<>();

    ClassicFile(Element root, Remarks remarks) {
        this.root = root;
        this.remarks = remarks;
        root.tree().forEach(element -> firstNamed.putIfAbsent(element.name, element));
    }

    Model model(Optional<List<String>> tapeInput) {
        Conventions conventions = new Conventions(true, false, Optional.empty());
        String type = type();
        Element top = firstNamed.getOrDefault("automaton", root);
        return switch (type) {
            case "fa" -> new AcceptorImport(drawing(top), conventions, remarks).finite();
            case "pda" -> new AcceptorImport(drawing(top), conventions, remarks).pushdown(Conventions.BOTTOM);
            case "mealy" -> new TransducerImport(drawing(top), conventions, remarks).mealy();
            case "moore" -> new TransducerImport(drawing(top), conventions, remarks).moore();
            case "turing", "turingbb" ->
                new TapeImport(
                                new Blocks(drawing(top), this::inner, remarks),
                                TapeImport.count(first("tapes").map(tapes -> tapes.text)),
                                new Conventions(true, false, tapeInput),
                                remarks)
                        .machine();
            case "grammar" -> grammar(conventions);
            case "re" ->
                new ExpressionImport(first("expression").orElse(root), conventions, remarks)
                        .read(first("expression")
                                .map(expression -> expression.text)
                                .orElse(""));
            default -> throw JflapImport.otherType(type);
        };
    }

    private Optional<Element> first(String name) {
        return Optional.ofNullable(firstNamed.get(name));
    }

    private String type() {
        if (firstNamed.containsKey("tapes") || firstNamed.containsKey("block")) {
            return "turing";
        }
        return first("type")
                .orElseThrow(() -> new Refusal("it names no type, so JFLAP cannot open it either"))
                .text
                .strip();
    }

    private Grammar grammar(Conventions conventions) {
        GrammarImport grammar =
                new GrammarImport(conventions, symbol -> Character.isUpperCase(symbol.charAt(0)), remarks);
        root.all("production").forEach(rule -> grammar.add(rule, rule.textOf("left"), rule.textOf("right")));
        return grammar.startingWith(Optional.empty());
    }

    private Optional<Drawing> inner(State state) {
        return first(state.tag())
                .map(this::drawing)
                .filter(inside -> !inside.states().isEmpty());
    }

    private Drawing drawing(Element machine) {
        machine.all("note").forEach(note -> remarks.note("Note", note.textOf("text")));
        return Drawing.of(
                machine.all("state", "block").stream().map(ClassicFile::state).toList(),
                machine.all("transition").stream().map(ClassicFile::transition).toList());
    }

    private static State state(Element state) {
        int id = Drawing.id(state.attribute("id"));
        String name = state.child("name").map(child -> child.text).orElse(state.attribute("name"));
        return new State(
                state,
                id,
                name.isEmpty() ? "q" + id : name,
                state.textOf("label"),
                state.child("initial").isPresent(),
                state.child("final").isPresent(),
                state.textOf("output"),
                state.textOf("tag"));
    }

    private static Transition transition(Element transition) {
        Map<String, String> fields = new HashMap<>();
        for (Element child : transition.children) {
            fields.put(child.name, child.text);
            fields.put(child.name + child.attributes.getOrDefault("tape", "1"), child.text);
        }
        if (transition.attribute("block").equals("true")) {
            for (int tape = 1; tape <= Conventions.MOST_TAPES; tape++) {
                fields.put("write" + tape, TapeLabel.ANY);
                fields.put("move" + tape, "S");
            }
        }
        return new Transition(
                transition, Drawing.id(transition.textOf("from")), Drawing.id(transition.textOf("to")), fields);
    }
}
