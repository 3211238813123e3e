package nerode.ide.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.ide.language.Language;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.language.Trial;
import nerode.ide.writing.Spelling;
import nerode.notation.check.Check;
import nerode.notation.check.WrittenWord;
import nerode.notation.line.Characters;
import nerode.notation.line.Quoting;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Edit;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.Verdict;

/** Runs {@code accepts}, {@code rejects} and {@code maps}. Each word that fails has its own problem. */
record WordChecks(Language language, Budget budget) {
    List<Problem> run(Check.Membership check) {
        List<Problem> problems = new ArrayList<>();
        for (WrittenWord word : Trial.wordsOf(check, language)) {
            mayBeAList(word).ifPresent(problems::add);
            Trial trial = attempt(word, problems);
            if (trial.outcome().answer() != (check.wanted() ? Answer.ACCEPT : Answer.REJECT)) {
                problems.add(failure(word, trial, trial.verdict()));
            }
        }
        return problems;
    }

    List<Problem> run(Check.Maps check) {
        List<Problem> problems = new ArrayList<>();
        Spelling outputs = language.outputSpelling().orElseThrow();
        for (Check.Pair pair : check.pairs()) {
            Trial trial = attempt(pair.input(), problems);
            Optional<List<String>> output = trial.outcome().output();
            if (output.isEmpty()) {
                problems.add(failure(pair.input(), trial, trial.verdict()));
            } else if (!pair.output().spells(output.get(), outputs.alphabet().all())) {
                String wanted = pair.output().spells(List.of(), List.of())
                        ? outputs.epsilon()
                        : '"' + English.clipped(pair.output().text()) + '"';
                problems.add(failure(pair.input(), trial, "gives " + outputs.cited(output.get()) + ", not " + wanted));
            } else if (trial.outcome().tapeRun().isPresent()) {
                Verdict<int[]> alone = trial.outcome().tapeRun().get().hasOneOutput(budget.renewed());
                if (alone instanceof Verdict.Refuted<int[]> other) {
                    problems.add(failure(
                            pair.input(),
                            trial,
                            "gives " + outputs.cited(other.witness()) + " too, on another branch"));
                } else if (alone instanceof Verdict.Unknown<int[]> open) {
                    problems.add(Problem.of(
                            Code.CHECK_UNDECIDED,
                            pair.input().span(),
                            "One branch gives this output, but another may not: " + open.tried() + "."));
                }
            }
        }
        return problems;
    }

    /** Where every symbol is one character, a word needs no spaces, so those of {@code 11 110 1} may part words. */
    private Optional<Problem> mayBeAList(WrittenWord word) {
        List<String> parts = Characters.splitAtSpaces(word.text());
        if (word.quoted()
                || parts.size() < 2
                || parts.stream().allMatch(Characters::isSingle)
                || !language.alphabet().all().stream().allMatch(Characters::isSingle)) {
            return Optional.empty();
        }
        String joined = String.join("", parts);
        return Optional.of(Problem.doubt(
                        List.of(word.span()),
                        word.text(),
                        "This is read as the one word " + English.clipped(joined)
                                + ". Several words need commas between them.")
                .fixedBy(
                        Fix.of(
                                "Add commas, for " + parts.size() + " words",
                                new Edit(word.span(), String.join(", ", parts))),
                        Fix.of("Quote it, as one word", new Edit(word.span(), Quoting.quoted(word.text())))));
    }

    private Trial attempt(WrittenWord word, List<Problem> problems) {
        if (word.isDoubtfullyEmpty(language.alphabet().all())) {
            String quoted = Quoting.quoted(word.text());
            problems.add(Problem.of(
                            Code.UNCLEAR_NOTATION,
                            word.span(),
                            word.text() + " is read as the empty word, though the alphabet spells it too.")
                    .about(word.text())
                    .fixedBy(
                            Fix.of("Write ε, for the empty word", new Edit(word.span(), "ε")),
                            Fix.of("Write " + quoted + ", for the word so spelt", new Edit(word.span(), quoted))));
        }
        return Trial.of(language, word, budget);
    }

    private Problem failure(WrittenWord word, Trial trial, String predicate) {
        Code code = trial.outcome().answer() == Answer.UNKNOWN ? Code.CHECK_UNDECIDED : Code.CHECK_FAILED;
        String cited =
                trial.splits() ? language.spelling().cited(trial.symbols()) : '"' + English.clipped(word.text()) + '"';
        return Problem.of(code, word.span(), cited + " " + predicate + ".").shownBy(trial.symbols());
    }
}
