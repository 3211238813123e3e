package nerode.theory.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import nerode.theory.Alphabet;
import nerode.theory.Names;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/**
 * Small grammars over S, A, B, C and a, b, c, with ε-rules, cycles, useless symbols and empty languages among them. Use
 * {@code @ForAll(supplier = RandomGrammars.class)}, or {@link #next} with a seeded generator.
 */
public final class RandomGrammars implements ArbitrarySupplier<Cfg> {
    @Override
    public Arbitrary<Cfg> get() {
        return Arbitraries.randomValue(RandomGrammars::next);
    }

    public static Cfg next(Random random) {
        int nonterminals = 1 + random.nextInt(4);
        int terminals = 1 + random.nextInt(3);
        double terminalShare = 0.25 + 0.5 * random.nextDouble();
        List<Rule> rules = new ArrayList<>();
        for (int left = 0; left < nonterminals; left++) {
            for (int count = random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(3); count > 0; count--) {
                int[] right = new int[random.nextInt(random.nextInt(12) == 0 ? 9 : 4)];
                Arrays.setAll(
                        right,
                        position -> random.nextDouble() < terminalShare
                                ? Rule.terminal(random.nextInt(terminals))
                                : random.nextInt(nonterminals));
                rules.add(new Rule(left, right));
            }
        }
        Collections.shuffle(rules, random);
        return new Cfg(
                new Names(List.of("S", "A", "B", "C").subList(0, nonterminals)),
                new Alphabet(List.of("a", "b", "c").subList(0, terminals)),
                random.nextInt(4) == 0 ? random.nextInt(nonterminals) : 0,
                rules);
    }
}
