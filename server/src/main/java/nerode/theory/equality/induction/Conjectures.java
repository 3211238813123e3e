package nerode.theory.equality.induction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.theory.Budget;
import nerode.theory.equality.induction.FormRecogniser.Text;

/** Guesses, from samples, what is true and might help a proof. A wrong guess costs only time. */
final class Conjectures {
    private static final int MOST_SUPERSETS = 4;
    private static final int LONGEST_HEAD = 5;
    private static final int MOST_HEADS = 150;
    private static final int SAMPLES_FOR_HEADS = 24;

    /** A form with which some others can begin, and what is left of them after it. */
    record Head(Sentential form, List<Sentential> rests) {}

    /** @param places for each sample, where in it the head can end */
    private record Partial(Head head, long[] places) {}

    private final OpenGrammar grammar;
    private final FormRecogniser recogniser;
    private final Samples samples;
    private final Budget budget;
    private final BitSet targets;
    private final Map<Goal, Boolean> plausible = new HashMap<>();
    private final Map<Goal, List<Sentential>> covers = new HashMap<>();
    private final Map<Sentential, List<Sentential>> supersets = new HashMap<>();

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

    boolean isPlausible(Sentential form, List<Sentential> within) {
        budget.spend(2);
        return plausible.computeIfAbsent(new Goal(form, within), unseen -> samples.suggest(form, within));
    }

    /** Those of the forms that seem to share a word with the first. */
    List<Sentential> relevant(Sentential form, List<Sentential> within) {
        return within.size() == 1
                ? within
                : within.stream()
                        .filter(other -> samples.derivedBy(form, other) != 0)
                        .toList();
    }

    /** Few and short ones among the forms, which still have all the samples that these have. */
    List<Sentential> cover(Sentential form, List<Sentential> within) {
        return within.size() == 1 ? within : covers.computeIfAbsent(new Goal(form, within), this::cover);
    }

    private List<Sentential> cover(Goal goal) {
        List<Sentential> within = goal.within();
        long[] derived = new long[within.size()];
        for (int index = 0; index < derived.length; index++) {
            derived[index] = samples.derivedBy(goal.form(), within.get(index));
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
        return Sentential.set(kept);
    }

    /** Target nonterminals that seem to have every word of the form, the tightest first. */
    List<Sentential> supersets(Sentential form) {
        return supersets.computeIfAbsent(form, unseen -> {
            List<Sentential> found = new ArrayList<>();
            for (int symbol = targets.nextSetBit(0); symbol >= 0; symbol = targets.nextSetBit(symbol + 1)) {
                Sentential candidate = new Sentential(symbol);
                budget.spend();
                if (grammar.norm(symbol) <= grammar.norm(form)
                        && !candidate.equals(form)
                        && samples.suggest(form, List.of(candidate))) {
                    found.add(candidate);
                }
            }
            Map<Sentential, Long> above = new HashMap<>();
            for (Sentential one : found) {
                above.put(
                        one,
                        found.stream()
                                .filter(other -> isPlausible(one, List.of(other)))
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
        List<Text> all = samples.of(near);
        List<Text> texts = all.subList(0, Math.min(all.size(), SAMPLES_FOR_HEADS));
        long[] start = texts.stream()
                .mapToLong(text -> 1L << (end == End.FRONT ? 0 : text.length()))
                .toArray();
        List<Partial> layer = List.of(new Partial(new Head(Sentential.EMPTY, goal.within()), start));
        Map<Sentential, Head> fitting = new HashMap<>();
        for (int length = 0; length <= LONGEST_HEAD && !layer.isEmpty(); length++) {
            for (Partial partial : layer) {
                if (completesOne(partial, texts, end)
                        && isPlausible(far, partial.head().rests())) {
                    fitting.put(partial.head().form(), partial.head());
                }
            }
            List<Sentential> heads = Sentential.set(fitting.keySet());
            if (!heads.isEmpty() && isPlausible(near, heads)) {
                List<List<Head>> ways = new ArrayList<>();
                heads.stream()
                        .filter(head -> isPlausible(near, List.of(head)))
                        .limit(MOST_SUPERSETS)
                        .forEach(head -> ways.add(List.of(fitting.get(head))));
                if (ways.isEmpty()) {
                    ways.add(cover(near, heads).stream().map(fitting::get).toList());
                }
                return ways;
            }
            layer = length < LONGEST_HEAD ? longer(layer, texts, quotients) : List.of();
        }
        return List.of();
    }

    private static boolean completesOne(Partial partial, List<Text> texts, End end) {
        for (int index = 0; index < texts.size(); index++) {
            if ((partial.places()[index]
                                    >>> (end == End.FRONT ? texts.get(index).length() : 0)
                            & 1)
                    != 0) {
                return true;
            }
        }
        return false;
    }

    private List<Partial> longer(List<Partial> layer, List<Text> texts, Quotients quotients) {
        End end = quotients.end();
        List<Partial> next = new ArrayList<>();
        for (Partial partial : layer) {
            BitSet corners = grammar.corners(partial.head().rests(), end);
            for (int symbol = corners.nextSetBit(0);
                    symbol >= 0 && next.size() < MOST_HEADS;
                    symbol = corners.nextSetBit(symbol + 1)) {
                extended(partial, symbol, texts, quotients).ifPresent(next::add);
            }
        }
        return next;
    }

    /** Empty unless the symbol passes over some part of a sample. */
    private Optional<Partial> extended(Partial partial, int symbol, List<Text> texts, Quotients quotients) {
        long[] places = new long[texts.size()];
        boolean advances = false;
        budget.spend(1L + places.length / 4);
        for (int index = 0; index < places.length; index++) {
            places[index] = recogniser.step(partial.places()[index], symbol, texts.get(index), quotients.end());
            advances |= places[index] != 0 && places[index] != partial.places()[index];
        }
        if (!advances) {
            return Optional.empty();
        }
        Sentential form = quotients.end().join(partial.head().form(), new Sentential(symbol));
        return Optional.of(
                new Partial(new Head(form, quotients.after(partial.head().rests(), symbol)), places));
    }
}
