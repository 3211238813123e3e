package nerode.theory.arithmetic;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;
import nerode.theory.grammar.Rewrites;
import nerode.theory.grammar.Rule;
import nerode.theory.support.Digraph;

/**
 * What the words of a grammar add up to, when each terminal is a vector (Parikh, "On context-free languages", 1966).
 * Each group of n nonterminals that use each other is solved by Newton's method, which ends after n rounds (Esparza,
 * Kiefer and Luttenberger, "On fixed point equations over commutative semirings", 2007).
 */
public final class Parikh {
    /** The column of an equation that has no unknown. */
    private static final int KNOWN = -1;

    private final Cfg grammar;
    private final IntFunction<Linear> weights;
    private final Budget budget;
    private final Semilinear[] images;

    private Parikh(Cfg grammar, IntFunction<Linear> weights, Budget budget) {
        this.grammar = grammar;
        this.weights = weights;
        this.budget = budget;
        images = new Semilinear[grammar.nonterminals().size()];
        Arrays.fill(images, Semilinear.NONE);
    }

    /** @param weights the vector of each terminal, by its index */
    public static Semilinear image(Cfg given, IntFunction<Linear> weights, Budget budget) {
        Cfg grammar = Rewrites.trim(given);
        Digraph.Components groups = new Facts(grammar).graph(rule -> true).components();
        Map<Integer, Set<Integer>> members = new LinkedHashMap<>();
        for (int nonterminal : groups.order()) {
            members.computeIfAbsent(groups.of()[nonterminal], group -> new LinkedHashSet<>())
                    .add(nonterminal);
        }
        Parikh parikh = new Parikh(grammar, weights, budget);
        members.values().forEach(parikh::solve);
        return parikh.images[grammar.start()];
    }

    private void solve(Set<Integer> group) {
        boolean linear = group.stream()
                .flatMapToInt(member -> Arrays.stream(grammar.rulesOf(member)))
                .allMatch(rule -> Arrays.stream(grammar.rule(rule).right())
                                .filter(group::contains)
                                .count()
                        <= 1);
        boolean grown = true;
        for (int round = 0; grown && round <= (linear ? 0 : group.size()); round++) {
            Map<Integer, Map<Integer, Semilinear>> equations = new LinkedHashMap<>();
            group.forEach(member -> equations.put(member, tangent(member, group)));
            List<Semilinear> before =
                    group.stream().map(member -> images[member]).toList();
            eliminate(equations);
            Iterator<Semilinear> earlier = before.iterator();
            grown = !group.stream().allMatch(member -> earlier.next().covers(images[member], budget));
        }
    }

    /** A nonterminal's rules with at most one member of the group unknown, and the others as they are so far. */
    private Map<Integer, Semilinear> tangent(int nonterminal, Set<Integer> group) {
        Map<Integer, Semilinear> row = new LinkedHashMap<>();
        for (int rule : grammar.rulesOf(nonterminal)) {
            int[] right = grammar.rule(rule).right();
            if (Arrays.stream(right).noneMatch(group::contains)) {
                add(row, KNOWN, sum(right, -1));
            }
            for (int position = 0; position < right.length; position++) {
                if (group.contains(right[position])) {
                    add(row, right[position], sum(right, position));
                }
            }
        }
        return row;
    }

    private Semilinear sum(int[] symbols, int skipped) {
        Semilinear sum = Semilinear.of(Linear.ZERO);
        for (int position = 0; position < symbols.length; position++) {
            int symbol = symbols[position];
            budget.spend();
            if (position != skipped) {
                sum = sum.plus(
                        Rule.isTerminal(symbol)
                                ? Semilinear.of(weights.apply(Rule.terminalIndex(symbol)))
                                : images[symbol],
                        budget);
            }
        }
        return sum;
    }

    private void add(Map<Integer, Semilinear> row, int column, Semilinear more) {
        if (!more.sets().isEmpty()) {
            row.merge(column, more, (old, added) -> old.union(added, budget));
        }
    }

    /** Solves linear equations by Arden's rule, the shortest first, and then puts the values back in. */
    private void eliminate(Map<Integer, Map<Integer, Semilinear>> equations) {
        Deque<Map.Entry<Integer, Map<Integer, Semilinear>>> solved = new ArrayDeque<>();
        while (!equations.isEmpty()) {
            budget.spend(equations.size());
            int unknown = Collections.min(
                            equations.entrySet(),
                            Comparator.comparingInt(each -> each.getValue().size()))
                    .getKey();
            Map<Integer, Semilinear> row = Objects.requireNonNull(equations.remove(unknown));
            Semilinear loop = row.remove(unknown);
            if (loop != null) {
                Semilinear loops = loop.star(budget);
                row.replaceAll((column, factor) -> factor.plus(loops, budget));
            }
            for (Map<Integer, Semilinear> other : equations.values()) {
                Semilinear use = other.remove(unknown);
                if (use != null) {
                    row.forEach((column, factor) -> add(other, column, factor.plus(use, budget)));
                }
            }
            solved.push(Map.entry(unknown, row));
        }
        for (Map.Entry<Integer, Map<Integer, Semilinear>> equation : solved) {
            images[equation.getKey()] = equation.getValue().entrySet().stream()
                    .map(term -> term.getKey() == KNOWN
                            ? term.getValue()
                            : term.getValue().plus(images[term.getKey()], budget))
                    .reduce(Semilinear.NONE, (one, other) -> one.union(other, budget));
        }
    }
}
