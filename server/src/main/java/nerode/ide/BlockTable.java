package nerode.ide;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.exchange.Captions;
import nerode.ide.prose.Prose;
import nerode.ide.writing.Spelling;
import nerode.notation.ByKind;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Symbol;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.line.Quoting;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.pcp.Dominoes;
import nerode.theory.Alphabet;
import nerode.theory.Limit;

/** A block as a table, for a sheet written in Markdown. */
final class BlockTable {
    private final Prose prose = new Prose();
    private final Spelling spelling;

    private BlockTable(Model model, String epsilon) {
        this.spelling = new Spelling(new Alphabet(model.alphabet()), epsilon);
    }

    static String markdown(String name, Model model, String epsilon) {
        BlockTable table = new BlockTable(model, epsilon);
        table.prose.heading(2, model.kind().keyword() + " " + name);
        return ByKind.ofModel(
                                model,
                                table::machine,
                                table::grammar,
                                expression -> table.prose.listing(expression.text()),
                                let -> table.prose.listing(let.text()),
                                table::pairs)
                        .markdown()
                + "\n";
    }

    private Prose pairs(Dominoes dominoes) {
        return prose.table(
                List.of("top", "bottom"),
                dominoes.pairs().stream()
                        .map(pair -> List.of(string(pair.top()), string(pair.bottom())))
                        .toList());
    }

    /** A row for each state and a column for each thing read, whatever the kind. */
    private Prose machine(Machine machine) {
        Set<String> columns = new LinkedHashSet<>();
        if (machine.kind().isFinite()) {
            machine.alphabet().forEach(symbol -> columns.add(spelling.symbol(symbol)));
        }
        Map<List<String>, List<String>> targets = new HashMap<>();
        for (Move move : machine.moves()) {
            columns.add(column(move));
            targets.computeIfAbsent(List.of(move.from(), column(move)), cell -> new ArrayList<>())
                    .add(target(move));
        }
        Limit.ENTRIES.check((long) columns.size() * machine.states().size());
        Set<String> starts = Set.copyOf(machine.starts());
        Set<String> finals = Set.copyOf(machine.finals());
        boolean moore = machine.kind() == Kind.MOORE;
        List<List<String>> rows = new ArrayList<>();
        for (String state : machine.states()) {
            List<String> row = new ArrayList<>();
            row.add((starts.contains(state) ? "→ " : "") + (finals.contains(state) ? "* " : "") + Quoting.name(state));
            for (String column : columns) {
                List<String> cell = targets.getOrDefault(List.of(state, column), List.of());
                boolean bare = cell.size() == 1 && machine.kind().isDeterministic();
                row.add(cell.isEmpty() ? "-" : bare ? cell.get(0) : "{" + String.join(", ", cell) + "}");
            }
            if (moore) {
                row.add(machine.outputs().getOrDefault(state, ""));
            }
            rows.add(row);
        }
        prose.table(
                Stream.of(List.of("δ"), columns, moore ? List.of("output") : List.<String>of())
                        .flatMap(Collection::stream)
                        .toList(),
                rows);
        List<String> names = new ArrayList<>();
        Captions.of(machine.store(), name -> {
                    names.add(name);
                    return "{}";
                })
                .ifPresent(template -> prose.say(template, names.toArray()));
        return prose;
    }

    private String column(Move move) {
        if (move.effect() instanceof Effect.Reads label) {
            return label.text();
        }
        if (move.effect() instanceof Effect.Tape tape) {
            return tape.reads().stream().map(spelling::symbol).collect(Collectors.joining(" | "));
        }
        return spelling.symbol(move.read())
                + (move.effect() instanceof Effect.Stack stack ? ", " + string(stack.pop()) : "");
    }

    private String target(Move move) {
        String state = Quoting.name(move.to());
        if (move.effect() instanceof Effect.Tape tape) {
            return IntStream.range(0, tape.writes().size())
                    .mapToObj(i -> spelling.symbol(tape.writes().get(i)) + ", "
                            + tape.directions().get(i))
                    .collect(Collectors.joining(" | ", "(" + state + ", ", ")"));
        }
        if (move.effect() instanceof Effect.Stack stack) {
            return "(" + state + ", " + string(stack.push()) + ")";
        }
        return state + (move.effect() instanceof Effect.Output output ? "/" + spelling.symbol(output.symbol()) : "");
    }

    private Prose grammar(Grammar grammar) {
        Set<String> nonterminals = Set.copyOf(grammar.nonterminals());
        Function<List<Symbol>, String> form = symbols -> symbols.isEmpty()
                ? spelling.epsilon()
                : symbols.stream()
                        .map(symbol -> !symbol.isTerminal()
                                ? symbol.name()
                                : nonterminals.contains(symbol.name())
                                        ? Quoting.quoted(symbol.name())
                                        : spelling.symbol(symbol.name()))
                        .collect(Collectors.joining(" "));
        prose.table(
                List.of("left", "right"),
                grammar.rules().stream()
                        .map(rule -> List.of(form.apply(rule.left()), form.apply(rule.right())))
                        .toList());
        return prose.say("The start symbol is {}.", grammar.start());
    }

    private String string(List<String> symbols) {
        return symbols.isEmpty()
                ? spelling.epsilon()
                : symbols.stream().map(spelling::symbol).collect(Collectors.joining(" "));
    }
}
