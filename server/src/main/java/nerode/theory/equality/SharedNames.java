package nerode.theory.equality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Rule;

/**
 * Compares two versions of a large grammar one nonterminal at a time. Nonterminals that both have by name are read as
 * letters, so that each comparison is small. If whatever string of letters a shared nonterminal derives in the first
 * grammar, it derives in the second, then the same holds for words, by induction on the height of a tree. Names are only
 * a hint: one for which this fails is no longer taken as shared.
 */
final class SharedNames {
    private static final int FEWEST = 8;
    private static final int MOST_OPENINGS = 3;
    private static final String TERMINAL = "'";
    private static final String NONTERMINAL = "<";

    /** Rules whose symbols are spelled with a mark for their kind, so that they can be compared across grammars. */
    private record Part(List<String> nonterminals, Map<String, Set<List<String>>> rules, Set<String> letters) {
        Cfg grammar() {
            Alphabet alphabet = new Alphabet(letters);
            List<Rule> numbered = new ArrayList<>();
            rules.forEach((left, sides) -> sides.forEach(side -> numbered.add(new Rule(
                    nonterminals.indexOf(left),
                    side.stream()
                            .mapToInt(name -> letters.contains(name)
                                    ? Rule.terminal(alphabet.indexOf(name))
                                    : nonterminals.indexOf(name))
                            .toArray()))));
            return Numbered.grammar(nonterminals.size(), alphabet, 0, numbered);
        }
    }

    private final Cfg smaller;
    private final Cfg larger;
    private final Set<String> shared = new HashSet<>();
    private final Map<List<Part>, Verdict<GrammarDifference>> verdicts = new HashMap<>();

    SharedNames(Cfg smaller, Cfg larger) {
        this.smaller = smaller;
        this.larger = larger;
        smaller.nonterminals().all().stream()
                .filter(larger.nonterminals()::contains)
                .forEach(name -> shared.add(NONTERMINAL + name));
    }

    /**
     * It may be run again with more budget, and remembers the comparisons that were finished.
     *
     * @param included compares the parts, over their letters
     */
    boolean proves(BiFunction<Cfg, Cfg, Verdict<GrammarDifference>> included, Budget budget) {
        for (int before = Integer.MAX_VALUE; shared.size() < before && shared.size() >= FEWEST; ) {
            before = shared.size();
            if (allHold(included, budget)) {
                return true;
            }
        }
        return false;
    }

    private boolean allHold(BiFunction<Cfg, Cfg, Verdict<GrammarDifference>> included, Budget budget) {
        Set<String> needed = new LinkedHashSet<>();
        if (!holds(spelled(smaller, smaller.start()), spelled(larger, larger.start()), needed, included, budget)) {
            return false;
        }
        Set<String> failed = new HashSet<>();
        List<String> todo = new ArrayList<>(needed);
        for (int index = 0; index < todo.size(); index++) {
            Set<String> used = new LinkedHashSet<>();
            if (!holds(todo.get(index), todo.get(index), used, included, budget)) {
                failed.add(todo.get(index));
            }
            used.stream().filter(needed::add).forEach(todo::add);
        }
        shared.removeAll(failed);
        return failed.isEmpty();
    }

    /**
     * Whether it holds for two nonterminals, provided that it does for those that are put in {@code assumed}. One grammar
     * may spell out what the other has a name for, so the letters of a counterexample are expanded for another try.
     */
    private boolean holds(
            String one,
            String other,
            Set<String> assumed,
            BiFunction<Cfg, Cfg, Verdict<GrammarDifference>> included,
            Budget budget) {
        Set<String> opened = new HashSet<>(List.of(one, other));
        for (int tries = 0; tries <= MOST_OPENINGS; tries++) {
            Part left = part(smaller, one, opened, budget);
            Part right = part(larger, other, opened, budget);
            Verdict<GrammarDifference> verdict =
                    one.equals(other) && left.rules().equals(right.rules())
                            ? new Verdict.Proved<>("")
                            : verdicts.computeIfAbsent(
                                    List.of(left, right), unseen -> included.apply(left.grammar(), right.grammar()));
            if (verdict instanceof Verdict.Proved<GrammarDifference>) {
                left.letters().stream().filter(shared::contains).forEach(assumed::add);
                return true;
            }
            if (!(verdict instanceof Verdict.Refuted<GrammarDifference> refuted)
                    || !opened.addAll(suspects(refuted.witness().word().symbols(), left, right))) {
                break;
            }
        }
        return false;
    }

    /** The letters of one part whose rules the other seems to spell out, or else those of the counterexample. */
    private List<String> suspects(List<String> word, Part left, Part right) {
        List<String> spelledOut = Stream.concat(spelledOutIn(right, left, larger), spelledOutIn(left, right, smaller))
                .toList();
        return spelledOut.isEmpty() ? word.stream().filter(shared::contains).toList() : spelledOut;
    }

    private Stream<String> spelledOutIn(Part speller, Part other, Cfg grammar) {
        return other.letters().stream()
                .filter(shared::contains)
                .filter(letter -> Arrays.stream(rulesOf(grammar, letter))
                        .flatMap(rule -> Arrays.stream(grammar.rule(rule).right()))
                        .mapToObj(symbol -> spelled(grammar, symbol))
                        .allMatch(name -> speller.letters().contains(name)
                                || speller.nonterminals().contains(name)));
    }

    private Part part(Cfg grammar, String start, Set<String> opened, Budget budget) {
        Part part = new Part(new ArrayList<>(List.of(start)), new HashMap<>(), new LinkedHashSet<>());
        for (int index = 0; index < part.nonterminals().size(); index++) {
            String left = part.nonterminals().get(index);
            Set<List<String>> sides = new LinkedHashSet<>();
            for (int rule : rulesOf(grammar, left)) {
                budget.spend((4L + part.nonterminals().size() / 4)
                        * (1 + grammar.rule(rule).length()));
                sides.add(Arrays.stream(grammar.rule(rule).right())
                        .mapToObj(symbol -> spelled(grammar, symbol))
                        .toList());
            }
            part.rules().put(left, sides);
            for (String name : sides.stream().flatMap(List::stream).toList()) {
                if (name.startsWith(TERMINAL) || (shared.contains(name) && !opened.contains(name))) {
                    part.letters().add(name);
                } else if (!part.nonterminals().contains(name)) {
                    part.nonterminals().add(name);
                }
            }
        }
        return part;
    }

    private static int[] rulesOf(Cfg grammar, String nonterminal) {
        return grammar.rulesOf(grammar.nonterminals().indexOf(nonterminal.substring(NONTERMINAL.length())));
    }

    private static String spelled(Cfg grammar, int symbol) {
        return (Rule.isTerminal(symbol) ? TERMINAL : NONTERMINAL) + grammar.name(symbol);
    }
}
