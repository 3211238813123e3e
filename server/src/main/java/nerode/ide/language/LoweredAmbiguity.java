package nerode.ide.language;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import nerode.notation.extended.Origin;
import nerode.notation.extended.RuleNote;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.Ambiguity;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.grammar.Cfg;
import nerode.theory.grammar.Facts;

/** Ambiguity in the rules of ANTLR, EBNF or ABNF, where no witness may rest on something that was passed over. */
final class LoweredAmbiguity {
    private static final int MOST_CAUSES = 25;
    private static final double SHARE_OF_EXACT_RULES = 0.7;

    private LoweredAmbiguity() {}

    static AmbiguityReport decide(Facts facts, Origin origin, Budget budget) {
        IntPredicate isPassedOver =
                rule -> origin.notes().get(rule).trust() == RuleNote.Trust.PASSED_OVER && facts.isUsefulRule(rule);
        if (IntStream.range(0, origin.notes().size()).noneMatch(isPassedOver)) {
            return ofPossibleInputs(Ambiguity.decide(facts, MOST_CAUSES, budget), facts.grammar(), origin);
        }
        AmbiguityReport exact = Ambiguity.decide(
                new Facts(facts.grammar().disabling(isPassedOver)), MOST_CAUSES, budget.share(SHARE_OF_EXACT_RULES));
        if (!(exact.verdict() instanceof Verdict.Proved)) {
            return ofPossibleInputs(exact, facts.grammar(), origin);
        }
        AmbiguityReport whole = Ambiguity.prove(facts, budget);
        if (whole.verdict() instanceof Verdict.Proved<AmbiguityWitness> proved) {
            return withVerdict(
                    new Verdict.Proved<>(proved.reason() + ", if prose is taken as a token of its own"), List.of());
        }
        return withVerdict(
                new Verdict.Unknown<>("no word has two trees unless it rests on what was passed over"), List.of());
    }

    /** No input goes on after its end. */
    private static AmbiguityReport ofPossibleInputs(AmbiguityReport report, Cfg cfg, Origin origin) {
        if (report.verdict() instanceof Verdict.Proved) {
            return withVerdict(new Verdict.Proved<>("no word has two trees"), List.of());
        }
        if (report.verdict() instanceof Verdict.Unknown) {
            String reach = report.noWitnessUpTo().stream()
                    .mapToObj(length -> "no word of length " + length + " or less has two trees, and ")
                    .findFirst()
                    .orElse("");
            return withVerdict(
                    new Verdict.Unknown<>(reach + "the search found neither an example nor a proof"), List.of());
        }
        Predicate<String> isEnd =
                name -> origin.lexicon().end().filter(name::equals).isPresent();
        List<AmbiguityWitness> possible = report.witnesses().stream()
                .filter(witness -> cfg.terminals().names(witness.word()).stream()
                        .dropWhile(isEnd.negate())
                        .allMatch(isEnd))
                .toList();
        return withVerdict(
                possible.isEmpty()
                        ? new Verdict.Unknown<>("the words with two trees that were found go on after EOF")
                        : new Verdict.Refuted<>(possible.get(0)),
                possible);
    }

    /** LR conflicts depend on how repetition is written out, so none is named. */
    private static AmbiguityReport withVerdict(Verdict<AmbiguityWitness> verdict, List<AmbiguityWitness> witnesses) {
        return new AmbiguityReport(verdict, Optional.empty(), OptionalInt.empty(), witnesses);
    }
}
