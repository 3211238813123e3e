package nerode.theory.phrase;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.grammar.Rule;

/** Tests that every form on the way to one word passes. Each rests on something that all the rules are seen to keep. */
final class Pruning {
    /** In a table of the terminal that each symbol stands for: none, since terminals are negative. */
    private static final int NO_LETTER = 0;

    private final PhraseGrammar grammar;
    private final int[] goal;
    private final Budget budget;
    private final List<Predicate<int[]>> tests = new ArrayList<>();

    /** {@code goal} is the word as terminal symbols. */
    Pruning(PhraseGrammar grammar, int[] goal, Budget budget) {
        this.grammar = grammar;
        this.goal = goal;
        this.budget = budget;
        LastingSets lasting = new LastingSets(grammar, budget);
        Set<BitSet> counted = new LinkedHashSet<>(lasting.forLength());
        if (grammar.rules().stream().allMatch(rule -> keepsEnd(rule, 1))) {
            tests.add(form -> sharesEnd(form, goal, 1));
        }
        if (grammar.rules().stream().allMatch(rule -> keepsEnd(rule, -1))) {
            tests.add(form -> sharesEnd(form, goal, -1));
        }
        Limit.ENTRIES.check((long) grammar.terminals().size() * grammar.slots() / 4);
        for (LastingSets.Guess guess : LastingSets.Guess.values()) {
            List<BitSet> byLetter = new ArrayList<>();
            for (int letter = 0; letter < grammar.terminals().size(); letter++) {
                byLetter.add(lasting.find(guess, letter));
            }
            if (!addOrderTest(byLetter)) {
                counted.addAll(byLetter);
            }
        }
        counted.stream().filter(set -> !set.isEmpty()).forEach(set -> addCountTest(set, lasting.sourcesOf(set)));
    }

    /** False only if the form cannot derive the word. */
    boolean admits(int[] form) {
        for (Predicate<int[]> test : tests) {
            budget.spend(1 + (form.length + goal.length) / 32);
            if (!test.test(form)) {
                return false;
            }
        }
        return true;
    }

    /** A form has no more of a lasting set than the word has, and fewer only while it can still gain some. */
    private void addCountTest(BitSet set, BitSet sources) {
        int wanted = LastingSets.count(grammar, goal, set);
        tests.add(form -> {
            int count = LastingSets.count(grammar, form, set);
            return count == wanted || (count < wanted && LastingSets.count(grammar, form, sources) > 0);
        });
    }

    /** If every rule does this, the terminals at that end of a form are there for good. */
    private static boolean keepsEnd(PhraseRule rule, int inward) {
        return !Arrays.stream(rule.left).allMatch(Rule::isTerminal) && sharesEnd(rule.left, rule.right, inward);
    }

    /** Whether the terminals before the first nonterminal, or for -1 after the last, stand there in the other too. */
    private static boolean sharesEnd(int[] symbols, int[] other, int inward) {
        for (int depth = 0; depth < symbols.length; depth++) {
            int symbol = symbols[inward > 0 ? depth : symbols.length - 1 - depth];
            if (!Rule.isTerminal(symbol)) {
                return true;
            }
            if (depth == other.length || other[inward > 0 ? depth : other.length - 1 - depth] != symbol) {
                return false;
            }
        }
        return true;
    }

    /** If no rule reorders the letters that the symbols stand for, they must stand in that order in the word. */
    private boolean addOrderTest(List<BitSet> byLetter) {
        int[] letters = new int[grammar.slots()];
        for (int letter = 0; letter < byLetter.size(); letter++) {
            for (int slot : byLetter.get(letter).stream().toArray()) {
                letters[slot] = Rule.terminal(letter);
            }
        }
        budget.spend(grammar.rules().size());
        boolean ordered = grammar.rules().stream().allMatch(rule -> isSubsequence(rule.left, rule.right, letters));
        if (ordered) {
            tests.add(form -> isSubsequence(form, goal, letters));
        }
        return ordered;
    }

    private boolean isSubsequence(int[] part, int[] whole, int[] letters) {
        int next = 0;
        for (int symbol : part) {
            int letter = letters[grammar.slot(symbol)];
            if (letter != NO_LETTER) {
                while (next < whole.length && letters[grammar.slot(whole[next])] != letter) {
                    next++;
                }
                if (next++ == whole.length) {
                    return false;
                }
            }
        }
        return true;
    }
}
