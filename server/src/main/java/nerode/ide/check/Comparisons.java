package nerode.ide.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nerode.ide.derived.MadeLanguage;
import nerode.ide.language.Language.Rank;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.language.ShortlexSearch;
import nerode.ide.language.TransducerLanguage;
import nerode.ide.writing.Spelling;
import nerode.notation.check.Check.Relation;
import nerode.theory.Alphabet;
import nerode.theory.Budget;
import nerode.theory.Limit;
import nerode.theory.closure.Products;
import nerode.theory.closure.WordSearches;
import nerode.theory.equality.Equality;
import nerode.theory.grammar.Cfg;
import nerode.theory.regular.Comparison;
import nerode.theory.regular.Difference.Side;
import nerode.theory.regular.Nfa;
import nerode.theory.regular.Word;
import nerode.theory.transducer.Moore;
import nerode.theory.transducer.OutputDifference;
import nerode.theory.transducer.Trace;

/** Decides {@code ==}, {@code !=}, {@code <=} and {@code disjoint}: exactly where the classes allow, else by search. */
record Comparisons(NamedLanguage left, NamedLanguage right, Budget budget) {
    Judgement judge(Relation relation) {
        if (relation == Relation.UNEQUAL) {
            return judge(Relation.EQUAL).negated();
        }
        if (left.language() instanceof TransducerLanguage one
                && right.language() instanceof TransducerLanguage other
                && relation == Relation.EQUAL) {
            return ofOutputs(one, other);
        }
        if (!MadeLanguage.restsOnASet(left.language()) && !MadeLanguage.restsOnASet(right.language())) {
            return byRank(relation);
        }
        SetComparisons sets = new SetComparisons(this);
        return areRegular() ? sets.explained(ofAutomata(relation)) : sets.judge(relation);
    }

    private boolean areRegular() {
        return left.language().rank() == Rank.REGULAR && right.language().rank() == Rank.REGULAR;
    }

    /** By the best method that the two ranks allow. */
    Judgement byRank(Relation relation) {
        if (areRegular()) {
            return ofAutomata(relation);
        }
        boolean contextFree = left.language().rank().isContextFree()
                && right.language().rank().isContextFree();
        return contextFree ? ofGrammars(relation) : bySearch(relation);
    }

    /** Against a regular language, disjointness and inclusion in it are decided; the rest is searched, and sometimes proved. */
    private Judgement ofGrammars(Relation relation) {
        boolean leftRegular = left.language().rank() == Rank.REGULAR;
        boolean rightRegular = right.language().rank() == Rank.REGULAR;
        Cfg free = (leftRegular ? right : left).language().grammar(budget);
        if ((relation == Relation.DISJOINT && leftRegular) || (relation != Relation.EQUAL && rightRegular)) {
            Nfa regular =
                    (leftRegular ? left : right).language().automaton(budget).nfa();
            Optional<Word> counterexample = relation == Relation.DISJOINT
                    ? Products.firstInBoth(free, regular, budget)
                    : Products.firstOnlyInGrammar(free, regular, budget);
            return exactly(relation, counterexample);
        }
        Cfg one = left.language().grammar(budget);
        Cfg other = right.language().grammar(budget);
        UnaryOperator<String> proved = reason -> holds(relation).reason() + ": " + reason;
        if (relation == Relation.DISJOINT) {
            return Judgement.of(
                    WordSearches.disjoint(one, other, budget), proved, word -> refuted(relation, word.symbols()));
        }
        return Judgement.of(
                relation == Relation.EQUAL
                        ? Equality.decide(one, other, budget)
                        : Equality.included(one, other, budget),
                proved,
                found -> onlyIn(found.generatedBy(), found.word().symbols()));
    }

    private Judgement ofAutomata(Relation relation) {
        Nfa one = left.language().automaton(budget).nfa();
        Nfa other = right.language().automaton(budget).nfa();
        return switch (relation) {
            case INCLUDED -> exactly(relation, Comparison.firstOnlyInLeft(one, other, budget));
            case DISJOINT -> exactly(relation, Comparison.firstInBoth(one, other, budget));
            case EQUAL, UNEQUAL ->
                Comparison.firstDifference(one, other, budget)
                        .map(found -> onlyIn(found.acceptedBy(), found.word().symbols()))
                        .orElseGet(() -> holds(relation));
        };
    }

    private Judgement exactly(Relation relation, Optional<Word> counterexample) {
        return counterexample.map(word -> refuted(relation, word.symbols())).orElseGet(() -> holds(relation));
    }

    Judgement holds(Relation relation) {
        return Judgement.holds(
                switch (relation) {
                    case INCLUDED -> "Every word of " + left.name() + " is in " + right.name();
                    case DISJOINT -> "No word is in both " + left.name() + " and " + right.name();
                    case EQUAL, UNEQUAL -> left.name() + " and " + right.name() + " have the same words";
                });
    }

    /** By a word that is in the left language. */
    Judgement refuted(Relation relation, List<String> word) {
        return relation == Relation.DISJOINT
                ? shown(word, " is in both " + left.name() + " and " + right.name())
                : onlyIn(Side.LEFT, word);
    }

    private Judgement onlyIn(Side side, List<String> word) {
        boolean inLeft = side == Side.LEFT;
        return shown(
                word, " is in " + (inLeft ? left : right).name() + " but not in " + (inLeft ? right : left).name());
    }

    private Judgement shown(List<String> word, String fact) {
        return Judgement.fails(spelling().cited(word) + fact).shownBy(word);
    }

    private Spelling spelling() {
        return left.language()
                .spelling()
                .over(left.language().alphabet().union(right.language().alphabet()));
    }

    /** The first word of the left that the right lacks, if it has at most this length. */
    Optional<Judgement> onlyInLeftUpTo(int length) {
        Alphabet symbols = left.language().alphabet();
        for (Deque<List<String>> words = new ArrayDeque<>(List.of(List.of())); !words.isEmpty(); ) {
            List<String> word = words.poll();
            if (left.language().answer(word, budget) == Answer.ACCEPT
                    && right.language().answer(word, budget) == Answer.REJECT) {
                return Optional.of(onlyIn(Side.LEFT, word));
            }
            for (String symbol : word.size() < length ? symbols.all() : List.<String>of()) {
                words.add(Stream.concat(word.stream(), Stream.of(symbol)).toList());
            }
            Limit.STATES.check(words.size());
        }
        return Optional.empty();
    }

    private Judgement bySearch(Relation relation) {
        // Noted as they are found: to ask again might start a run that never ends.
        Set<List<String>> onlyInRight = new HashSet<>();
        ShortlexSearch.Result result = ShortlexSearch.first(
                1,
                spelling().alphabet(),
                (word, steps) -> {
                    Answer inLeft = left.language().answerWithin(word, steps.share(0.5));
                    if (inLeft == Answer.REJECT && relation != Relation.EQUAL) {
                        return inLeft;
                    }
                    Answer inRight = right.language().answerWithin(word, steps);
                    if (inLeft == Answer.REJECT && inRight == Answer.ACCEPT) {
                        onlyInRight.add(word);
                    }
                    return switch (relation) {
                        case INCLUDED -> inLeft.and(inRight.negated());
                        case DISJOINT -> inLeft.and(inRight);
                        case EQUAL, UNEQUAL -> inLeft.differsFrom(inRight);
                    };
                },
                budget);
        return result.found().stream()
                .findFirst()
                .map(word -> onlyInRight.contains(word) ? onlyIn(Side.RIGHT, word) : refuted(relation, word))
                .orElseGet(() -> Judgement.undecided(result.howFar("counterexample")));
    }

    private Judgement ofOutputs(TransducerLanguage one, TransducerLanguage other) {
        boolean mixed = one.machine() instanceof Moore != other.machine() instanceof Moore;
        return OutputDifference.first(one.machine(), other.machine(), budget)
                .map(difference -> Judgement.fails(
                                "On " + spelling().cited(difference.input().symbols()) + ", " + left.name()
                                        + behaviour(one, difference.left()) + " but " + right.name()
                                        + behaviour(other, difference.right()))
                        .shownBy(difference.input().symbols()))
                .orElse(Judgement.holds(left.name() + " and " + right.name() + " give the same output on every input"
                        + (mixed ? ", but for the Moore machine's first" : "")));
    }

    private static String behaviour(TransducerLanguage machine, Trace trace) {
        return trace.stuckAt().isPresent()
                ? " gets stuck"
                : " gives "
                        + machine.outputSpelling()
                                .orElseThrow()
                                .cited(trace.output().symbols());
    }
}
