package nerode.theory.pushdown;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Group;
import nerode.theory.LimitReached;
import nerode.theory.closure.NamePool;
import nerode.theory.closure.Renamer;

/**
 * A {@link StackStage} under construction, whose states are made as they are reached.
 *
 * @param <K> what a state stands for
 */
final class StageDraft<K> {
    /** Counted in steps, so that the result does not depend on the clock. */
    private static final long STEPS_TO_PRUNE = 3_000_000;

    private final Pda.Builder builder;
    private final Function<K, String> naming;
    private final Predicate<K> accepting;
    private final NamePool pool;
    private final Budget budget;
    private final List<K> keys = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final Map<K, Integer> numbers = new HashMap<>();
    private final List<String> reasons = new ArrayList<>();

    /** @param builder one with no states yet */
    StageDraft(
            Pda.Builder builder, Function<K, String> naming, Predicate<K> accepting, Renamer renamer, Budget budget) {
        this.builder = builder;
        this.naming = naming;
        this.accepting = accepting;
        this.pool = new NamePool(List.of(), renamer);
        this.budget = budget;
    }

    /** An empty machine with this one's stack and way of accepting. */
    static Pda.Builder like(Pda pda, Alphabet input) {
        Pda.Builder builder = new Pda.Builder(input, pda.stack(), 0);
        pda.bottom().ifPresent(builder::setBottom);
        builder.acceptBy(pda.acceptance());
        return builder;
    }

    /** The moves out of each state, without repeats. */
    static List<List<PdaMove>> movesByState(Pda pda) {
        List<List<PdaMove>> moves = Stream.<List<PdaMove>>generate(ArrayList::new)
                .limit(pda.stateCount())
                .toList();
        pda.moves().stream().distinct().forEach(move -> moves.get(move.from()).add(move));
        return moves;
    }

    int state(K key) {
        return numbers.computeIfAbsent(key, unseen -> {
            int state = builder.addState();
            keys.add(key);
            names.add(pool.take(naming.apply(key)));
            if (accepting.test(key)) {
                builder.addFinal(state);
            }
            return state;
        });
    }

    void addStart(K key) {
        builder.addStart(state(key));
    }

    void add(String reason, K from, int read, int[] pop, int[] push, K to) {
        budget.spend(4);
        builder.addMove(new PdaMove(state(from), read, pop, push, state(to)));
        reasons.add(reason);
    }

    /** Visits each state, those that the visits add included. */
    void explore(Consumer<K> addMoves) {
        for (int state = 0; state < keys.size(); state++) {
            budget.spend();
            addMoves.accept(keys.get(state));
        }
    }

    StackStage finish(String heading, String method) {
        return new StackStage(heading, method, builder.build(), List.copyOf(names), Group.of(reasons), 0);
    }

    /** Without the moves that no run takes and the states that none reaches, unless they take too long to find. */
    StackStage finishPruned(String heading, String method) {
        Pda whole = builder.build();
        PdaFacts facts;
        try {
            facts = new PdaFacts(whole, budget.untilCancelled().atMost(STEPS_TO_PRUNE));
        } catch (LimitReached tooLarge) {
            return finish(heading, method);
        }
        StageDraft<Integer> kept =
                new StageDraft<>(like(whole, whole.input()), names::get, whole::isFinal, (name, taken) -> name, budget);
        IntStream.range(0, whole.stateCount()).filter(facts::isReachable).forEach(kept::state);
        Arrays.stream(whole.starts()).forEach(kept::addStart);
        IntStream.range(0, reasons.size()).filter(facts::isUsable).forEach(number -> {
            PdaMove move = whole.move(number);
            kept.add(reasons.get(number), move.from(), move.read(), move.pop(), move.push(), move.to());
        });
        return new StackStage(
                heading,
                method,
                kept.builder.build(),
                List.copyOf(kept.names),
                Group.of(kept.reasons),
                reasons.size() - kept.reasons.size());
    }
}
