package nerode.exchange;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import nerode.notation.ByKind;
import nerode.notation.expression.Expression;
import nerode.notation.expression.LetText;
import nerode.notation.extended.Origin;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.Symbol;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.Store;
import nerode.notation.pcp.Dominoes;
import nerode.theory.parsing.ResolvedTable;

/** A block as {@code export --to json} prints it. Scripts depend on these fields: rename none. */
public final class JsonExport {
    private JsonExport() {}

    public static JsonObject of(String name, Model model) {
        JsonObject json = new JsonObject();
        json.addProperty("name", name);
        json.addProperty("kind", model.kind().keyword());
        ByKind.ofModel(
                        model,
                        JsonExport::machine,
                        JsonExport::grammar,
                        JsonExport::expression,
                        JsonExport::let,
                        JsonExport::pairs)
                .asMap()
                .forEach(json::add);
        return json;
    }

    /** For a grammar whose rules were lowered. A class of several characters is listed under the one that stands for it. */
    public static void addOrigin(Origin origin, JsonObject json) {
        json.addProperty("format", origin.format().id());
        json.add("written", Json.strings(origin.written()));
        JsonObject classes = new JsonObject();
        origin.lexicon().classes().forEach((sample, set) -> {
            if (set.size() > 1) {
                classes.addProperty(sample, set.toString());
            }
        });
        if (!classes.isEmpty()) {
            json.add("classes", classes);
        }
    }

    public static void addConflicts(ResolvedTable table, JsonObject json) {
        JsonObject conflicts = new JsonObject();
        conflicts.addProperty("shiftReduce", table.shiftReduceCount());
        conflicts.addProperty("reduceReduce", table.reduceReduceCount());
        json.add("conflicts", conflicts);
    }

    private static JsonObject machine(Machine machine) {
        JsonObject json = new JsonObject();
        json.add("states", Json.strings(machine.states()));
        json.add("alphabet", Json.strings(machine.alphabet()));
        json.add("start", Json.strings(machine.starts()));
        json.add("final", Json.strings(machine.finals()));
        json.add("moves", Json.array(machine.moves(), JsonExport::move));
        store(machine.store(), json);
        if (machine.kind() == Kind.MOORE) {
            JsonObject outputs = new JsonObject();
            machine.outputs().forEach(outputs::addProperty);
            json.add("outputs", outputs);
        }
        return json;
    }

    private static JsonObject grammar(Grammar grammar) {
        JsonObject json = new JsonObject();
        json.addProperty("start", grammar.start());
        json.add("nonterminals", Json.strings(grammar.nonterminals()));
        json.add("terminals", Json.strings(grammar.terminals()));
        json.add("rules", Json.array(grammar.rules(), JsonExport::rule));
        return json;
    }

    private static JsonObject expression(Expression expression) {
        JsonObject json = new JsonObject();
        json.addProperty("text", expression.text());
        json.add("alphabet", Json.strings(expression.alphabet()));
        return json;
    }

    private static JsonObject let(LetText let) {
        JsonObject json = new JsonObject();
        json.addProperty("text", let.text());
        return json;
    }

    private static JsonObject pairs(Dominoes dominoes) {
        JsonObject json = new JsonObject();
        json.add("pairs", Json.array(dominoes.pairs(), JsonExport::pair));
        return json;
    }

    private static void store(Store store, JsonObject json) {
        if (store instanceof Store.Stack stack) {
            json.addProperty("bottom", stack.bottom().orElse(null));
            json.add(
                    "acceptBy",
                    Json.strings(
                            switch (stack.acceptance()) {
                                case FINAL_STATE -> List.of("final-state");
                                case EMPTY_STACK -> List.of("empty-stack");
                                case FINAL_STATE_AND_EMPTY_STACK -> List.of("final-state", "empty-stack");
                            }));
        } else if (store instanceof Store.Tapes tapes) {
            json.addProperty("blank", tapes.blank());
            json.addProperty("tapes", tapes.count());
            json.addProperty("leftEnd", tapes.leftEnd().name().toLowerCase(Locale.ROOT));
            json.add("reject", Json.strings(tapes.rejects()));
        }
    }

    private static JsonObject pair(Dominoes.Pair pair) {
        JsonObject json = new JsonObject();
        json.add("top", Json.strings(pair.top()));
        json.add("bottom", Json.strings(pair.bottom()));
        return json;
    }

    private static JsonObject move(Move move) {
        JsonObject json = new JsonObject();
        json.addProperty("from", move.from());
        json.addProperty("read", move.readsNothing() ? null : move.read());
        json.addProperty("to", move.to());
        if (move.effect() instanceof Effect.Reads label) {
            json.remove("read");
            json.addProperty("expression", label.text());
        } else if (move.effect() instanceof Effect.Output output) {
            json.addProperty("output", output.symbol());
        } else if (move.effect() instanceof Effect.Stack stack) {
            json.add("pop", Json.strings(stack.pop()));
            json.add("push", Json.strings(stack.push()));
        } else if (move.effect() instanceof Effect.Tape tape) {
            json.add("read", Json.strings(tape.reads()));
            json.add("write", Json.strings(tape.writes()));
            json.add("move", Json.strings(tape.directions()));
        }
        return json;
    }

    private static JsonObject rule(Production rule) {
        JsonObject json = new JsonObject();
        json.add("left", Json.array(rule.left(), JsonExport::symbol));
        json.add("right", Json.array(rule.right(), JsonExport::symbol));
        return json;
    }

    private static JsonObject symbol(Symbol symbol) {
        JsonObject json = new JsonObject();
        json.addProperty(symbol.isTerminal() ? "t" : "n", symbol.name());
        return json;
    }
}
