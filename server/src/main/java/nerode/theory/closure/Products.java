package nerode.theory.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.closure.Triples.Expansion;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Minimization;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Word;

/**
 * A grammar run beside a finite automaton of q states (Bar-Hillel, Perles and Shamir, "On formal properties of simple
 * phrase structure grammars", 1961), in O(|G| q³). Results have no useless symbol, and their alphabet is the union of
 * the operands'. The namer is given two states and a nonterminal of the grammar.
 */
public final class Products {
    private static final int[] NOTHING = {};

    private record Edge(int state, int terminal) {}

    private Products() {}

    /** The states that the namer is given are the machine's own. */
    public static Cfg intersection(Cfg grammar, Nfa nfa, TripleNamer namer, Renamer renamer, Budget budget) {
        return new TripleGrammar(beside(grammar, nfa, budget), Rule::isTerminal, budget).named(namer, renamer);
    }

    /** The states that the namer is given are those of the minimal complete DFA, of which there may be 2ⁿ. */
    public static Cfg difference(Cfg grammar, Nfa nfa, TripleNamer namer, Renamer renamer, Budget budget) {
        return intersection(grammar, complement(nfa, grammar.terminals(), budget), namer, renamer, budget);
    }

    /** With numbers for names: to be analysed, not read. It may have useless symbols. */
    public static Cfg unnamedIntersection(Cfg grammar, Nfa nfa, Budget budget) {
        return beside(grammar, nfa, budget).binaryGrammar();
    }

    /** The first word of both; empty exactly if they are disjoint. */
    public static Optional<Word> firstInBoth(Cfg grammar, Nfa nfa, Budget budget) {
        Cfg both = unnamedIntersection(grammar, nfa, budget);
        return new ShortestWords(new Facts(both), budget)
                .word(both.start())
                .map(word -> new Word(both.terminals(), word));
    }

    /** The first word of the grammar that the machine rejects; empty exactly if there is none. */
    public static Optional<Word> firstOnlyInGrammar(Cfg grammar, Nfa nfa, Budget budget) {
        return firstInBoth(grammar, complement(nfa, grammar.terminals(), budget), budget);
    }

    /**
     * The words over the symbols that have an image whose image is in the language. The states that the namer is given
     * stand for the prefixes of images, with 0 for none. Symbols that are erased come from a nonterminal E.
     */
    public static Cfg preimage(
            Cfg grammar, Map<String, List<String>> images, TripleNamer namer, Renamer renamer, Budget budget) {
        Alphabet domain = new Alphabet(images.keySet());
        Map<Edge, List<Expansion>> edges = new HashMap<>();
        Map<Edge, Integer> prefixes = new HashMap<>();
        List<String> erased = new ArrayList<>();
        for (String symbol : domain.all()) {
            List<String> image = images.getOrDefault(symbol, List.of());
            if (image.isEmpty()) {
                erased.add(symbol);
            } else if (image.stream().allMatch(grammar.terminals()::contains)) {
                addImage(grammar.terminals().word(image), domain.indexOf(symbol), prefixes, edges);
            }
        }
        Triples triples = triples(
                grammar,
                domain,
                new int[] {0},
                state -> state == 0,
                (state, terminal) -> edges.getOrDefault(new Edge(state, terminal), List.of()),
                budget);
        Cfg decoded = new TripleGrammar(triples, Rule::isTerminal, budget).named(namer, renamer);
        return erased.isEmpty() || decoded.rules().isEmpty() ? decoded : withAnywhere(decoded, erased, renamer, budget);
    }

    /** Adds a path through the trie of images whose last edge writes the symbol and returns to the root. */
    private static void addImage(
            int[] image, int symbol, Map<Edge, Integer> prefixes, Map<Edge, List<Expansion>> edges) {
        int state = 0;
        for (int position = 0; position < image.length; position++) {
            Edge edge = new Edge(state, image[position]);
            List<Expansion> ways = edges.computeIfAbsent(edge, unseen -> new ArrayList<>());
            if (position == image.length - 1) {
                ways.add(new Expansion(new int[] {symbol}, 0, NOTHING, 0));
            } else if (prefixes.putIfAbsent(edge, prefixes.size() + 1) == null) {
                Limit.STATES.check(prefixes.size());
                ways.add(new Expansion(NOTHING, prefixes.size(), NOTHING, 0));
            }
            state = prefixes.getOrDefault(edge, 0);
        }
    }

    /** The words of the grammar with any number of these symbols put in anywhere. */
    private static Cfg withAnywhere(Cfg grammar, List<String> symbols, Renamer renamer, Budget budget) {
        GrammarAssembly assembly = new GrammarAssembly(grammar.terminals(), budget);
        int start = assembly.newNonterminal(GrammarOperations.START);
        int offset = assembly.reserve(grammar);
        int filler = assembly.newNonterminal("E");
        symbols.forEach(symbol -> assembly.addRule(filler, assembly.terminal(symbol), filler));
        assembly.addRule(filler);
        assembly.addRule(start, filler, assembly.copy(grammar, offset, terminal ->
                new int[] {Rule.terminal(terminal), filler}));
        return assembly.finish(start, renamer);
    }

    private static Triples beside(Cfg grammar, Nfa nfa, Budget budget) {
        Alphabet alphabet = grammar.terminals().union(nfa.alphabet());
        Nfa reader = Cleanup.withoutEpsilon(nfa.over(alphabet), budget);
        int[] renumbered = alphabet.word(grammar.terminals().all());
        Triples.Expansions moves = (state, terminal) -> Arrays.stream(reader.targets(state, renumbered[terminal]))
                .mapToObj(target -> new Expansion(new int[] {renumbered[terminal]}, target, NOTHING, 0))
                .toList();
        return triples(grammar, alphabet, reader.starts(), reader::isFinal, moves, budget);
    }

    private static Triples triples(
            Cfg grammar,
            Alphabet written,
            int[] starts,
            IntPredicate accepting,
            Triples.Expansions ofTerminal,
            Budget budget) {
        List<int[]> rights = grammar.rules().stream().map(Rule::right).toList();
        List<Expansion> roots = Arrays.stream(starts)
                .mapToObj(state -> new Expansion(NOTHING, state, new int[] {grammar.start()}, 0))
                .toList();
        Triples.Expansions expansions = (state, symbol) -> Rule.isTerminal(symbol)
                ? ofTerminal.of(state, Rule.terminalIndex(symbol))
                : Arrays.stream(grammar.rulesOf(symbol))
                        .mapToObj(rule -> new Expansion(NOTHING, state, rights.get(rule), rule))
                        .toList();
        return new Triples(written, roots, accepting, expansions, budget);
    }

    private static Nfa complement(Nfa nfa, Alphabet also, Budget budget) {
        Nfa dfa = Minimization.complete(nfa.over(nfa.alphabet().union(also)), budget)
                .machine();
        Nfa.Builder builder = new Nfa.Builder(dfa.alphabet(), dfa.stateCount());
        builder.addStart(dfa.starts()[0]);
        for (int state = 0; state < dfa.stateCount(); state++) {
            if (!dfa.isFinal(state)) {
                builder.addFinal(state);
            }
        }
        dfa.forEachMove(builder::addMove);
        return builder.build();
    }
}
