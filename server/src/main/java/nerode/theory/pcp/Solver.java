package nerode.theory.pcp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** Settles an instance where it can (Zhao, "Tackling Post's correspondence problem", 2002, for the filters and search). */
public final class Solver {
    private Solver() {}

    /**
     * Tries the simple arguments, in time polynomial in the instance, and then searches from both ends, with equal
     * effort, to meet in the middle. Every answer but unknown is proved, and given budget and memory enough every
     * solvable instance is solved.
     */
    public static Answer solve(Pcp instance, Budget budget) {
        if (instance.pairs().isEmpty()) {
            return new Answer.Unsolvable("there are no pairs");
        }
        try {
            Balance balance = new Balance(instance, budget);
            Optional<String> reason = badEnd(instance, balance.usable()).or(balance::refute);
            if (reason.isPresent()) {
                return new Answer.Unsolvable(reason.get());
            }
            int[] usable = balance.usable();
            Answer answer = badEnd(instance, usable)
                    .<Answer>map(Answer.Unsolvable::new)
                    .orElseGet(() -> hasOneLetter(instance, usable)
                            ? new Answer.Solved(OneLetter.solve(instance, usable, budget))
                            : search(instance, usable, budget));
            return answer instanceof Answer.Unsolvable none
                    ? new Answer.Unsolvable(balance.afterExclusions(none.reason()))
                    : answer;
        } catch (LimitReached stop) {
            return new Answer.Unknown(0, stop.limit());
        }
    }

    private static Optional<String> badEnd(Pcp instance, int[] usable) {
        if (Arrays.stream(usable).mapToObj(instance::pair).noneMatch(Pcp.Pair::canBegin)) {
            return Optional.of("no pair can come first, as in none does one word begin the other");
        }
        if (Arrays.stream(usable)
                .noneMatch(pair -> instance.pair(pair).mirrored().canBegin())) {
            return Optional.of("no pair can come last, as in none does one word end the other");
        }
        return Optional.empty();
    }

    private static boolean hasOneLetter(Pcp instance, int[] usable) {
        return Arrays.stream(usable)
                        .mapToObj(instance::pair)
                        .flatMapToInt(pair -> IntStream.concat(Arrays.stream(pair.top()), Arrays.stream(pair.bottom())))
                        .distinct()
                        .count()
                == 1;
    }

    private static Answer search(Pcp instance, int[] usable, Budget budget) {
        OverhangSearch fromLeft = new OverhangSearch(instance, usable, OverhangSearch.End.LEFT, budget);
        OverhangSearch fromRight = new OverhangSearch(instance, usable, OverhangSearch.End.RIGHT, budget);
        int noneUpTo = 0;
        try {
            // A shortest solution can be cut anywhere, so it is met when the two depths first add up to its length.
            for (; ; noneUpTo++) {
                OverhangSearch behind = fromLeft.work() <= fromRight.work() ? fromLeft : fromRight;
                Optional<Answer> answer =
                        behind.addDomino().or(() -> behind.meet(behind == fromLeft ? fromRight : fromLeft));
                if (answer.isPresent()) {
                    return answer.get();
                }
            }
        } catch (LimitReached stop) {
            return new Answer.Unknown(noneUpTo, stop.limit());
        }
    }
}
