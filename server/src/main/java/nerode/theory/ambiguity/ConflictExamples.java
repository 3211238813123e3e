package nerode.theory.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.ParseTree;
import nerode.theory.grammar.Rule;
import nerode.theory.grammar.ShortestWords;
import nerode.theory.parsing.Lr0Automaton;
import nerode.theory.parsing.LrItems;
import nerode.theory.parsing.ResolvedTable;
import nerode.theory.parsing.SplitStates;
import nerode.theory.support.IntList;
import org.jspecify.annotations.Nullable;

/**
 * Short inputs that bring a parser into a conflict: a shortest stack on which the lookahead is really due, and for each
 * action a smallest tree above that stack (the nonunifying counterexamples of Isradisaikul and Myers, 2015).
 */
final class ConflictExamples {
    /** Makes a symbol that a witness should avoid dearer than any usual way round it. */
    private static final int DETOUR = 1_000;

    /** A stack, with the symbol that led to its top. */
    record Path(
            int state,
            int core,
            int symbol,
            int depth,
            long length,
            @Nullable Path below) {}

    /** A finished tree that begins above a stack. */
    private record Ascent(Path base, ParseTree tree, boolean owesTerminal, long detours) {}

    private final ResolvedTable table;
    private final Lr0Automaton automaton;
    private final LrItems items;
    private final ShortestWords all;
    private final ShortestWords preferred;
    private final IntPredicate isAvoided;
    private final Map<Integer, Stacks> stacks = new HashMap<>();

    /** @param preferred of the same grammar without the rules that are avoided */
    ConflictExamples(ResolvedTable table, ShortestWords all, ShortestWords preferred, IntPredicate isAvoided) {
        this.table = table;
        this.automaton = table.automaton();
        this.items = automaton.items();
        this.all = all;
        this.preferred = preferred;
        this.isAvoided = isAvoided;
    }

    private ParseTree smallest(int symbol) {
        return (preferred.facts().isGenerating(symbol) ? preferred : all).smallest(symbol);
    }

    /** Throws at a limit; empty if no input has all the items reducible before the terminal. */
    Optional<Path> stackFor(Set<Integer> cores, int terminal, int[] complete, Budget budget) {
        Stacks search = stacks.remove(terminal);
        search = search == null ? new Stacks(terminal, budget) : search;
        Optional<Path> found = search.first(cores, complete, budget);
        // A search that a limit has cut short is not kept.
        stacks.put(terminal, search);
        return found;
    }

    /** The stacks in order of length, told apart by whether one terminal is due. */
    private final class Stacks {
        private final int terminal;
        private final SplitStates states;
        private final List<Path> settled = new ArrayList<>();
        private final BitSet seen = new BitSet();
        private final PriorityQueue<Path> queue =
                new PriorityQueue<>(Comparator.comparingLong(Path::length).thenComparingInt(Path::depth));

        Stacks(int terminal, Budget budget) {
            this.terminal = terminal;
            BitSet wanted = new BitSet();
            wanted.set(terminal);
            states = new SplitStates(automaton, wanted, budget);
            queue.add(new Path(0, 0, 0, 0, 0, null));
        }

        Optional<Path> first(Set<Integer> cores, int[] complete, Budget budget) {
            for (int index = 0; index < settled.size() || settleNext(budget); index++) {
                Path path = settled.get(index);
                if (cores.contains(path.core())
                        && Arrays.stream(complete)
                                .allMatch(item -> states.lookaheads(path.state(), item, budget)
                                        .get(terminal))) {
                    return Optional.of(path);
                }
            }
            return Optional.empty();
        }

        private boolean settleNext(Budget budget) {
            while (!queue.isEmpty() && seen.get(queue.element().state())) {
                queue.remove();
            }
            if (queue.isEmpty()) {
                return false;
            }
            Path path = queue.remove();
            seen.set(path.state());
            settled.add(path);
            int[] symbols = table.symbols(path.core());
            for (int move = 0; move < symbols.length; move++) {
                int symbol = symbols[move];
                int target =
                        table.keepsMove(path.core(), symbol) ? states.target(path.state(), move, budget) : path.state();
                if (!seen.get(target)) {
                    int core = states.core(target);
                    boolean isDear = !preferred.facts().isGenerating(symbol)
                            || (Rule.isTerminal(symbol)
                                    && Arrays.stream(table.shifting(path.core(), Rule.terminalIndex(symbol)))
                                            .map(items::rule)
                                            .allMatch(isAvoided));
                    queue.add(new Path(
                            target,
                            core,
                            symbol,
                            path.depth() + 1,
                            path.length() + Math.min(DETOUR, smallest(symbol).length()) + (isDear ? DETOUR : 0),
                            path));
                }
            }
            return true;
        }
    }

    /** A tree in which the item, of the state on top of the stack, is reduced before the terminal or shifts it. */
    Optional<ParserConflict.Reading> reading(Path stack, int item, int terminal, Budget budget) {
        int place = 0;
        for (Path at = stack; at.below() != null; at = at.below()) {
            place += (int)
                    Math.min(Limit.WORD_LENGTH.most(), smallest(at.symbol()).length());
            Limit.WORD_LENGTH.check(place);
        }
        int read = place;
        if (item >= items.initial()) {
            return Optional.of(new ParserConflict.Reading(OptionalInt.empty(), smallest(stack.symbol()), read));
        }
        Map<Integer, ParseTree> beginning = items.isComplete(item) ? treesBeginningWith(terminal, budget) : Map.of();
        PriorityQueue<Ascent> queue = new PriorityQueue<>(
                Comparator.comparingLong(ascent -> ascent.tree().length()
                        - Math.min(DETOUR, stack.length() - ascent.base().length())
                        + ascent.detours()));
        queue.add(new Ascent(popped(stack, item), node(item, Map.of()), items.isComplete(item), 0));
        Set<List<Integer>> seen = new HashSet<>();
        while (!queue.isEmpty()) {
            Ascent ascent = queue.remove();
            if (!seen.add(List.of(ascent.base().depth(), ascent.tree().symbol(), ascent.owesTerminal() ? 1 : 0))) {
                continue;
            }
            for (int parent : automaton.closure(ascent.base().core(), budget)) {
                if (items.next(parent) != ascent.tree().symbol()) {
                    continue;
                }
                if (parent < items.initial()) {
                    climb(ascent, parent, beginning, queue);
                } else if (!ascent.owesTerminal() || terminal == items.endMarker()) {
                    return Optional.of(new ParserConflict.Reading(
                            OptionalInt.of(items.rule(item)), ascent.tree().checked(), read));
                }
            }
        }
        return Optional.empty();
    }

    private long detours(ParseTree tree) {
        return isAvoided.test(tree.rule().orElseThrow()) ? DETOUR : 0;
    }

    private void climb(Ascent ascent, int parent, Map<Integer, ParseTree> beginning, PriorityQueue<Ascent> queue) {
        Path base = popped(ascent.base(), parent);
        int position = items.position(parent);
        long detours = ascent.detours() + (isAvoided.test(items.rule(parent)) ? DETOUR : 0);
        if (!ascent.owesTerminal() || items.isRestNullable(parent + 1)) {
            queue.add(new Ascent(base, node(parent, Map.of(position, ascent.tree())), ascent.owesTerminal(), detours));
        }
        for (int item = parent + 1; ascent.owesTerminal() && !items.isComplete(item); item++) {
            ParseTree tree = beginning.get(items.next(item));
            if (tree != null) {
                queue.add(new Ascent(
                        base,
                        node(parent, Map.of(position, ascent.tree(), items.position(item), tree)),
                        false,
                        detours));
            }
            if (!items.facts().isNullable(items.next(item))) {
                break;
            }
        }
    }

    private Path popped(Path stack, int item) {
        Path base = stack;
        for (int i = 0; i < items.position(item); i++) {
            base = Objects.requireNonNull(base.below());
        }
        return base;
    }

    /** A tree of the item's rule, with these children at some positions and the smallest at the others. */
    private ParseTree node(int item, Map<Integer, ParseTree> given) {
        Cfg grammar = items.facts().grammar();
        Rule rule = grammar.rule(items.rule(item));
        return ParseTree.node(
                grammar,
                items.rule(item),
                IntStream.range(0, rule.length())
                        .mapToObj(position -> given.getOrDefault(position, smallest(rule.symbol(position))))
                        .toList());
    }

    private Map<Integer, ParseTree> treesBeginningWith(int terminal, Budget budget) {
        Map<Integer, ParseTree> trees = new HashMap<>();
        PriorityQueue<ParseTree> queue = new PriorityQueue<>(
                Comparator.comparingLong(tree -> tree.length() + (tree.isLeaf() ? 0 : detours(tree))));
        Map<Integer, IntList> leading = new HashMap<>();
        for (int left = 0; left < items.facts().grammar().nonterminals().size(); left++) {
            for (int first : items.predictions(left)) {
                budget.spend();
                for (int item = first;
                        !items.isComplete(item)
                                && (item == first || items.facts().isNullable(items.next(item - 1)));
                        item++) {
                    leading.computeIfAbsent(items.next(item), unused -> new IntList())
                            .add(item);
                }
            }
        }
        queue.add(ParseTree.leaf(Rule.terminal(terminal)));
        while (!queue.isEmpty()) {
            ParseTree tree = queue.remove();
            if (trees.putIfAbsent(tree.symbol(), tree) == null) {
                Arrays.stream(leading.getOrDefault(tree.symbol(), new IntList()).toArray())
                        .forEach(item -> queue.add(node(item, Map.of(items.position(item), tree))));
            }
        }
        return trees;
    }
}
