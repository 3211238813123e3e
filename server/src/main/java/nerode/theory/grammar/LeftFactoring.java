package nerode.theory.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The stage that turns A → αβ | αγ into A → αA′ and A′ → β | γ (Aho, Lam, Sethi and Ullman, "Compilers", algorithm
 * 4.21). The helpers are the forks of a trie of the alternatives. No nonterminal is expanded, so it always ends.
 */
final class LeftFactoring {
    /** The rules, from a position on, are what the nonterminal derives. */
    private record Fork(int nonterminal, List<Rule> rules, int position) {}

    private LeftFactoring() {}

    static void factor(Draft draft) {
        Cfg grammar = draft.snapshot();
        for (int left = 0; left < grammar.nonterminals().size(); left++) {
            Fork root = new Fork(left, draft.rulesOf(left), 0);
            if (branches(root.rules(), 0).size() < root.rules().size()) {
                draft.takeRulesOf(left);
                Deque<Fork> todo = new ArrayDeque<>(List.of(root));
                while (!todo.isEmpty()) {
                    write(draft, todo.remove(), todo);
                }
                draft.stage("Factor out the common prefixes", "Rewritten", () -> IntStream.of(root.nonterminal()));
            }
        }
    }

    private static void write(Draft draft, Fork fork, Deque<Fork> todo) {
        for (List<Rule> branch : branches(fork.rules(), fork.position())) {
            Rule first = branch.get(0);
            if (branch.size() == 1) {
                draft.add(first.tailFor(fork.nonterminal(), fork.position()));
                continue;
            }
            int end = endOfAgreement(branch, fork.position());
            int helper = draft.newPrimed(fork.nonterminal());
            int[] prefix = Arrays.copyOfRange(first.right(), fork.position(), end);
            draft.add(new Rule(fork.nonterminal(), prefix).followedBy(helper));
            todo.add(new Fork(helper, branch, end));
        }
    }

    /** The rules by their next symbol, and last the one that has none. */
    static List<List<Rule>> branches(List<Rule> rules, int position) {
        Map<Integer, List<Rule>> bySymbol = new LinkedHashMap<>();
        List<List<Rule>> ended = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.length() == position) {
                ended.add(List.of(rule));
            } else {
                bySymbol.computeIfAbsent(rule.symbol(position), unseen -> new ArrayList<>())
                        .add(rule);
            }
        }
        List<List<Rule>> branches = new ArrayList<>(bySymbol.values());
        branches.addAll(ended);
        return branches;
    }

    /** The first position, from this one on, at which the rules differ. */
    static int endOfAgreement(List<Rule> rules, int position) {
        int end = position;
        while (agreeAt(rules, end)) {
            end++;
        }
        return end;
    }

    private static boolean agreeAt(List<Rule> rules, int position) {
        return rules.stream()
                .allMatch(rule -> position < rule.length()
                        && rule.symbol(position) == rules.get(0).symbol(position));
    }
}
