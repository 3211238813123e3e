package nerode.theory.regular;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dk.brics.automaton.Automaton;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import nerode.theory.regular.LinearGrammars.Side;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LinearGrammarsTest extends MachineProperties {
    private static final int LONGEST = 5;
    private static final int A = Rule.terminal(0);

    @Property(seed = "1")
    void aGrammarDerivesWhatItsMachineAccepts(@ForAll Side side, @ForAll Random random) {
        List<Rule> rules = Stream.generate(() -> randomRule(side, random))
                .limit(random.nextInt(9))
                .toList();
        Cfg grammar = grammar(rules);
        assertSameShortWords(
                grammar, LinearGrammars.toMachine(grammar, budget).orElseThrow().machine());
    }

    @Property(seed = "2")
    void aMachineComesBackFromItsGrammar(@ForAll Side side, @ForAll("machines") Nfa nfa) {
        Cfg grammar = LinearGrammars.toGrammar(nfa, side, state -> "Q" + state, "S", budget);
        assertEquals(OptionalInt.empty(), LinearGrammars.firstOffendingRule(grammar, side));
        assertSameShortWords(grammar, nfa);
        Oracles.assertSameLanguage(
                nfa, LinearGrammars.toMachine(grammar, budget).orElseThrow().machine());
    }

    @Test
    void aStartSymbolIsAddedOnlyWhereNoStateCanBeIt() {
        Nfa nfa = Machines.of("0a1 1a2 1b3", 1, 2);
        Function<Side, List<String>> names =
                side -> LinearGrammars.toGrammar(nfa, side, state -> "Q" + state, "S", budget)
                        .nonterminals()
                        .all();
        assertEquals(List.of("Q0", "Q1", "Q2"), names.apply(Side.RIGHT));
        assertEquals(List.of("S", "Q1", "Q2", "Q0"), names.apply(Side.LEFT));
    }

    @Test
    void aGrammarThatMixesSidesHasNoMachine() {
        Cfg mixed = grammar(List.of(new Rule(0, A), new Rule(0, A, 1), new Rule(1, 0, A)));
        assertEquals(OptionalInt.of(2), LinearGrammars.firstOffendingRule(mixed, Side.RIGHT));
        assertEquals(OptionalInt.of(1), LinearGrammars.firstOffendingRule(mixed, Side.LEFT));
        assertEquals(Optional.empty(), LinearGrammars.toMachine(mixed, budget));
    }

    private static Cfg grammar(List<Rule> rules) {
        return new Cfg(new Names(List.of("S", "T", "U")), Machines.AB, 0, rules);
    }

    private static Rule randomRule(Side side, Random random) {
        IntStream terminals = random.ints(random.nextInt(4), 0, 2).map(Rule::terminal);
        IntStream nonterminal = random.ints(Math.min(1, random.nextInt(3)), 0, 3);
        IntStream right = side == Side.RIGHT
                ? IntStream.concat(terminals, nonterminal)
                : IntStream.concat(nonterminal, terminals);
        return new Rule(random.nextInt(3), right.toArray());
    }

    private static void assertSameShortWords(Cfg grammar, Nfa nfa) {
        Automaton oracle = Oracles.brics(nfa);
        assertEquals(
                derivedWords(grammar),
                Words.upTo(LONGEST, nfa.alphabet()).stream().filter(oracle::run).collect(Collectors.toSet()));
    }

    /** The least solution of the rules, among short words. */
    private static Set<String> derivedWords(Cfg grammar) {
        List<Set<String>> words = Stream.<Set<String>>generate(HashSet::new)
                .limit(grammar.nonterminals().size())
                .toList();
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Rule rule : grammar.rules()) {
                List<String> derived = List.of("");
                for (int symbol : rule.right()) {
                    Set<String> endings = Rule.isTerminal(symbol) ? Set.of(grammar.name(symbol)) : words.get(symbol);
                    derived = derived.stream()
                            .flatMap(word -> endings.stream().map(word::concat))
                            .filter(word -> word.length() <= LONGEST)
                            .toList();
                }
                grew |= words.get(rule.left()).addAll(derived);
            }
        }
        return words.get(grammar.start());
    }
}
