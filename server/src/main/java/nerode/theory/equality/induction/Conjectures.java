package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.equality.induction.Heads.Head;

/** Guesses, from samples, what is true and might help a proof. A wrong guess costs only time. */
final class Conjectures {
    private static final int MOST_SUPERSETS = 4;
    private static final int LONGEST_HEAD = 4;
    private static final int SAMPLES_FOR_GLANCE = 6;
    private static final int SAMPLES_FOR_HEADS = 12;

    /** What a goal holds here and among the samples. */
    private static final int ENTRIES_OF_GLANCE = 160;

    private record HeadsKey(Goal goal, End end) {}

    private final OpenGrammar grammar;
    private final FormRecogniser recogniser;
    private final Samples samples;
    private final Budget budget;
    private final BitSet targets;
    private final Map<Goal, Boolean> plausible = new HashMap<>();
    private final Map<Goal, Boolean> glanced = new HashMap<>();
    private final Map<Goal, Goal> leanGoals = new HashMap<>();
    private final Map<Goal, Goal> sketches = new HashMap<>();
    private final Map<Sentential, List<Sentential>> supersets = new HashMap<>();
    private final Map<HeadsKey, Heads> heads = new HashMap<>();

    /** @param targets the nonterminals in whose terms a form may be restated */
    Conjectures(OpenGrammar grammar, FormRecogniser recogniser, Samples samples, BitSet targets, Budget budget) {
        this.grammar = grammar;
        this.recogniser = recogniser;
        this.samples = samples;
        this.targets = targets;
        this.budget = budget;
    }

    boolean isTarget(int symbol) {
        return grammar.isTerminal(symbol) || targets.get(symbol);
    }

    boolean passesGlance(Goal goal) {
        budget.spend(4);
        Limit.ENTRIES.check((long) ENTRIES_OF_GLANCE * glanced.size());
        return glanced.computeIfAbsent(goal, unseen -> samples.bearOut(goal, SAMPLES_FOR_GLANCE));
    }

    boolean isPlausible(Goal goal) {
        budget.spend(2);
        return plausible.computeIfAbsent(goal, unseen -> samples.bearOut(goal, Samples.MOST));
    }

    /** With only those forms on the right that seem to share a word with the left. */
    Goal relevant(Goal goal) {
        return goal.within().size() == 1
                ? goal
                : new Goal(
                        goal.form(),
                        goal.within().stream()
                                .filter(other -> samples.derivedBy(goal.form(), other, Samples.MOST) != 0)
                                .toList());
    }

    /** With few and short forms on the right, which still have all the samples that the goal's have. */
    Goal lean(Goal goal) {
        return goal.within().size() == 1 ? goal : leanGoals.computeIfAbsent(goal, unseen -> lean(goal, Samples.MOST));
    }

    /** Likewise, at a glance. */
    Goal sketch(Goal goal) {
        return goal.within().size() == 1
                ? goal
                : sketches.computeIfAbsent(goal, unseen -> lean(goal, SAMPLES_FOR_GLANCE));
    }

    private Goal lean(Goal goal, int sampleCount) {
        List<Sentential> within = goal.within();
        long[] derived = new long[within.size()];
        for (int index = 0; index < derived.length; index++) {
            derived[index] = samples.derivedBy(goal.form(), within.get(index), sampleCount);
        }
        List<Sentential> kept = new ArrayList<>();
        for (int index = derived.length - 1; index >= 0; index--) {
            long byOthers = 0;
            budget.spend(derived.length / 8);
            for (int other = 0; other < derived.length; other++) {
                byOthers |= other == index ? 0 : derived[other];
            }
            if ((derived[index] & ~byOthers) == 0) {
                derived[index] = 0;
            } else {
                kept.add(within.get(index));
            }
        }
        return new Goal(goal.form(), Sentential.set(kept));
    }

    /** Target nonterminals that seem to have every word of the form, the tightest first. */
    List<Sentential> supersets(Sentential form) {
        budget.spend(2);
        return supersets.computeIfAbsent(form, unseen -> {
            List<Sentential> found = new ArrayList<>();
            for (int symbol = targets.nextSetBit(0); symbol >= 0; symbol = targets.nextSetBit(symbol + 1)) {
                Sentential candidate = new Sentential(symbol);
                budget.spend();
                if (grammar.norm(symbol) <= grammar.norm(form)
                        && !candidate.equals(form)
                        && samples.bearOut(
                                new Goal(form, List.of(candidate)),
                                form.length() == 1 ? Samples.MOST : SAMPLES_FOR_GLANCE)) {
                    found.add(candidate);
                }
            }
            Map<Sentential, Long> above = new HashMap<>();
            for (Sentential one : found) {
                above.put(
                        one,
                        found.stream()
                                .filter(other -> isPlausible(new Goal(one, List.of(other))))
                                .count());
            }
            found.sort(Comparator.comparing(one -> -above.getOrDefault(one, 0L)));
            return List.copyOf(found.subList(0, Math.min(found.size(), MOST_SUPERSETS)));
        });
    }

    /**
     * Ways to match the symbol at one end of a goal's form. Each is some heads that seem to have all its words between
     * them, and after each of which the rest of the form seems to fit.
     */
    List<List<Head>> matches(Goal goal, Quotients quotients) {
        End end = quotients.end();
        Sentential near = new Sentential(end.symbol(goal.form(), 0));
        Sentential far = end.drop(goal.form(), 1);
        Heads all = heads.computeIfAbsent(
                new HeadsKey(goal.about(near), end),
                unseen -> new Heads(
                        goal.within(), samples.of(near, SAMPLES_FOR_HEADS), grammar, recogniser, quotients, budget));
        Map<Sentential, Head> fitting = new HashMap<>();
        for (int length = 0; length <= LONGEST_HEAD; length++) {
            for (Head head : all.ofLength(length)) {
                if (passesGlance(new Goal(far, head.rests())) && isPlausible(new Goal(far, head.rests()))) {
                    fitting.put(head.form(), head);
                }
            }
            Goal covered = new Goal(near, Sentential.set(fitting.keySet()));
            if (!fitting.isEmpty() && isPlausible(covered)) {
                List<List<Head>> alone = covered.within().stream()
                        .filter(head -> isPlausible(new Goal(near, List.of(head))))
                        .limit(MOST_SUPERSETS)
                        .map(head -> List.of(fitting.get(head)))
                        .toList();
                return alone.isEmpty()
                        ? List.of(lean(covered).within().stream()
                                .map(fitting::get)
                                .toList())
                        : alone;
            }
        }
        return List.of();
    }
}
