package nerode.notation;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.notation.grammar.Grammar;
import nerode.notation.grammar.Production;
import nerode.notation.grammar.Symbol;
import nerode.notation.layout.Rewritten;
import nerode.notation.line.Kind;
import nerode.notation.line.Model;
import nerode.notation.machine.Effect;
import nerode.notation.machine.Machine;
import nerode.notation.machine.Move;
import nerode.notation.machine.Store;
import nerode.text.Source;
import nerode.theory.Budget;
import nerode.theory.pushdown.Acceptance;
import nerode.theory.tape.LeftEnd;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever the names and whatever the user's style, a printed block is read as the model that was printed. */
class RoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "a",
            "b",
            "0",
            "1",
            "q0",
            "q₀",
            "ab",
            "id",
            "i",
            "d",
            "ε",
            "λ",
            "eps",
            "∅",
            "φ",
            "Σ",
            "δ",
            "^",
            "$",
            "e",
            "#",
            "-",
            ">",
            "<",
            "->",
            "|",
            "/",
            "//",
            ",",
            ";",
            ".",
            ":",
            "*",
            "{",
            "}",
            "[",
            "]",
            "(",
            "=",
            "\"",
            "'",
            "\\",
            " ",
            "a b",
            "𝟘",
            "é",
            "S",
            "Q",
            "Expr",
            "start",
            "table",
            "check",
            "dfa",
            "let",
            "[q0,q1]",
            "[0-9]",
            "<A>",
            "<img src=x>",
            "…");
    private static final List<String> MACHINE_STYLES = List.of(
            "nfa M\n  start p // one\n  // two\n  p -> p : a // three\n  check accepts a\n",
            "NFA M:\r\nQ = {p}\r\nΣ = {a}\r\nF = {} // one\r\nepsilon $\r\n// two\r\nδ(p,a)={p} // three\r\ncheck accepts a",
            "nfa M\n  table // one\n  [0-9] a\n  // two\n  -> p p ∅ // three\n  check accepts a\n",
            "nfa M\n// one\n| δ | a |\n|---|---|\n// two\n| → p | |// three\ncheck accepts a\n",
            "nfa M\nstart p // one\ncheck accepts a\ntable // two\n\ta\np\tp // three\n");
    private static final List<String> GRAMMAR_STYLES = List.of(
            "S -> aSb | ε // one\n// two\nA -> id // three\ncheck accepts a",
            "grammar G\n  start S // one\n  // two\n  S ::= a S\n    | b ; // three\n  check accepts a\n",
            "grammar G // one\r  epsilon $\r  // two\r  S→a, S→$. // three\r  check accepts a\r");
    private static final List<List<String>> NONTERMINALS = List.of(
            List.of("S", "A", "A1", "A'"),
            List.of("S", "NP", "VP", "x"),
            List.of("expr", "check", "a-b", "Term"),
            List.of("<s>", "<a b>", "[p,Z,q]", "S"));

    @Property(seed = "2", tries = 3000)
    void machines(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> states = some(AWKWARD, 1, 4, random);
        List<String> alphabet = some(AWKWARD, 0, 4, random);
        List<String> reads = Stream.concat(alphabet.stream(), Stream.of("")).toList();
        List<Move> moves = Stream.generate(() -> new Move(one(states, random), one(reads, random), one(states, random)))
                .limit(random.nextInt(8))
                .distinct()
                .toList();
        Kind kind = random.nextBoolean() ? Kind.NFA : Kind.DFA;
        Machine machine = new Machine(
                kind,
                states,
                alphabet,
                some(states, 1, 2, random),
                some(states, 0, 3, random),
                moves,
                Map.of(),
                Store.Empty.NONE);
        assertPrints(machine, one(MACHINE_STYLES, random));
    }

    @Property(seed = "10", tries = 3000)
    void machinesWithOutputOrAStore(@ForAll long seed) {
        Random random = new Random(seed);
        Kind kind = one(List.of(Kind.MOORE, Kind.MEALY, Kind.PDA, Kind.NTM), random);
        List<String> states = some(AWKWARD, 1, 3, random);
        List<String> symbols = some(AWKWARD, 2, 4, random);
        List<String> alphabet = symbols.subList(1, random.nextInt(2, symbols.size() + 1));
        int tapes = random.nextInt(1, 3);
        Function<Integer, List<String>> string = length ->
                Stream.generate(() -> one(symbols, random)).limit(length).toList();
        List<Move> moves = Stream.generate(() -> {
                    Effect effect = switch (kind) {
                        case MEALY -> new Effect.Output(one(symbols, random));
                        case PDA -> new Effect.Stack(string.apply(random.nextInt(3)), string.apply(random.nextInt(4)));
                        case NTM ->
                            new Effect.Tape(
                                    string.apply(tapes),
                                    string.apply(tapes),
                                    some(List.of("L", "R", "S"), tapes, tapes, random));
                        default -> Effect.Empty.NONE;
                    };
                    String read =
                            effect instanceof Effect.Tape tape ? tape.reads().get(0) : one(alphabet, random);
                    return new Move(one(states, random), read, one(states, random), effect);
                })
                .limit(random.nextInt(6))
                .distinct()
                .toList();
        Store store = switch (kind) {
            case PDA ->
                new Store.Stack(
                        symbols,
                        some(symbols, 0, 1, random).stream().findFirst(),
                        one(List.of(Acceptance.values()), random));
            case NTM ->
                new Store.Tapes(
                        symbols,
                        symbols.get(0),
                        tapes,
                        one(List.of(LeftEnd.values()), random),
                        some(states, 0, 1, random));
            default -> Store.Empty.NONE;
        };
        Map<String, String> outputs = new HashMap<>();
        states.stream().filter(state -> kind == Kind.MOORE).forEach(state -> outputs.put(state, one(symbols, random)));
        List<String> finals = kind.isTransducer() ? List.of() : some(states, 0, 2, random);
        assertPrints(
                new Machine(kind, states, alphabet, states.subList(0, 1), finals, moves, outputs, store),
                one(MACHINE_STYLES, random));
    }

    @Property(seed = "3", tries = 3000)
    void grammars(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> nonterminals = some(one(NONTERMINALS, random), 1, 4, random);
        List<String> terminals = some(AWKWARD, 1, 4, random);
        List<Symbol> symbols = Stream.concat(
                        nonterminals.stream().map(Symbol::nonterminal),
                        terminals.stream().map(Symbol::terminal))
                .toList();
        List<Production> rules = Stream.generate(() -> new Production(
                        Stream.concat(
                                        Stream.generate(() -> Symbol.terminal(one(terminals, random)))
                                                .limit(random.nextInt(8) / 7),
                                        Stream.of(Symbol.nonterminal(one(nonterminals, random))))
                                .toList(),
                        Stream.generate(() -> one(symbols, random))
                                .limit(random.nextInt(4))
                                .toList()))
                .limit(random.nextInt(6))
                .distinct()
                .toList();
        assertPrints(
                new Grammar(one(nonterminals, random), nonterminals, terminals, rules), one(GRAMMAR_STYLES, random));
    }

    private static void assertPrints(Model model, String style) {
        assertDoesNotThrow(() -> assertReadsBack(model, style), () -> model + " in the style of\n" + style);
    }

    private static void assertReadsBack(Model model, String style) {
        Block original = BlockReader.read(new Source(style), "file");
        String text = new BlockPrinter(original)
                .print(Rewritten.to(model), Optional.empty(), Budget.unlimited())
                .source()
                .text();
        Block again = BlockReader.read(new Source(text), "file");
        assertTrue(again.isWhole() && again.definition().orElseThrow().model().sameAs(model), text);
        assertEquals(original.name(), again.name());
        for (String kept : List.of("// one", "// two", "// three", "check accepts a")) {
            assertEquals(2, text.split(kept, -1).length, () -> kept + " in\n" + text);
        }
        assertEquals(
                List.of(original.source().lineEnding()),
                Stream.iterate(0, line -> line + 1)
                        .limit(again.source().lineCount() - 1)
                        .map(again.source()::endingOf)
                        .distinct()
                        .toList());
    }

    private static <T> T one(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static List<String> some(List<String> items, int least, int most, Random random) {
        List<String> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        return List.copyOf(shuffled.subList(0, Math.min(items.size(), random.nextInt(least, most + 1))));
    }
}
