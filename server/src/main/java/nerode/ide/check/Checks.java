package nerode.ide.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.cache.MachineFacts;
import nerode.ide.cache.Memo;
import nerode.ide.check.Judgement.Truth;
import nerode.ide.derived.Scope;
import nerode.ide.language.Language;
import nerode.ide.language.TransducerLanguage;
import nerode.notation.check.Check;
import nerode.notation.check.Check.Relation;
import nerode.notation.expression.Operand;
import nerode.notation.line.Mention;
import nerode.notation.machine.Machine;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Problem.Related;
import nerode.text.English;
import nerode.text.Span;
import nerode.theory.Budget;

/**
 * One check in its place. A check that passes has no problems.
 *
 * @param home the block in which it is written
 */
public record Checks(Check check, CachedBlock home, Scope scope) {
    private static final Memo.Key<Span, Judgement> JUDGEMENT = Memo.Key.ofSearch();

    /** What the answer depends on besides the check's own text. */
    public List<?> premises() {
        return List.of(Operands.premises(check.operands(), scope), scope.languageOf(home));
    }

    /** Its subject, and the other side of a comparison; empty if an error leaves one of them open. */
    public Optional<List<NamedLanguage>> sides() {
        List<Optional<NamedLanguage>> sides = new ArrayList<>();
        if (check.subject().isEmpty()) {
            sides.add(scope.languageOf(home)
                    .map(language -> new NamedLanguage(home.block().name(), language)));
        }
        check.operands()
                .forEach(operand -> sides.add(scope.languageOf(operand, home)
                        .map(language -> new NamedLanguage(home.label(operand), language))));
        return sides.contains(Optional.<NamedLanguage>empty())
                ? Optional.empty()
                : Optional.of(sides.stream().map(Optional::orElseThrow).toList());
    }

    public List<Problem> run(Budget budget) {
        if (check.subject().isEmpty() && home.block().isPreamble()) {
            return List.of(Problem.of(
                    Code.SYNTAX, check.span(), "Expected a block's name after check, since this line is in no block."));
        }
        List<Problem> faults = check.operands()
                .flatMap(operand -> Operands.problems(operand, home, scope).stream())
                .toList();
        Optional<List<NamedLanguage>> sides = sides();
        if (!faults.isEmpty() || sides.isEmpty()) {
            return faults.isEmpty() ? waiting() : faults;
        }
        Optional<String> misuse = misuse(sides.get());
        if (misuse.isPresent()) {
            return List.of(Problem.of(Code.CHECK_FAILED, check.span(), misuse.get()));
        }
        WordChecks words = new WordChecks(sides.get().get(0).language(), budget);
        if (check instanceof Check.Membership membership) {
            return words.run(membership);
        }
        return check instanceof Check.Maps maps
                ? words.run(maps)
                : problems(judgement(budget).orElseThrow());
    }

    /** In a block that shows its own error, a check that waits for it says nothing. */
    private List<Problem> waiting() {
        List<String> broken = check.operands()
                .flatMap(Operand::names)
                .map(Mention::name)
                .filter(name -> scope.named(name)
                        .filter(other ->
                                !other.equals(home) && scope.languageOf(other).isEmpty())
                        .isPresent())
                .distinct()
                .toList();
        String message = "This check waits until the errors in " + English.all(broken) + " are mended.";
        return broken.isEmpty() ? List.of() : List.of(Problem.of(Code.CHECK_UNDECIDED, check.span(), message));
    }

    private Optional<String> misuse(List<NamedLanguage> sides) {
        NamedLanguage first = sides.get(0);
        List<NamedLanguage> transducers = sides.stream()
                .filter(side -> side.language() instanceof TransducerLanguage)
                .toList();
        if (check instanceof Check.Maps) {
            return first.language().outputSpelling().isPresent()
                    ? Optional.empty()
                    : Optional.of(first.name() + " gives no output. Write check accepts or check rejects.");
        }
        boolean comparable = check instanceof Check.Comparison comparison
                && transducers.size() == 2
                && (comparison.relation() == Relation.EQUAL || comparison.relation() == Relation.UNEQUAL);
        if (transducers.isEmpty() || comparable || check instanceof Check.Claim || check instanceof Check.Isomorphic) {
            return Optional.empty();
        }
        return Optional.of(
                transducers.get(0).name()
                        + " gives output and accepts nothing. Write check maps, or compare it with another such machine by == or !=.");
    }

    /** For a comparison or a property that can be put at all. */
    public Optional<Judgement> judgement(Budget budget) {
        return sides().filter(sides -> misuse(sides).isEmpty()).flatMap(sides -> {
            if (check instanceof Check.Claim claim) {
                return Optional.of(remembered(() -> Claims.judge(claim, sides.get(0), budget)));
            }
            if (check instanceof Check.Pumping pumping) {
                return Optional.of(remembered(
                        () -> Judgement.within(() -> new ClassClaims(sides.get(0), budget).cannotPump(pumping))));
            }
            if (check instanceof Check.Isomorphic) {
                return Optional.of(
                        remembered(() -> Judgement.within(() -> Isomorphism.judge(sides, machines(), budget))));
            }
            if (check instanceof Check.Comparison comparison) {
                Comparisons comparisons = new Comparisons(sides.get(0), sides.get(1), budget);
                return Optional.of(remembered(() -> Judgement.within(() -> comparisons.judge(comparison.relation()))));
            }
            return Optional.empty();
        });
    }

    /** For each side, the machine if it is written as one. */
    private List<Optional<Machine>> machines() {
        return Stream.concat(
                        check.subject().isEmpty() ? Stream.of(Optional.of(home)) : Stream.empty(),
                        check.operands()
                                .map(side -> side instanceof Operand.Named named
                                        ? scope.named(named.name().name())
                                        : Optional.<CachedBlock>empty()))
                .map(block -> block.flatMap(CachedBlock::machine).map(MachineFacts::machine))
                .toList();
    }

    private Judgement remembered(Supplier<Judgement> decision) {
        return home.memo().get(JUDGEMENT, check.span(), premises(), decision);
    }

    private List<Problem> problems(Judgement judgement) {
        if (judgement.truth() == Truth.HOLDS) {
            return List.of();
        }
        if (judgement.truth() == Truth.UNDECIDED) {
            Problem undecided = Problem.of(
                    Code.CHECK_UNDECIDED, check.span(), "This check is undecided: " + judgement.reason() + ".");
            return judgement
                    .limit()
                    .map(limit -> List.of(
                            undecided, Problem.of(Code.LIMIT, check.span(), "A construction outgrew " + limit + ".")))
                    .orElse(List.of(undecided));
        }
        List<Related> places = rulePlaces(judgement);
        Problem failed = Problem.of(
                Code.CHECK_FAILED,
                places.isEmpty() ? check.span() : places.get(0).span(),
                judgement.reason() + ".");
        if (!places.isEmpty()) {
            failed = failed.relatedTo(Stream.concat(places.stream(), Stream.of(new Related(check.span(), "The check")))
                    .toList());
        }
        return List.of(judgement.witness().map(failed::shownBy).orElse(failed));
    }

    /** A problem can point only into its own block. */
    private List<Related> rulePlaces(Judgement judgement) {
        Language cached = sides().orElseThrow().get(0).language();
        return home.grammar().filter(facts -> scope.languageOf(home).equals(Optional.of(cached))).stream()
                .flatMap(facts -> judgement.places().entrySet().stream()
                        .map(place ->
                                new Related(facts.alternative(place.getKey()).span(), place.getValue())))
                .toList();
    }
}
