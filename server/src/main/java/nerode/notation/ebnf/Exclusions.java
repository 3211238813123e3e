package nerode.notation.ebnf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import nerode.notation.extended.Lexicon;
import nerode.notation.extended.Part;
import nerode.notation.extended.RuleNote;
import nerode.notation.foreign.Lowering;
import nerode.notation.grammar.Symbol;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.regular.Nfa;
import nerode.theory.support.IntArrays;
import nerode.theory.support.Lazy;

/**
 * Gives each {@code A - B} its rules. Where B is regular, A's rules are crossed with B's deterministic automaton
 * (Bar-Hillel, Perles and Shamir, 1961), which keeps one tree for each tree of A whose word B lacks.
 */
final class Exclusions {
    private static final long MOST_STEPS = 3_000_000;
    private static final int MOST_RULES = 20_000;
    /** The state from which no word of B can be finished. A nonterminal needs no copy there. */
    private static final int DEAD = -1;

    private record Row(List<Symbol> symbols, RuleNote note) {}

    /** A nonterminal that begins in a state. */
    private record Call(String nonterminal, int from) {}

    private record Copy(Call call, int to) {}

    private final Lowering lowering;
    private final CharacterRules read;
    private final Lexicon lexicon;
    private final Set<String> strings;
    private final Budget budget = Budget.ofSteps(4 * MOST_STEPS);

    /** @param strings the terminals of more than one character */
    Exclusions(Lowering lowering, CharacterRules read, Lexicon lexicon, Set<String> strings) {
        this.lowering = lowering;
        this.read = read;
        this.lexicon = lexicon;
        this.strings = strings;
    }

    static boolean areIn(Part part) {
        return part instanceof Part.Exclusion || part.parts().stream().anyMatch(Exclusions::areIn);
    }

    /** Gives those that are passed over, which stand for all of their A. */
    List<Part> resolve() {
        List<Lowering.Postponed> waiting = new ArrayList<>(lowering.postponed());
        Set<String> open =
                waiting.stream().map(Lowering.Postponed::helper).collect(Collectors.toCollection(HashSet::new));
        List<Part> passedOver = new ArrayList<>();
        Lazy<ExcludedWords> excluded = new Lazy<>(steps -> new ExcludedWords(read, lexicon, steps));
        while (!waiting.isEmpty()) {
            Lowering.Postponed next = waiting.get(0);
            try {
                Map<String, List<Row>> rows = rowsByLeft();
                next = waiting.stream()
                        .filter(each -> !leadsTo(each.kept(), open, rows))
                        .findFirst()
                        .orElseThrow(() -> new LimitReached("an exclusion inside itself"));
                new Product(excluded.get(budget).automaton(next.part().removed()), rows).define(next);
            } catch (LimitReached inexact) {
                lowering.add(next.helper(), next.kept(), next.note().trusted(RuleNote.Trust.PASSED_OVER));
                passedOver.add(next.part());
            }
            waiting.remove(next);
            open.remove(next.helper());
        }
        return passedOver;
    }

    private Map<String, List<Row>> rowsByLeft() {
        budget.spend(lowering.rules().size());
        Map<String, List<Row>> rows = new HashMap<>();
        lowering.rules()
                .forEach((rule, note) -> rows.computeIfAbsent(rule.left().get(0).name(), left -> new ArrayList<>())
                        .add(new Row(rule.right(), note)));
        return rows;
    }

    private boolean leadsTo(List<Symbol> from, Set<String> targets, Map<String, List<Row>> rows) {
        Set<Symbol> seen = new HashSet<>(from);
        for (Deque<Symbol> pending = new ArrayDeque<>(from); !pending.isEmpty(); ) {
            budget.spend();
            Symbol next = pending.pop();
            if (!next.isTerminal()) {
                if (targets.contains(next.name())) {
                    return true;
                }
                rows.getOrDefault(next.name(), List.of())
                        .forEach(row -> row.symbols().stream().filter(seen::add).forEach(pending::push));
            }
        }
        return false;
    }

    private final class Product {
        private final Nfa automaton;
        private final Map<String, List<Row>> rows;
        private final Budget steps = budget.atMost(MOST_STEPS);
        private final Map<Call, Set<Integer>> ends = new HashMap<>();
        private final Map<Call, Set<Call>> callers = new HashMap<>();
        private final Set<Call> stale = new LinkedHashSet<>();
        private final Map<Copy, String> copies = new HashMap<>();
        private final Deque<Copy> unwritten = new ArrayDeque<>();

        Product(Nfa automaton, Map<String, List<Row>> rows) {
            this.automaton = automaton;
            this.rows = rows;
        }

        void define(Lowering.Postponed exclusion) {
            Call top = new Call(
                    exclusion.helper(),
                    Arrays.stream(automaton.starts()).findFirst().orElse(DEAD));
            rows.put(exclusion.helper(), List.of(new Row(exclusion.kept(), exclusion.note())));
            ends.put(top, new TreeSet<>());
            stale.add(top);
            long size = 0;
            while (!stale.isEmpty()) {
                Call call = stale.iterator().next();
                stale.remove(call);
                if (endsOf(call).addAll(ways(call).stream().map(Way::end).toList())) {
                    stale.addAll(callers.getOrDefault(call, Set.of()));
                }
            }
            Map<Call, List<Way>> all = new HashMap<>();
            for (Call call : List.copyOf(ends.keySet())) {
                all.put(call, ways(call));
                size += all.get(call).size();
            }
            if (size > MOST_RULES) {
                throw new LimitReached("too many rules");
            }
            all.getOrDefault(top, List.of()).stream()
                    .filter(way -> way.end() == DEAD || !automaton.isFinal(way.end()))
                    .forEach(way -> write(exclusion.helper(), way));
            while (!unwritten.isEmpty()) {
                Copy copy = unwritten.remove();
                all.getOrDefault(copy.call(), List.of()).stream()
                        .filter(way -> way.end() == copy.to())
                        .forEach(way -> write(Objects.requireNonNull(copies.get(copy)), way));
            }
        }

        /** A rule with the state before each of its symbols, and after the last. */
        private record Way(Row row, int[] states) {
            int end() {
                return states[states.length - 1];
            }
        }

        private Set<Integer> endsOf(Call call) {
            return ends.computeIfAbsent(call, unused -> {
                stale.add(call);
                return new TreeSet<>();
            });
        }

        private List<Way> ways(Call call) {
            List<Way> all = new ArrayList<>();
            for (Row row : rows.getOrDefault(call.nonterminal(), List.of())) {
                List<Way> ways = List.of(new Way(row, new int[] {call.from()}));
                for (Symbol symbol : row.symbols()) {
                    List<Way> longer = new ArrayList<>();
                    for (Way way : ways) {
                        for (int next : after(symbol, way.end(), call)) {
                            steps.spend(way.states().length);
                            longer.add(new Way(row, IntArrays.join(way.states(), new int[] {next})));
                        }
                    }
                    ways = longer;
                }
                all.addAll(ways);
            }
            return all;
        }

        private Set<Integer> after(Symbol symbol, int state, Call caller) {
            if (state == DEAD) {
                return Set.of(DEAD);
            }
            if (!symbol.isTerminal()) {
                Call call = new Call(symbol.name(), state);
                callers.computeIfAbsent(call, unused -> new LinkedHashSet<>()).add(caller);
                return endsOf(call);
            }
            String text = symbol.name();
            int at = state;
            for (String letter : !strings.contains(text)
                    ? List.of(text)
                    : text.codePoints()
                            .mapToObj(each ->
                                    lexicon.classOf(Character.toString(each)).orElseThrow())
                            .toList()) {
                int[] targets = at != DEAD && automaton.alphabet().contains(letter)
                        ? automaton.targets(at, automaton.alphabet().indexOf(letter))
                        : new int[0];
                at = targets.length == 0 ? DEAD : targets[0];
            }
            return Set.of(at);
        }

        private void write(String left, Way way) {
            List<Symbol> right = new ArrayList<>();
            for (int i = 0; i < way.row().symbols().size(); i++) {
                Symbol symbol = way.row().symbols().get(i);
                Copy copy = new Copy(new Call(symbol.name(), way.states()[i]), way.states()[i + 1]);
                right.add(
                        symbol.isTerminal() || way.states()[i] == DEAD
                                ? symbol
                                : Symbol.nonterminal(copies.computeIfAbsent(copy, unused -> {
                                    unwritten.add(copy);
                                    return lowering.copyOf(
                                            symbol.name(), way.row().note().span());
                                })));
            }
            lowering.add(left, right, way.row().note());
        }
    }
}
