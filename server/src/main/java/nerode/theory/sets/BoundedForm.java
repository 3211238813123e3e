package nerode.theory.sets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.arithmetic.CountingAutomaton;
import nerode.theory.arithmetic.Linear;
import nerode.theory.closure.Products;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Cleanup;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Word;
import nerode.theory.support.Digraph;

/** An expression such as a* b (ab)*. A language inside one is bounded (Ginsburg and Spanier, "Bounded ALGOL-like languages", 1964). */
public record BoundedForm(List<Factor> factors) {
    private static final int MOST_GUESSED = 8;
    private static final int LONGEST_UNIT = 6;

    public record Factor(List<String> unit, boolean starred) {}

    /** With a star on every run that is not there just once. */
    public static BoundedForm of(RunWord word) {
        return new BoundedForm(word.runs().stream()
                .map(run -> new Factor(run.unit(), !run.count().equals(Linear.of(1))))
                .toList());
    }

    /** A form that a word has, with a star on each part that it repeats and on each symbol between those. */
    public static BoundedForm around(List<String> word) {
        List<Factor> factors = new ArrayList<>();
        for (int at = 0; at < word.size(); ) {
            int length = 1;
            while (length <= LONGEST_UNIT
                    && !(at + length <= word.size()
                            && Assignment.standsAt(word.subList(at, at + length), word, at + length))) {
                length++;
            }
            List<String> unit = word.subList(at, at + (length > LONGEST_UNIT ? 1 : length));
            factors.add(new Factor(unit, true));
            while (Assignment.standsAt(unit, word, at)) {
                at += unit.size();
            }
        }
        return new BoundedForm(factors);
    }

    /** A form that all the language's words have, if one is found. */
    public static Optional<BoundedForm> of(KnownLanguage language, Budget budget) {
        if (language.alphabet().size() <= 1) {
            return Optional.of(around(language.alphabet().all()));
        }
        if (language.definition().isPresent() && language.automaton(budget).isEmpty()) {
            return OutOfReach.attempt(() -> ofPattern(language.definition().get(), budget));
        }
        if (language.automaton(budget)
                .filter(nfa -> branchesInALoop(nfa, budget))
                .isPresent()) {
            return Optional.empty();
        }
        return language.grammar(budget).flatMap(grammar -> guessed(grammar, budget));
    }

    /** Two symbols that lead back to one state give words that no form holds, and spare the guessing. */
    private static boolean branchesInALoop(Nfa nfa, Budget budget) {
        Nfa useful = Cleanup.trim(Cleanup.withoutEpsilon(nfa, budget), budget).machine();
        Digraph moves = new Digraph(useful.stateCount());
        useful.forEachMove((from, symbol, to) -> moves.add(from, to));
        Digraph.Components loops = moves.components();
        return IntStream.range(0, useful.stateCount())
                .anyMatch(state -> IntStream.range(useful.firstMove(state), useful.endMove(state))
                                .filter(move -> loops.together(state, useful.target(move)))
                                .map(useful::symbol)
                                .distinct()
                                .count()
                        > 1);
    }

    /** Each word of the grammar that the form lacks makes it longer. */
    private static Optional<BoundedForm> guessed(Cfg grammar, Budget budget) {
        for (BoundedForm form = new BoundedForm(List.of()); form.factors.size() <= MOST_GUESSED; ) {
            Optional<Word> outside = Products.firstOnlyInGrammar(grammar, form.automaton(), budget);
            if (outside.isEmpty()) {
                return Optional.of(form);
            }
            form = form.covering(around(outside.get().symbols()));
        }
        return Optional.empty();
    }

    private static BoundedForm ofPattern(SetBuilder set, Budget budget) {
        List<Factor> factors = new ArrayList<>();
        for (Piece piece : set.pattern()) {
            if (piece instanceof Piece.Variable variable) {
                List<Factor> own = ofVariable(set, variable.name(), set.condition(), budget)
                        .orElseThrow(OutOfReach::new)
                        .factors;
                factors.addAll(
                        variable.reversed()
                                ? Piece.backwards(own).stream()
                                        .map(factor -> new Factor(Piece.backwards(factor.unit), factor.starred))
                                        .toList()
                                : own);
            } else if (piece instanceof Piece.Repeated repeated) {
                factors.add(new Factor(Piece.wordOf(repeated.body()).orElseThrow(OutOfReach::new), true));
            } else {
                factors.add(new Factor(((Piece.Letters) piece).symbols(), false));
            }
        }
        List<Factor> merged = new ArrayList<>();
        for (Factor factor : factors) {
            if (!merged.isEmpty() && merged.get(merged.size() - 1).unit.equals(factor.unit)) {
                merged.set(merged.size() - 1, new Factor(factor.unit, true));
            } else if (!factor.unit.isEmpty()) {
                merged.add(factor);
            }
        }
        return new BoundedForm(merged);
    }

    private static Optional<BoundedForm> ofVariable(SetBuilder set, String name, Condition condition, Budget budget) {
        budget.spend(4);
        if (set.symbolsOf(name).size() <= 1) {
            return Optional.of(around(set.symbolsOf(name).all()));
        }
        if (condition instanceof Condition.In in && in.word().equals(Piece.variable(name))) {
            return of(set.ranges().get(in.range()), budget);
        }
        if (!(condition instanceof Condition.Joined joined)) {
            return Optional.empty();
        }
        BoundedForm all = new BoundedForm(List.of());
        for (Condition part : joined.parts()) {
            Optional<BoundedForm> own = ofVariable(set, name, part, budget);
            if (own.isPresent() == joined.conjoined()) {
                return own;
            }
            all = own.map(all::covering).orElse(all);
        }
        return joined.conjoined() ? Optional.empty() : Optional.of(all);
    }

    /** A shortest form that has the units of both in their order, all starred. */
    private BoundedForm covering(BoundedForm other) {
        Limit.ENTRIES.check((factors.size() + 1L) * (other.factors.size() + 1));
        int[][] shared = new int[factors.size() + 1][other.factors.size() + 1];
        BiPredicate<Integer, Integer> alike = (i, j) -> factors.get(i).unit.equals(other.factors.get(j).unit);
        for (int i = factors.size() - 1; i >= 0; i--) {
            for (int j = other.factors.size() - 1; j >= 0; j--) {
                shared[i][j] =
                        alike.test(i, j) ? shared[i + 1][j + 1] + 1 : Math.max(shared[i + 1][j], shared[i][j + 1]);
            }
        }
        List<Factor> all = new ArrayList<>();
        for (int i = 0, j = 0; i < factors.size() || j < other.factors.size(); ) {
            boolean both = i < factors.size() && j < other.factors.size();
            if (both && alike.test(i, j)) {
                j++;
                all.add(new Factor(factors.get(i++).unit, true));
            } else {
                boolean mine = both ? shared[i + 1][j] >= shared[i][j + 1] : i < factors.size();
                all.add(new Factor(mine ? factors.get(i++).unit : other.factors.get(j++).unit, true));
            }
        }
        return new BoundedForm(all);
    }

    public int stars() {
        return (int) factors.stream().filter(Factor::starred).count();
    }

    public Alphabet alphabet() {
        return new Alphabet(
                factors.stream().flatMap(factor -> factor.unit.stream()).toList());
    }

    /** Its words, with the variables from 0 on for the stars. */
    public RunWord word() {
        List<RunWord.Run> runs = new ArrayList<>();
        int star = 0;
        for (Factor factor : factors) {
            runs.add(new RunWord.Run(factor.unit, factor.starred ? Linear.variable(star++) : Linear.of(1)));
        }
        return new RunWord(runs);
    }

    /** It counts the copies under each star, in the variables of {@link #word}. */
    CountingAutomaton counting() {
        CountingAutomaton automaton = new CountingAutomaton(alphabet());
        int state = 0;
        int star = 0;
        for (Factor factor : factors) {
            int next = automaton.addState();
            if (factor.starred) {
                automaton.addStep(state, Nfa.EPSILON, next, Linear.ZERO);
            }
            automaton.addPath(
                    factor.starred ? next : state,
                    factor.unit,
                    next,
                    factor.starred ? Linear.variable(star++) : Linear.ZERO);
            state = next;
        }
        automaton.addFinal(state);
        return automaton;
    }

    public Nfa automaton() {
        return counting().withoutWeights();
    }

    /** Such as {@code a* b (ab)*}. */
    public String text() {
        return word().text(variable -> "*").replace("^*", "*");
    }
}
