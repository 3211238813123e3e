package nerode.theory.grammar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.theory.Budget;

/**
 * Factors the common prefixes that hide behind nonterminals: A → Bc | ad with B → ab becomes A → aA′ with A′ → bc | d.
 * It substitutes and factors in turn. Where the same alternatives come round again it uses their nonterminal again, but
 * no method ends for every grammar, so a nonterminal that does not settle soon is left as it was.
 */
public final class HiddenPrefixes {
    private static final int MOST_HELPERS = 12;
    private static final int MOST_SYMBOLS = 2_000;

    /**
     * Two rules of one nonterminal that can begin with the same terminal, though not with the same symbol.
     *
     * @param leftRecursive a nonterminal that one of them can begin with and that can begin with itself, if there is one
     */
    public record Overlap(int rule, int other, int terminal, OptionalInt leftRecursive) {}

    private final Draft draft;
    private final Cfg grammar;
    private final Beginnings beginnings;
    private final Recursion recursion;

    /** For the nonterminal at hand, it and its helpers by the right sides that each began with. */
    private final Map<Set<Rule>, Integer> known = new HashMap<>();

    private final Deque<Integer> todo = new ArrayDeque<>();

    private HiddenPrefixes(Draft draft, Budget budget) {
        this.draft = draft;
        this.grammar = draft.snapshot();
        Facts facts = new Facts(grammar);
        this.beginnings = new Beginnings(facts, budget);
        this.recursion = Recursion.left(facts);
    }

    /** The first for each nonterminal that has any, found as it is asked for. */
    public static Stream<Overlap> in(Cfg grammar, Budget budget) {
        Facts facts = new Facts(grammar);
        Beginnings beginnings = new Beginnings(facts, budget);
        Recursion recursion = Recursion.left(facts);
        return IntStream.range(0, grammar.nonterminals().size())
                .mapToObj(left -> overlap(grammar, grammar.rulesOf(left), beginnings, recursion))
                .flatMap(Optional::stream);
    }

    private static Optional<Overlap> overlap(Cfg grammar, int[] own, Beginnings beginnings, Recursion recursion) {
        int terminal = beginnings
                .shared(Arrays.stream(own).mapToObj(grammar::rule).toList())
                .nextSetBit(0);
        if (terminal < 0) {
            return Optional.empty();
        }
        int[] rivals = Arrays.stream(own)
                .filter(rule -> beginnings.terminals(grammar.rule(rule)).get(terminal))
                .toArray();
        int other = Arrays.stream(rivals)
                .filter(rule ->
                        grammar.rule(rule).symbol(0) != grammar.rule(rivals[0]).symbol(0))
                .findFirst()
                .orElseThrow();
        OptionalInt recursive = IntStream.of(rivals[0], other)
                .flatMap(rule -> beginnings.nonterminals(grammar.rule(rule)).stream())
                .filter(recursion::includes)
                .findFirst();
        return Optional.of(new Overlap(rivals[0], other, terminal, recursive));
    }

    /** For a grammar in which no two alternatives begin with the same symbol. Says whether it changed any. */
    static boolean factor(Draft draft, Budget budget) {
        HiddenPrefixes factoring = new HiddenPrefixes(draft, budget);
        boolean changed = false;
        for (int left = 0; left < factoring.grammar.nonterminals().size(); left++) {
            int root = left;
            changed |= !factoring.beginnings.shared(draft.rulesOf(root)).isEmpty()
                    && draft.attempt(MOST_SYMBOLS, () -> factoring.settle(root));
        }
        if (changed) {
            draft.dropNewlyUnreachable();
            draft.stage("Remove the nonterminals that are no longer used");
        }
        return changed;
    }

    private void settle(int root) {
        known.clear();
        known.put(rightSides(draft.rulesOf(root), 0), root);
        todo.clear();
        todo.add(root);
        while (!todo.isEmpty()) {
            int nonterminal = todo.remove();
            for (int leader = hiding(nonterminal); leader >= 0; leader = hiding(nonterminal)) {
                substitute(nonterminal, leader);
            }
            factorOnce(nonterminal);
        }
    }

    /** A first symbol that hides a common prefix, and that no other such can begin with; -1 if there is none. */
    private int hiding(int nonterminal) {
        List<Rule> rules = draft.rulesOf(nonterminal);
        BitSet shared = beginnings.shared(rules);
        int[] leaders = rules.stream()
                .filter(rule -> rule.beginsWithNonterminal()
                        && beginnings.terminals(rule).intersects(shared))
                .mapToInt(rule -> rule.symbol(0))
                .distinct()
                .toArray();
        if (leaders.length == 0) {
            return -1;
        }
        BitSet inner = new BitSet();
        for (int leader : leaders) {
            Arrays.stream(grammar.rulesOf(leader))
                    .forEach(rule -> inner.or(beginnings.nonterminals(grammar.rule(rule))));
        }
        return Arrays.stream(leaders)
                .filter(leader -> !inner.get(leader) && !recursion.includes(leader))
                .findFirst()
                .orElseThrow(draft::abandoned);
    }

    private void substitute(int nonterminal, int leader) {
        for (Rule rule : draft.takeRulesOf(nonterminal)) {
            if (rule.length() > 0 && rule.symbol(0) == leader) {
                Arrays.stream(grammar.rulesOf(leader))
                        .forEach(own ->
                                draft.add(rule.spliced(0, 1, grammar.rule(own).right())));
            } else {
                draft.add(rule);
            }
        }
        draft.stage("Substitute for a first symbol that hides a common prefix", "Replaced", () -> IntStream.of(leader));
    }

    private void factorOnce(int nonterminal) {
        List<List<Rule>> branches = LeftFactoring.branches(draft.rulesOf(nonterminal), 0);
        if (branches.stream().allMatch(branch -> branch.size() == 1)) {
            return;
        }
        draft.takeRulesOf(nonterminal);
        for (List<Rule> branch : branches) {
            if (branch.size() == 1) {
                draft.add(branch.get(0));
                continue;
            }
            int end = LeftFactoring.endOfAgreement(branch, 0);
            int helper = known.computeIfAbsent(rightSides(branch, end), tails -> {
                int added = draft.newPrimed(nonterminal);
                branch.forEach(rule -> draft.add(rule.tailFor(added, end)));
                todo.add(added);
                return added;
            });
            draft.add(new Rule(nonterminal, Arrays.copyOf(branch.get(0).right(), end)).followedBy(helper));
        }
        if (known.size() > MOST_HELPERS) {
            throw draft.abandoned();
        }
        draft.stage("Factor out the common prefixes", "Rewritten", () -> IntStream.of(nonterminal));
    }

    /** From a position on, and all with one left side, so that they compare by their right sides alone. */
    private static Set<Rule> rightSides(List<Rule> rules, int position) {
        return rules.stream().map(rule -> rule.tailFor(0, position)).collect(Collectors.toSet());
    }
}
