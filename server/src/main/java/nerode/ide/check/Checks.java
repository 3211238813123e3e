package nerode.ide.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.ide.subject.Language;
import nerode.ide.subject.Outcome.Answer;
import nerode.ide.subject.Scope;
import nerode.ide.subject.Subject;
import nerode.ide.subject.Trial;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.line.Code;
import nerode.notation.line.Fix;
import nerode.notation.line.Mention;
import nerode.notation.line.Problem;
import nerode.notation.line.Quoting;
import nerode.notation.line.Typos;
import nerode.text.Edit;
import nerode.theory.Budget;

/** Runs a check. One that passes has no problems. */
public final class Checks {
    private Checks() {}

    /** What the answer depends on besides the check's own block. */
    public static List<?> premises(Check check, Scope scope) {
        return check.subject().stream()
                .map(name ->
                        scope.named(name.name()).map(Object.class::cast).orElseGet(() -> List.copyOf(scope.names())))
                .toList();
    }

    /** The block that the check is about, if there is one. */
    public static Optional<Subject> subjectOf(Check check, Subject home, Scope scope) {
        return check.subject().isPresent() ? scope.named(check.subject().get().name()) : Optional.of(home);
    }

    public static List<Problem> run(Check check, Subject home, Scope scope, Budget budget) {
        if (check.subject().isEmpty() && home.block().isPreamble()) {
            return List.of(Problem.of(
                    Code.SYNTAX, check.span(), "Expected a block's name after check, since this line is in no block."));
        }
        Optional<Subject> subject = subjectOf(check, home, scope);
        if (subject.isEmpty()) {
            return List.of(unknownBlock(check.subject().orElseThrow(), scope));
        }
        Optional<Language> language = subject.get().language();
        if (language.isEmpty()) {
            String message = "This check waits until the errors in "
                    + subject.get().block().name() + " are mended.";
            return subject.get().equals(home)
                    ? List.of()
                    : List.of(Problem.of(Code.CHECK_UNDECIDED, check.span(), message));
        }
        return membership((Check.Membership) check, language.get(), budget);
    }

    private static Problem unknownBlock(Mention name, Scope scope) {
        Optional<String> meant = new Typos(scope.names()).nearest(name.name()).map(Quoting::name);
        String message = "No block in this file is called " + name.name() + "."
                + meant.map(other -> " Did you mean " + other + "?").orElse("");
        return Problem.of(Code.UNDEFINED_SYMBOL, name.span(), message)
                .about(name.name())
                .fixedBy(meant.map(other -> Fix.replace(name.span(), other)).stream()
                        .toList());
    }

    private static List<Problem> membership(Check.Membership check, Language language, Budget budget) {
        List<Problem> problems = new ArrayList<>();
        for (WrittenWord word : check.words()) {
            if (word.isDoubtfullyEmpty(language.alphabet().all())) {
                problems.add(doubtfullyEmpty(word));
            }
            Trial trial = Trial.of(language, word, budget);
            Answer answer = trial.outcome().answer();
            if (answer != (check.wanted() ? Answer.ACCEPT : Answer.REJECT)) {
                Code code = answer == Answer.UNKNOWN ? Code.CHECK_UNDECIDED : Code.CHECK_FAILED;
                String cited = trial.splits() ? language.spelling().cited(trial.symbols()) : '"' + word.text() + '"';
                problems.add(Problem.of(code, word.span(), cited + " " + trial.verdict() + ".")
                        .shownBy(trial.symbols()));
            }
        }
        return problems;
    }

    private static Problem doubtfullyEmpty(WrittenWord word) {
        String quoted = Quoting.quoted(word.text());
        return Problem.of(
                        Code.UNCLEAR_NOTATION,
                        word.span(),
                        word.text() + " is read as the empty word, though the alphabet spells it too.")
                .about(word.text())
                .fixedBy(
                        Fix.of("Write ε, for the empty word", new Edit(word.span(), "ε")),
                        Fix.of("Write " + quoted + ", for the word so spelt", new Edit(word.span(), quoted)));
    }
}
