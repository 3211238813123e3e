package nerode.theory.parsing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.BruteForce;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Grammars;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.RandomGrammars;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.ShortestWords;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EarleyParserTest {
    @Property(seed = "31", tries = 500)
    void treesAgreeWithEnumeration(@ForAll(supplier = RandomGrammars.class) Cfg grammar) {
        EarleyParser parser = parser(grammar);
        Map<List<Integer>, Integer> counts = BruteForce.treeCounts(grammar, 5);
        for (List<Integer> word : BruteForce.strings(grammar, 5)) {
            Set<ParseTree> trees = new HashSet<>();
            if (parser.parse(BruteForce.array(word), steps()) instanceof Parse.Accepted accepted) {
                trees.add(accepted.tree(steps()));
                accepted.secondTree(steps()).ifPresent(second -> assertTrue(trees.add(second)));
            }
            assertEquals(counts.getOrDefault(word, 0), trees.size(), () -> Grammars.show(grammar) + " on " + word);
            for (ParseTree tree : trees) {
                assertEquals(grammar.start(), tree.symbol());
                assertEquals(word, BruteForce.list(tree.word()));
            }
        }
    }

    @Property(seed = "32")
    void rejectionsAgreeWithTheLanguageOfPrefixes(@ForAll(supplier = RandomGrammars.class) Cfg grammar) {
        EarleyParser parser = parser(grammar);
        Set<List<Integer>> words = BruteForce.treeCounts(grammar, 3).keySet();
        Set<List<Integer>> prefixes =
                BruteForce.treeCounts(prefixGrammar(Rewrites.trim(grammar)), 4).keySet();
        for (List<Integer> word : BruteForce.strings(grammar, 3)) {
            if (parser.parse(BruteForce.array(word), steps()) instanceof Parse.Rejected rejected) {
                int longest = IntStream.rangeClosed(0, word.size())
                        .filter(length -> prefixes.contains(word.subList(0, length)))
                        .max()
                        .orElse(0);
                List<Integer> prefix = word.subList(0, longest);
                assertEquals(longest, rejected.prefixLength());
                assertEquals(words.contains(prefix), rejected.couldEnd());
                assertArrayEquals(
                        IntStream.range(0, grammar.terminals().size())
                                .filter(next -> prefixes.contains(BruteForce.concat(prefix, List.of(next))))
                                .toArray(),
                        rejected.expected());
            }
        }
    }

    @Test
    void lrGrammarsParseInLinearSteps() {
        for (String rules : List.of(
                "S -> a S | ε",
                "S -> S a | a",
                "S -> a A | a; A -> S",
                "S -> a S E | a; E -> ε",
                "S -> A a a; A -> a A | ε")) {
            int[] word = new int[10_000];
            Budget linear = Budget.ofSteps(40L * word.length);
            Parse.Accepted accepted = assertInstanceOf(
                    Parse.Accepted.class, parser(Grammars.read(rules)).parse(word, linear));
            assertArrayEquals(word, accepted.tree(linear).word());
            assertEquals(Optional.empty(), accepted.secondTree(linear));
        }
    }

    @Test
    void aLongChainOfRulesGivesADeepTree() {
        Parse parse = parser(Grammars.chain(30_000, "A# -> A@", "A# -> a")).parse(new int[1], steps());
        assertEquals(
                30_001,
                assertInstanceOf(Parse.Accepted.class, parse).tree(steps()).steps());
    }

    @Test
    void aHugeTreeIsRefusedOnlyWhenAskedFor() {
        Parse parse = parser(Grammars.chain(200, "A# -> A@ A@", "A# -> ε")).parse(new int[0], steps());
        Parse.Accepted accepted = assertInstanceOf(Parse.Accepted.class, parse);
        assertEquals(Optional.empty(), accepted.secondTree(steps()));
        assertThrows(LimitReached.class, () -> accepted.tree(steps()));
    }

    @Test
    void anUnknownSymbolEndsThePrefix() {
        for (int unknown : new int[] {-1, 1, 7}) {
            Parse parse = parser(Grammars.read("S -> a S | a")).parse(new int[] {0, unknown, 0}, steps());
            assertEquals(1, assertInstanceOf(Parse.Rejected.class, parse).prefixLength());
        }
    }

    /** A second copy of each nonterminal of a trimmed grammar derives the prefixes of its words. */
    private static Cfg prefixGrammar(Cfg grammar) {
        int size = grammar.nonterminals().size();
        List<Rule> rules = new ArrayList<>(grammar.rules());
        for (Rule rule : grammar.rules()) {
            rules.add(new Rule(size + rule.left()));
            for (int last = 0; last < rule.length(); last++) {
                int[] right = Arrays.copyOf(rule.right(), last + 1);
                right[last] += Rule.isTerminal(right[last]) ? 0 : size;
                rules.add(new Rule(size + rule.left(), right));
            }
        }
        return Grammars.doubled(grammar, rules);
    }

    private static EarleyParser parser(Cfg grammar) {
        return new EarleyParser(new ShortestWords(new Facts(grammar), steps()), steps());
    }

    private static Budget steps() {
        return Budget.ofSteps(1_000_000);
    }
}
