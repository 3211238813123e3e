package nerode.theory.pcp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;

/**
 * The grammar that is ambiguous exactly when an instance is solvable (Hopcroft, Motwani and Ullman, "Introduction to
 * Automata Theory, Languages, and Computation", section 9.5.2).
 */
public final class AmbiguityReduction {
    private static final int START = 0;
    private static final int TOPS = 1;
    private static final int BOTTOMS = 2;

    private AmbiguityReduction() {}

    /**
     * {@code S → A | B}, where A derives the tops of a row of dominoes and then their indices backwards, and B likewise
     * the bottoms. The indices fix a derivation from either, so only a solution has two. They are the terminals {@code
     * i_1}, {@code i_2} and so on, with more i's if a letter has such a name. Linear in the size of the instance.
     */
    public static Cfg grammar(Pcp instance) {
        Alphabet letters = instance.alphabet();
        List<String> indices = indexNames(letters, instance.pairs().size());
        Alphabet terminals = letters.union(new Alphabet(indices));
        List<Rule> rules = new ArrayList<>(List.of(new Rule(START, TOPS), new Rule(START, BOTTOMS)));
        for (int side : new int[] {TOPS, BOTTOMS}) {
            for (int pair = 0; pair < indices.size(); pair++) {
                int[] word = side == TOPS
                        ? instance.pair(pair).top()
                        : instance.pair(pair).bottom();
                int[] spelled = Arrays.stream(terminals.word(letters.names(word)))
                        .map(Rule::terminal)
                        .toArray();
                int index = Rule.terminal(terminals.indexOf(indices.get(pair)));
                rules.add(new Rule(side, followedBy(spelled, side, index)));
                rules.add(new Rule(side, followedBy(spelled, index)));
            }
        }
        Names nonterminals = new Names(
                Stream.of("S", "A", "B").map(name -> apart(name, terminals)).toList());
        return new Cfg(nonterminals, terminals, START, rules);
    }

    private static int[] followedBy(int[] symbols, int... more) {
        return IntStream.concat(Arrays.stream(symbols), Arrays.stream(more)).toArray();
    }

    private static List<String> indexNames(Alphabet letters, int pairs) {
        for (int length = 1; ; length++) {
            String prefix = "i".repeat(length) + "_";
            List<String> names = IntStream.rangeClosed(1, pairs)
                    .mapToObj(number -> prefix + number)
                    .toList();
            if (names.stream().noneMatch(letters::contains)) {
                return names;
            }
        }
    }

    private static String apart(String name, Alphabet terminals) {
        String free = name;
        for (int number = 1; terminals.contains(free); number++) {
            free = name + "_" + number;
        }
        return free;
    }
}
