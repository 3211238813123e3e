package nerode.theory.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import nerode.theory.grammar.Rule;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/** Small grammars over S, A, B and a, b, about half of them of type 1. Some left sides are all terminals. */
public final class RandomPhraseGrammars implements ArbitrarySupplier<PhraseGrammar> {
    @Override
    public Arbitrary<PhraseGrammar> get() {
        return Arbitraries.randomValue(RandomPhraseGrammars::next);
    }

    public static PhraseGrammar next(Random random) {
        boolean contracting = random.nextBoolean();
        boolean erasesStart = random.nextInt(5) == 0;
        List<PhraseRule> rules = new ArrayList<>();
        if (erasesStart) {
            rules.add(new PhraseRule(new int[] {0}, new int[0]));
        }
        for (int count = 3 + random.nextInt(6); count > 0; count--) {
            int[] left = switch (count == 1 ? 0 : random.nextInt(5)) {
                case 0 -> new int[] {0};
                case 1, 2 -> new int[] {random.nextInt(3)};
                default -> symbols(random, 1 + random.nextInt(2) + random.nextInt(2), 0);
            };
            int length = contracting ? random.nextInt(4) : left.length + random.nextInt(3);
            rules.add(new PhraseRule(left, symbols(random, length, erasesStart ? 1 : 0)));
        }
        return new PhraseGrammar(new Names(List.of("S", "A", "B")), Alphabet.of("a", "b"), 0, rules);
    }

    private static int[] symbols(Random random, int length, int firstNonterminal) {
        int[] symbols = new int[length];
        for (int at = 0; at < length; at++) {
            symbols[at] = random.nextBoolean() ? Rule.terminal(random.nextInt(2)) : random.nextInt(firstNonterminal, 3);
        }
        return symbols;
    }
}
