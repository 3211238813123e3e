package nerode.ide.diagnostic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.ide.check.Checks;
import nerode.ide.subject.GrammarFacts;
import nerode.ide.subject.Language;
import nerode.ide.subject.MachineFacts;
import nerode.ide.subject.Scope;
import nerode.ide.subject.Subject;
import nerode.notation.Block;
import nerode.notation.check.Check;
import nerode.notation.line.Problem;
import nerode.notation.line.Severity;
import nerode.theory.Budget;

/**
 * The list of analyses. Those on a block with an error find only what no further line could undo, so that an error
 * brings on no warnings that only follow from it.
 */
public final class Analyses {
    private record Found(List<Problem> problems) {}

    private record Analysis<F>(
            String activity, Function<Subject, Optional<F>> facts, BiFunction<F, Budget, List<Problem>> find) {
        List<Problem> run(Subject subject, Budget budget) {
            return remembered(
                    subject,
                    this,
                    List.of(),
                    () -> Guard.run(
                            activity,
                            subject.block().title(),
                            () -> facts.apply(subject)
                                    .map(known -> find.apply(known, budget))
                                    .orElse(List.of())));
        }
    }

    private static final String EMPTINESS = "Testing for emptiness";

    /** Each takes about linear time, and so has no budget. */
    private static final List<Analysis<?>> QUICK = List.of(
            new Analysis<>("Looking for the start state", Subject::machine, MissingStart::find),
            new Analysis<>("Looking for outputs", Subject::machine, MissingOutput::find),
            new Analysis<>("Looking for competing moves", Subject::machine, Nondeterminism::find),
            new Analysis<>("Looking for repeated moves", Subject::machine, Duplicates::ofMoves),
            new Analysis<>("Looking for glued symbols", Subject::machine, GluedLabels::find),
            new Analysis<>("Looking for missing moves", Analyses::soundMachine, Incomplete::find),
            new Analysis<>("Looking for unreachable states", Analyses::soundMachine, UselessStates::unreachable),
            new Analysis<>("Looking for dead states", Analyses::soundMachine, UselessStates::dead),
            new Analysis<>("Looking for equivalent states", Analyses::soundMachine, EquivalentStates::find),
            new Analysis<>(EMPTINESS, Analyses::soundMachine, EmptyLanguage::ofMachine),
            new Analysis<>("Looking for repeated alternatives", Subject::grammar, Duplicates::ofAlternatives),
            new Analysis<>("Looking for cycles", Subject::grammar, Loops::cycles),
            new Analysis<>("Looking for left recursion", Subject::grammar, Loops::leftRecursion),
            new Analysis<>("Looking for useless symbols", Analyses::soundGrammar, UselessSymbols::find),
            new Analysis<>(EMPTINESS, Analyses::soundGrammar, EmptyLanguage::ofGrammar));

    private static final Analysis<?> AMBIGUITY =
            new Analysis<>("Looking for ambiguity", Analyses::soundGrammar, Ambiguous::find);

    private Analyses() {}

    private static Optional<MachineFacts> soundMachine(Subject subject) {
        return subject.machine().filter(MachineFacts::isSound);
    }

    private static Optional<GrammarFacts> soundGrammar(Subject subject) {
        return subject.grammar().filter(facts -> subject.block().isWhole());
    }

    /** What reading and the quick analyses find, and what the searches have found so far. */
    public static List<Problem> known(Subject subject, Scope scope, Budget budget) {
        Block block = subject.block();
        List<Problem> problems = new ArrayList<>(block.problems());
        problems.addAll(DuplicateName.find(subject, scope));
        QUICK.forEach(analysis -> problems.addAll(analysis.run(subject, budget.untilCancelled())));
        problems.addAll(Lets.find(subject, scope));
        Stream.concat(
                        block.checks().stream()
                                .map(check -> subject.known(
                                        Found.class, check.span(), new Checks(check, subject, scope).premises())),
                        Stream.of(
                                subject.known(Found.class, AMBIGUITY, List.of()),
                                subject.known(Found.class, EMPTINESS, List.of(scope.languageOf(subject)))))
                .forEach(known -> known.ifPresent(found -> problems.addAll(found.problems)));
        problems.removeIf(problem ->
                problem.severity() != Severity.ERROR && block.allowed().contains(problem.code()));
        return problems;
    }

    private static List<Problem> remembered(
            Subject subject, Object key, List<?> premises, Supplier<List<Problem>> find) {
        return subject.memo(Found.class, key, premises, () -> new Found(find.get())).problems;
    }

    /** Runs the checks, and builds an expression's or a derived language's machine to see whether it is empty. */
    public static void runChecks(Subject subject, Scope scope, Budget budget) {
        Block block = subject.block();
        for (Check check : block.checks()) {
            Checks placed = new Checks(check, subject, scope);
            remembered(
                    subject,
                    check.span(),
                    placed.premises(),
                    () -> Guard.run("This check", check.span(), () -> placed.run(budget.renewed())));
        }
        if (block.kind().isOneLine()) {
            Optional<Language> language = scope.languageOf(subject);
            remembered(
                    subject,
                    EMPTINESS,
                    List.of(language),
                    () -> Guard.run(
                            "Building this language",
                            block.title(),
                            () -> language.map(known -> EmptyLanguage.ofOneLine(block, known, budget.renewed()))
                                    .orElse(List.of())));
        }
    }

    public static void searchForAmbiguity(Subject subject, Budget budget) {
        AMBIGUITY.run(subject, budget.renewed());
    }
}
