package nerode.theory.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.LimitReached;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.parsing.LrItems;
import nerode.theory.parsing.ResolvedTable;
import nerode.theory.parsing.TableRuns;
import nerode.theory.support.IntArrays;
import nerode.theory.support.Lazy;

/**
 * Groups the conflicts of a yacc table by their rules, and finds out what each group is. A word counts as a witness only
 * if the table itself, with its precedences, accepts it by both actions.
 */
public final class ConflictCauses {
    /** The causes after so many are left out. */
    public static final int MOST = 200;

    private static final int FIRST_STATES = 600;
    private static final long FIRST_STEPS = 400_000;
    private static final long RUN_STEPS = 40_000;
    private static final long EXAMPLE_STEPS = 3_000_000;
    private static final long PROOF_STEPS = 150_000;
    private static final int GROWTH = 6;

    /** The cells in which a complete item meets one rival: a later complete item, or {@link TableRuns#SHIFT}. */
    private record Group(int item, int rival, List<ResolvedTable.Cell> cells) {}

    private final ResolvedTable table;
    private final LrItems items;
    private final IntPredicate isAvoided;
    private final AmbiguityContext all;
    private final AmbiguityContext preferred;
    private final List<Group> groups;
    private final Lazy<ConflictExamples> examples;
    private final Lazy<ConflictTable> unresolved;

    /** @param isAvoided the rules that an example has only if it must */
    public ConflictCauses(ResolvedTable table, IntPredicate isAvoided) {
        this.table = table;
        this.items = table.automaton().items();
        this.isAvoided = isAvoided;
        Cfg grammar = items.facts().grammar();
        all = new AmbiguityContext(items.facts());
        preferred = IntStream.range(0, grammar.rules().size()).anyMatch(isAvoided)
                ? new AmbiguityContext(new Facts(grammar.disabling(isAvoided)))
                : all;
        examples = Lazy.bounded(budget -> new ConflictExamples(
                table,
                all.shortest(budget),
                preferred.shortest(budget),
                rule -> rule < grammar.rules().size() && isAvoided.test(rule)));
        unresolved = Lazy.bounded(budget -> new ConflictTable(table.automaton(), table.lookaheads(), budget));
        Map<List<Integer>, Group> found = new LinkedHashMap<>();
        for (ResolvedTable.Cell cell : table.conflicts()) {
            for (int index = cell.shifts() ? 0 : 1; index < cell.items().length; index++) {
                int rival = index == 0 ? TableRuns.SHIFT : cell.items()[index];
                found.computeIfAbsent(
                                List.of(cell.items()[0], rival),
                                key -> new Group(cell.items()[0], rival, new ArrayList<>()))
                        .cells()
                        .add(cell);
            }
        }
        groups = found.values().stream().limit(MOST).toList();
    }

    /** What a little work on each cause shows. It does not throw at the end of the budget. */
    public List<ParserConflict> atAGlance(Budget budget) {
        List<ParserConflict> conflicts = new ArrayList<>();
        for (Group group : groups) {
            conflicts.add(attempt(budget, FIRST_STEPS, slice -> ambiguity(group, FIRST_STATES, slice))
                    .or(() -> attempt(budget, EXAMPLE_STEPS, slice -> otherwise(group, slice)))
                    .orElseGet(() -> conflict(
                            group,
                            group.cells().get(0).terminal(),
                            ParserConflict.Kind.UNSETTLED,
                            OptionalInt.empty(),
                            Optional.empty())));
        }
        return conflicts;
    }

    /** Goes on with the causes that are not settled, in rounds of growing length, until the budget ends. */
    public List<ParserConflict> settled(List<ParserConflict> known, Budget budget) {
        List<ParserConflict> conflicts = new ArrayList<>(known);
        for (int scale = GROWTH; scale * FIRST_STATES <= 4 * Limit.STATES.most(); scale *= GROWTH) {
            for (int index = 0; index < groups.size(); index++) {
                Group group = groups.get(index);
                ParserConflict open = conflicts.get(index);
                int times = scale;
                if (open.kind() == ParserConflict.Kind.UNSETTLED) {
                    conflicts.set(
                            index,
                            attempt(budget, times * FIRST_STEPS, slice -> ambiguity(group, times * FIRST_STATES, slice))
                                    .or(() -> attempt(budget, times * PROOF_STEPS, slice -> proved(group, open, slice)))
                                    .or(() -> open.example().isPresent()
                                            ? Optional.empty()
                                            : attempt(budget, times * EXAMPLE_STEPS, slice -> otherwise(group, slice)))
                                    .orElse(open));
                }
            }
        }
        return conflicts;
    }

    private static <T> Optional<T> attempt(Budget budget, long steps, Function<Budget, Optional<T>> work) {
        try {
            Budget slice = budget.atMost(steps);
            slice.spend();
            return work.apply(slice);
        } catch (LimitReached stop) {
            return Optional.empty();
        }
    }

    private ParserConflict conflict(
            Group group,
            int terminal,
            ParserConflict.Kind kind,
            OptionalInt needed,
            Optional<ParserConflict.Example> example) {
        List<Integer> terminals = Stream.concat(
                        Stream.of(terminal),
                        group.cells().stream().map(ResolvedTable.Cell::terminal).sorted())
                .distinct()
                .toList();
        OptionalInt rival =
                group.rival() == TableRuns.SHIFT ? OptionalInt.empty() : OptionalInt.of(items.rule(group.rival()));
        return new ParserConflict(
                items.rule(group.item()), rival, terminals, group.cells().size(), kind, needed, example);
    }

    private int[] rivalsIn(Group group, ResolvedTable.Cell cell) {
        return group.rival() == TableRuns.SHIFT
                ? table.shifting(cell.core(), cell.terminal())
                : new int[] {group.rival()};
    }

    private List<ConflictTable.Clash> clashes(Group group) {
        return group.cells().stream()
                .flatMap(cell -> Arrays.stream(rivalsIn(group, cell))
                        .mapToObj(rival -> new ConflictTable.Clash(cell.core(), group.item(), rival, cell.terminal())))
                .toList();
    }

    private Optional<ParserConflict> ambiguity(Group group, int mostStates, Budget budget) {
        Map<Integer, ConflictTable.Clash> byRival = new LinkedHashMap<>();
        clashes(group).stream()
                .filter(clash -> clash.rival() < items.initial())
                .forEach(clash -> byRival.putIfAbsent(clash.rival(), clash));
        List<ConflictTable.Clash> clashes = List.copyOf(byRival.values());
        List<ConflictTable.Clash> usable = clashes.stream()
                .filter(clash -> preferred.facts().isUsefulRule(items.rule(clash.item()))
                        && preferred.facts().isUsefulRule(items.rule(clash.rival())))
                .toList();
        // An operator that meets itself is the plainest example.
        List<ConflictTable.Clash> own = usable.stream()
                .filter(clash -> items.rule(clash.rival()) == items.rule(clash.item()))
                .toList();
        boolean mayNeedAvoided = usable.isEmpty() || (mostStates > FIRST_STATES && !preferred.equals(all));
        return witness(group, preferred, own.size() < usable.size() ? own : List.of(), FIRST_STATES / GROWTH, budget)
                .or(() -> witness(group, preferred, usable, mostStates, budget))
                .or(() -> witness(
                        group,
                        all,
                        mayNeedAvoided ? clashes : List.of(),
                        usable.isEmpty() ? mostStates : mostStates / GROWTH,
                        budget));
    }

    private Optional<ParserConflict> witness(
            Group group, AmbiguityContext context, List<ConflictTable.Clash> clashes, int mostStates, Budget budget) {
        return clashes.isEmpty()
                ? Optional.empty()
                : new ConflictSearch(context, clashes, budget)
                        .first(
                                mostStates,
                                (root, word) -> confirmed(group, context.wrapped(root, word, budget), budget));
    }

    private Optional<ParserConflict> confirmed(Group group, int[] word, Budget budget) {
        return attempt(budget, RUN_STEPS, slice -> new TableRuns(table, word, slice).fork(group.item(), group.rival()))
                // Past the end of the word, a rule may shift the end token as often as it likes.
                .filter(fork ->
                        Arrays.equals(fork.reducing().word(), fork.rival().word()))
                .map(fork -> {
                    OptionalInt rival = group.rival() == TableRuns.SHIFT
                            ? fork.rival().ruleOver(fork.place())
                            : OptionalInt.of(items.rule(group.rival()));
                    ParserConflict.Example example = new ParserConflict.Example(
                            new ParserConflict.Reading(
                                    OptionalInt.of(items.rule(group.item())), fork.reducing(), fork.place()),
                            new ParserConflict.Reading(rival, fork.rival(), fork.place()));
                    return conflict(
                            group,
                            fork.terminal(),
                            ParserConflict.Kind.AMBIGUITY,
                            OptionalInt.empty(),
                            Optional.of(example));
                });
    }

    /** With an input for each action. It may yet turn out that one of them needs both. */
    private Optional<ParserConflict> otherwise(Group group, Budget budget) {
        Map<Integer, Set<Integer>> cores = new LinkedHashMap<>();
        group.cells()
                .forEach(cell -> cores.computeIfAbsent(cell.terminal(), unused -> new HashSet<>())
                        .add(cell.core()));
        int[] complete = IntStream.of(group.item(), group.rival())
                .filter(item -> item != TableRuns.SHIFT)
                .toArray();
        ConflictExamples finder = examples.get(budget);
        for (Map.Entry<Integer, Set<Integer>> entry : cores.entrySet()) {
            int terminal = entry.getKey();
            Optional<ConflictExamples.Path> stack = finder.stackFor(entry.getValue(), terminal, complete, budget);
            if (stack.isPresent()) {
                Optional<ParserConflict.Example> example = example(group, terminal, stack.get(), stack.get(), budget);
                ParserConflict open =
                        conflict(group, terminal, ParserConflict.Kind.UNSETTLED, OptionalInt.empty(), example);
                return example.stream()
                        .flatMap(both -> Stream.of(both.reducing(), both.other()))
                        .flatMap(reading -> confirmed(group, reading.tree().word(), budget).stream())
                        .findFirst()
                        .or(() -> attempt(budget, PROOF_STEPS, slice -> proved(group, open, slice)))
                        .or(() -> Optional.of(open));
            }
        }
        int terminal = group.cells().get(0).terminal();
        Set<Integer> merged = cores.getOrDefault(terminal, Set.of());
        Optional<ParserConflict.Example> example = finder.stackFor(merged, terminal, new int[] {group.item()}, budget)
                .flatMap(one -> finder.stackFor(merged, terminal, IntArrays.from(complete, 1), budget)
                        .flatMap(other -> example(group, terminal, one, other, budget)));
        return Optional.of(conflict(group, terminal, ParserConflict.Kind.MERGING, OptionalInt.empty(), example));
    }

    private Optional<ParserConflict.Example> example(
            Group group, int terminal, ConflictExamples.Path one, ConflictExamples.Path other, Budget budget) {
        ConflictExamples finder = examples.get(budget);
        Optional<ParserConflict.Reading> rival = Arrays.stream(
                        rivalsIn(group, new ResolvedTable.Cell(other.core(), terminal, true, new int[0])))
                .limit(GROWTH)
                .mapToObj(item -> finder.reading(other, item, terminal, budget))
                .flatMap(Optional::stream)
                .min(Comparator.<ParserConflict.Reading, Boolean>comparing(
                                reading -> reading.rule().stream().anyMatch(isAvoided))
                        .thenComparingLong(reading -> reading.tree().length()));
        return finder.reading(one, group.item(), terminal, budget)
                .flatMap(reducing -> rival.map(second -> new ParserConflict.Example(reducing, second)));
    }

    private Optional<ParserConflict> proved(Group group, ParserConflict open, Budget budget) {
        return LrProofs.symbolsNeeded(unresolved.get(budget), clashes(group), budget).stream()
                .mapToObj(needed -> conflict(
                        group,
                        open.terminals().get(0),
                        ParserConflict.Kind.LOOKAHEAD,
                        needed <= LookaheadProof.MOST_COUNTED
                                ? OptionalInt.of(Math.max(2, needed))
                                : OptionalInt.empty(),
                        open.example()))
                .findFirst();
    }
}
