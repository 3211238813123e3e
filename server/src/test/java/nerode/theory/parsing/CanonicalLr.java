package nerode.theory.parsing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rule;

/** The book's construction of the canonical LR(1) sets, slow and plain, for a trimmed grammar. */
final class CanonicalLr {
    private static final int END = Integer.MIN_VALUE;

    private record Item(Rule rule, int dot, int lookahead) {}

    private final Cfg grammar;
    private final Map<Integer, Set<Integer>> first = new HashMap<>();
    private final Facts facts;
    private final Set<Set<Item>> states = new HashSet<>();

    CanonicalLr(Cfg grammar) {
        this.grammar = grammar;
        facts = new Facts(grammar);
        for (boolean grew = true; grew; ) {
            grew = false;
            for (Rule rule : grammar.rules()) {
                Set<Integer> found = firstOf(rule, 0, Set.of());
                grew |= first.computeIfAbsent(rule.left(), left -> new HashSet<>())
                        .addAll(found);
            }
        }
        Deque<Set<Item>> todo = new ArrayDeque<>();
        todo.add(Set.of(new Item(new Rule(grammar.nonterminals().size(), grammar.start()), 0, END)));
        while (!todo.isEmpty()) {
            Set<Item> state = closure(todo.pop());
            if (states.add(state)) {
                todo.addAll(state.stream()
                        .filter(item -> item.dot() < item.rule().length())
                        .collect(Collectors.groupingBy(
                                item -> item.rule().symbol(item.dot()),
                                Collectors.mapping(
                                        item -> new Item(item.rule(), item.dot() + 1, item.lookahead()),
                                        Collectors.toSet())))
                        .values());
            }
        }
    }

    boolean isLr1() {
        return states.stream().allMatch(CanonicalLr::isConsistent);
    }

    boolean isLalr() {
        Map<Set<Item>, Set<Item>> merged = new HashMap<>();
        for (Set<Item> state : states) {
            Set<Item> core = state.stream()
                    .map(item -> new Item(item.rule(), item.dot(), END))
                    .collect(Collectors.toSet());
            merged.computeIfAbsent(core, unseen -> new HashSet<>()).addAll(state);
        }
        return merged.values().stream().allMatch(CanonicalLr::isConsistent);
    }

    private static boolean isConsistent(Set<Item> state) {
        Set<Integer> taken = new HashSet<>();
        state.stream()
                .filter(item -> item.dot() < item.rule().length())
                .forEach(item -> taken.add(item.rule().symbol(item.dot())));
        return state.stream()
                .filter(item -> item.dot() == item.rule().length())
                .allMatch(item -> taken.add(item.lookahead()));
    }

    private Set<Item> closure(Set<Item> kernel) {
        Set<Item> closure = new HashSet<>();
        Deque<Item> todo = new ArrayDeque<>(kernel);
        while (!todo.isEmpty()) {
            Item item = todo.pop();
            if (closure.add(item)
                    && item.dot() < item.rule().length()
                    && item.rule().symbol(item.dot()) >= 0) {
                for (int lookahead : firstOf(item.rule(), item.dot() + 1, Set.of(item.lookahead()))) {
                    for (int rule : grammar.rulesOf(item.rule().symbol(item.dot()))) {
                        todo.add(new Item(grammar.rule(rule), 0, lookahead));
                    }
                }
            }
        }
        return closure;
    }

    private Set<Integer> firstOf(Rule rule, int from, Set<Integer> after) {
        Set<Integer> found = new HashSet<>();
        for (int position = from; position < rule.length(); position++) {
            int symbol = rule.symbol(position);
            found.addAll(symbol < 0 ? Set.of(symbol) : first.getOrDefault(symbol, Set.of()));
            if (!facts.isNullable(symbol)) {
                return found;
            }
        }
        found.addAll(after);
        return found;
    }
}
