package nerode.theory.pcp;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nerode.theory.Alphabet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;

/** Instances of two to four short pairs over one to three letters, some with an empty word. */
public final class RandomInstances implements ArbitrarySupplier<Pcp> {
    @Override
    public Arbitrary<Pcp> get() {
        return Arbitraries.randomValue(RandomInstances::next);
    }

    public static Pcp next(Random random) {
        int letters = random.nextBoolean() ? 2 : 1 + random.nextInt(3);
        int longest = letters == 1 ? 6 : 3;
        List<Pcp.Pair> pairs = new ArrayList<>();
        for (int count = 2 + random.nextInt(3); pairs.size() < count; ) {
            int[] top = random.ints(random.nextInt(longest + 1), 0, letters).toArray();
            int[] bottom = random.ints(random.nextInt(longest + 1), 0, letters).toArray();
            if (top.length + bottom.length > 0) {
                pairs.add(new Pcp.Pair(top, bottom));
            }
        }
        return new Pcp(new Alphabet(List.of("a", "b", "c").subList(0, letters)), pairs);
    }
}
