package nerode.theory.equality;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;
import nerode.theory.support.IntList;

/**
 * Compares two grammars one level of brackets at a time, where each rule closes the brackets that it opens (McNaughton,
 * "Parenthesis grammars", 1967). A bracketed part of a rule is read as one letter, and what is then left of a grammar for
 * expressions or lists is regular. Each part of the smaller grammar is taken to fit each part of the larger, until a
 * comparison of their insides says otherwise. What is left does fit, by induction on the length of a word.
 */
final class BracketLevels {
    /** A part of a rule that an opening bracket begins, and what stands inside, in which inner parts are symbols too. */
    private record Group(int opening, List<Integer> inside) {}

    /** A grammar in which each group is a further nonterminal, whose rules are still to be given. */
    private record Levels(Cfg grammar, List<Rule> rules, List<Group> groups) {
        static Levels of(Cfg grammar, Map<Integer, Integer> closing) {
            Map<Group, Integer> groups = new LinkedHashMap<>();
            List<Rule> rules = new ArrayList<>();
            int size = grammar.nonterminals().size();
            for (Rule rule : grammar.rules()) {
                Deque<Group> open = new ArrayDeque<>(List.of(new Group(0, new ArrayList<>())));
                for (int symbol : rule.right()) {
                    if (closing.containsKey(symbol)) {
                        open.push(new Group(symbol, new ArrayList<>()));
                    } else if (closing.containsValue(symbol)) {
                        int number = groups.computeIfAbsent(open.pop(), unseen -> groups.size());
                        open.getFirst().inside().add(size + number);
                    } else {
                        open.getFirst().inside().add(symbol);
                    }
                }
                rules.add(rule(rule.left(), open.getFirst().inside()));
            }
            return new Levels(grammar, rules, List.copyOf(groups.keySet()));
        }

        /** What the form derives, if each group derives the letters that are listed for it. */
        Cfg from(List<Integer> form, List<Fit> letters, Alphabet alphabet) {
            int size = grammar.nonterminals().size();
            List<Rule> all = new ArrayList<>(rules);
            for (Fit fit : letters) {
                all.add(new Rule(
                        size + fit.outer(), Rule.terminal(grammar.terminals().size() + fit.inner())));
            }
            int start = size + groups.size();
            all.add(rule(start, form));
            return Numbered.grammar(start + 1, alphabet, start, all);
        }

        private static Rule rule(int left, List<Integer> right) {
            return new Rule(left, right.stream().mapToInt(Integer::intValue).toArray());
        }
    }

    /** Every word of the inner group, which is the smaller grammar's and has a letter, is a word of the outer. */
    private record Fit(int inner, int outer) {}

    private BracketLevels() {}

    /** @param included compares what stands on one level, and may give up */
    static boolean proves(Cfg smaller, Cfg larger, BiPredicate<Cfg, Cfg> included, Budget budget) {
        Map<Integer, Integer> closing = brackets(
                Stream.concat(smaller.rules().stream(), larger.rules().stream()).toList(), budget);
        if (closing.isEmpty()) {
            return false;
        }
        Levels inner = Levels.of(smaller, closing);
        Levels outer = Levels.of(larger, closing);
        Alphabet alphabet =
                Numbered.alphabet(smaller.terminals().size() + inner.groups().size());
        List<Fit> own = new ArrayList<>();
        List<Fit> fits = new ArrayList<>();
        for (int one = 0; one < inner.groups().size(); one++) {
            own.add(new Fit(one, one));
            for (int other = 0; other < outer.groups().size(); other++) {
                budget.spend(8);
                if (inner.groups().get(one).opening()
                        == outer.groups().get(other).opening()) {
                    fits.add(new Fit(one, other));
                }
            }
        }
        for (boolean changed = true; changed; ) {
            List<Fit> assumed = List.copyOf(fits);
            Map<List<List<Integer>>, Boolean> verdicts = new HashMap<>();
            BiPredicate<List<Integer>, List<Integer>> holds =
                    (one, other) -> verdicts.computeIfAbsent(List.of(one, other), unseen -> {
                        budget.spend(16L * (inner.rules().size() + outer.rules().size() + assumed.size()));
                        return included.test(inner.from(one, own, alphabet), outer.from(other, assumed, alphabet));
                    });
            if (!holds.test(List.of(smaller.start()), List.of(larger.start()))) {
                return false;
            }
            changed = fits.removeIf(fit -> !holds.test(
                    inner.groups().get(fit.inner()).inside(),
                    outer.groups().get(fit.outer()).inside()));
        }
        return true;
    }

    /** The closing bracket of each opening one. A rule suggests a pair by having the one terminal after the other. */
    private static Map<Integer, Integer> brackets(List<Rule> rules, Budget budget) {
        Map<Integer, Integer> closing = new HashMap<>();
        for (Rule rule : rules) {
            for (int from = 0; from < rule.length(); from++) {
                for (int to = rule.length() - 1; to > from && isFree(rule.symbol(from), closing); to--) {
                    budget.spend();
                    if (isFree(rule.symbol(to), closing) && rule.symbol(from) != rule.symbol(to)) {
                        closing.put(rule.symbol(from), rule.symbol(to));
                        if (!rules.stream().allMatch(each -> isNested(each, closing, budget))) {
                            closing.remove(rule.symbol(from));
                        }
                    }
                }
            }
        }
        return closing;
    }

    private static boolean isFree(int symbol, Map<Integer, Integer> closing) {
        return Rule.isTerminal(symbol) && !closing.containsKey(symbol) && !closing.containsValue(symbol);
    }

    private static boolean isNested(Rule rule, Map<Integer, Integer> closing, Budget budget) {
        budget.spend(1L + rule.length());
        IntList awaited = new IntList();
        for (int symbol : rule.right()) {
            Integer partner = closing.get(symbol);
            if (partner != null) {
                awaited.add(partner);
            } else if (closing.containsValue(symbol) && (awaited.isEmpty() || awaited.pop() != symbol)) {
                return false;
            }
        }
        return awaited.isEmpty();
    }
}
