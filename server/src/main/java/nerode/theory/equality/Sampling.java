package nerode.theory.equality;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.EarleyParser;
import nerode.theory.parsing.Parse;
import nerode.theory.regular.Difference;
import nerode.theory.regular.Word;

/**
 * Parses random words of each grammar with the other (Madhavan, Mayer, Gulwani and Kuncak, "Automating grammar
 * comparison", 2015). It reaches differences that are too long for listing every word. Most of the words are
 * {@link AimedSentences}. Each run goes on from the last.
 */
final class Sampling {
    private static final int SCALE = 9;
    private static final int AIMED_FOR_EACH_FREE = 7;
    private static final long SHRINKING_STEPS = 2_000_000;

    private record Sampled(ShortestWords shortest, RandomSentences sentences, EarleyParser parser) {
        static Sampled of(Facts facts, Budget budget) {
            ShortestWords shortest = new ShortestWords(facts, budget);
            return new Sampled(shortest, new RandomSentences(shortest), new EarleyParser(shortest, budget));
        }

        Cfg grammar() {
            return shortest.facts().grammar();
        }

        boolean rejects(int[] word, Budget budget) {
            return parser.parse(word, budget) instanceof Parse.Rejected;
        }
    }

    private final List<Facts> grammars;
    private final List<Difference.Side> sources;
    private final List<Sampled> sides = new ArrayList<>();
    private final Map<Difference.Side, AimedSentences> aimed = new EnumMap<>(Difference.Side.class);
    private int tried;

    /** @param sampled the sides whose words the other is to have */
    Sampling(Facts left, Facts right, List<Difference.Side> sampled) {
        grammars = List.of(left, right);
        sources = sampled.stream()
                .filter(side ->
                        !grammars.get(side == Difference.Side.LEFT ? 0 : 1).isEmpty())
                .toList();
    }

    int tried() {
        return tried;
    }

    /** Ends only with a difference or in {@link LimitReached}, unless there is no word to sample. */
    Optional<Difference> search(Budget budget) {
        while (sides.size() < grammars.size()) {
            sides.add(Sampled.of(grammars.get(sides.size()), budget));
        }
        while (!sources.isEmpty()) {
            for (Difference.Side side : sources) {
                Cfg grammar = own(side).grammar();
                int[] word = nextWord(side, budget);
                if (other(side).rejects(word, budget) && !own(side).rejects(word, budget)) {
                    return Optional.of(new Difference(new Word(grammar.terminals(), word), side));
                }
                tried++;
            }
        }
        return Optional.empty();
    }

    /** Aimed words are much the shorter, so there are many of them for each that is not. */
    private int[] nextWord(Difference.Side side, Budget budget) {
        Sampled own = own(side);
        if (tried / sources.size() % (AIMED_FOR_EACH_FREE + 1) == AIMED_FOR_EACH_FREE) {
            return own.sentences()
                    .next(new int[] {own.grammar().start()}, SCALE, budget)
                    .word();
        }
        return aimed.computeIfAbsent(
                        side,
                        unseen -> new AimedSentences(
                                own.shortest(), own.sentences(), other(side).grammar(), budget))
                .next(budget);
    }

    /** A difference that is no longer than the one found, on the same side. */
    Difference shrink(Difference found, Budget budget) {
        Difference.Side side = found.acceptedBy();
        Budget slice = budget.share(0.5).atMost(SHRINKING_STEPS);
        int[] word = new Shrinking(
                        own(side).shortest(),
                        own(side).parser(),
                        shorter -> other(side).rejects(shorter, slice),
                        slice)
                .shrink(found.word().indices());
        return new Difference(new Word(found.word().alphabet(), word), side);
    }

    private Sampled own(Difference.Side side) {
        return sides.get(side == Difference.Side.LEFT ? 0 : 1);
    }

    private Sampled other(Difference.Side side) {
        return sides.get(side == Difference.Side.LEFT ? 1 : 0);
    }
}
