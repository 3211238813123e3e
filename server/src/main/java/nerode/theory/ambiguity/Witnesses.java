package nerode.theory.ambiguity;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.equality.Rounds;
import nerode.theory.equality.Shrinking;
import nerode.theory.parsing.LrItems;

/** Improves on the first witness: makes it short, and adds others with causes of their own. All at a bounded cost. */
final class Witnesses {

    private static final long SHRINKING_STEPS = 1_000_000;
    private static final long FIRST_SHORTEST_STEPS = 1_000_000;
    private static final long STEPS_PER_CAUSE = 40_000;
    private static final int STATES_PER_CONFLICT = 400;

    private final AmbiguityContext context;
    private final Map<List<Integer>, AmbiguityWitness> byRules = new LinkedHashMap<>();

    private Witnesses(AmbiguityContext context) {
        this.context = context;
    }

    /** Shortest first. It never throws {@link LimitReached}. */
    static List<AmbiguityWitness> startingFrom(
            AmbiguityWitness found, AmbiguityContext context, int most, Budget budget) {
        Witnesses witnesses = new Witnesses(context);
        witnesses.add(context.isFirstShortest(found) ? found : witnesses.shortened(found, budget));
        Rounds.briefly(
                budget,
                most * STEPS_PER_CAUSE,
                slice -> context.table().map(table -> witnesses.addFrom(table, most, slice)));
        return witnesses.byRules.values().stream()
                .sorted(Comparator.comparingInt(witness -> witness.word().length))
                .toList();
    }

    private void add(AmbiguityWitness witness) {
        byRules.putIfAbsent(List.of(witness.firstRule(), witness.secondRule()), witness);
    }

    private AmbiguityWitness shortened(AmbiguityWitness found, Budget budget) {
        AmbiguityWitness shrunk = Rounds.briefly(budget, SHRINKING_STEPS, slice -> shrunk(found, slice))
                .orElse(found);
        Optional<Verdict<AmbiguityWitness>> first =
                Rounds.briefly(budget, FIRST_SHORTEST_STEPS, slice -> LengthSearch.byWholeWord(context, slice));
        return first.orElse(null) instanceof Verdict.Refuted<AmbiguityWitness> refuted ? refuted.witness() : shrunk;
    }

    private Optional<AmbiguityWitness> shrunk(AmbiguityWitness found, Budget budget) {
        AmbiguityWitness core = context.witnessFrom(
                        found.nonterminal(), found.firstPart().word(), budget)
                .orElse(found);
        Budget cutting = budget.share(0.8);
        Predicate<int[]> isAmbiguous = word -> context.witness(word, cutting).isPresent();
        Shrinking shrinking = new Shrinking(context.shortest(budget), context.parser(budget), isAmbiguous, cutting);
        return context.witness(shrinking.shrink(core.word()), budget);
    }

    /** Searches a little way from each pair of rules in conflict, and says how many witnesses there are then. */
    private int addFrom(ConflictTable table, int most, Budget budget) {
        LrItems items = table.automaton().items();
        Set<List<Integer>> explained = new HashSet<>();
        for (ConflictTable.Clash clash : table.clashes()) {
            int rule = items.rule(clash.item());
            int rival = items.rule(clash.rival());
            List<Integer> rules = List.of(Math.min(rule, rival), Math.max(rule, rival));
            if (byRules.size() < most && !byRules.containsKey(rules) && !explained.contains(rules)) {
                new ConflictSearch(context, List.of(clash), budget)
                        .witness(STATES_PER_CONFLICT)
                        .ifPresent(witness -> {
                            explained.add(rules);
                            add(witness);
                        });
            }
        }
        return byRules.size();
    }
}
