package nerode.ide.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nerode.ide.Diagnostic;
import nerode.ide.Diagnostics;
import nerode.ide.Document;
import nerode.ide.cache.Memo;
import nerode.ide.language.Language;
import nerode.ide.language.Outcome.Answer;
import nerode.ide.language.Trial;
import nerode.ide.picture.Figure.Scene;
import nerode.ide.prose.Detail;
import nerode.notation.Block;
import nerode.notation.check.WrittenWord;
import nerode.notation.line.Speller;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** Answers the preview. The figure and the latest run are kept with the block, so a step does not search again. */
public final class Pictures {
    private static final Memo.Key<Span, Figure> FIGURE = Memo.Key.lasting();
    private static final Memo.Key<Span, Followed> FOLLOWED = Memo.Key.lasting();

    private record Followed(
            String word,
            List<String> symbols,
            Answer answer,
            String verdict,
            Optional<Scene> scene,
            List<String> notes) {}

    private final Target target;
    private final Question question;
    private final Canvas canvas;
    private final Budget budget;

    private Pictures(Target target, Question question, Canvas canvas, Budget budget) {
        this.target = target;
        this.question = question;
        this.canvas = canvas;
        this.budget = budget;
    }

    /**
     * Empty in a file with no block.
     *
     * @param shown a problem as the user wants to be told of it, if at all
     */
    public static Optional<Picture> of(
            Document document, Question question, Function<Diagnostic, Optional<Problem>> shown, Budget budget) {
        return Target.at(document, question.offset()).map(target -> {
            List<Problem> problems = Diagnostics.known(document, target.section(), budget)
                    .flatMap(diagnostic -> shown.apply(diagnostic).stream())
                    .toList();
            Canvas canvas = new Canvas(target.section(), question.offset(), problems);
            return new Pictures(target, question, canvas, budget).picture();
        });
    }

    private Picture picture() {
        Optional<Picture.Run> run = Optional.empty();
        try {
            Figure figure = target.section()
                    .cached()
                    .memo()
                    .get(
                            FIGURE,
                            target.section().block().title(),
                            List.of(target.name(), target.language()),
                            () -> Figures.of(target, budget));
            Optional<Followed> followed = target.language().flatMap(language -> follow(figure, language));
            Optional<Picture.Step> step = followed.flatMap(Followed::scene).map(this::draw);
            if (step.isEmpty()) {
                figure.draw(canvas, budget);
            }
            followed.ifPresent(each -> each.notes.forEach(canvas::note));
            run = followed.map(
                    each -> new Picture.Run(each.word, each.symbols, each.answer, each.verdict, step, passes(each)));
            target.failure()
                    .filter(failure -> followed.map(Followed::symbols).equals(failure.witness())
                            && target.wanted().isEmpty())
                    .ifPresent(failure -> canvas.note(failure.message()));
        } catch (LimitReached stop) {
            canvas.note("The drawing stopped at " + stop.limit() + ".");
        }
        if (target.language().isEmpty()
                && (question.typed().isPresent() || question.symbols().isPresent())) {
            canvas.note("No word can be run until the errors are mended.");
        }
        return canvas.picture(target.name(), error(), run);
    }

    /** Whether the run is as the check under the cursor wants it, if it is one of that check's words. */
    private Optional<Boolean> passes(Followed run) {
        boolean isOwn = question.typed().isEmpty()
                && question.symbols().isEmpty()
                && target.word().isPresent();
        if (!isOwn) {
            return target.failure()
                    .filter(failure -> failure.witness().equals(Optional.of(run.symbols)))
                    .map(failure -> false);
        }
        return target.wanted()
                .filter(wanted -> run.answer != Answer.UNKNOWN)
                .map(wanted -> wanted == (run.answer == Answer.ACCEPT));
    }

    /** A line that cannot be read, even if its diagnostic is switched off; or an error that leaves nothing to draw. */
    private Optional<String> error() {
        Block block = target.section().block();
        Stream<Problem> unread =
                block.problems().stream().filter(problem -> problem.code() == Code.SYNTAX && !block.isWhole());
        boolean drawable = target.language().isPresent()
                || (target.isBlock() && target.section().cached().machine().isPresent());
        Stream<Problem> others =
                canvas.problems().stream().filter(problem -> !drawable && problem.severity() == Severity.ERROR);
        return Stream.concat(unread, others).map(Problem::message).findFirst();
    }

    private Picture.Step draw(Scene scene) {
        long wanted = question.step().orElse(scene.opensFinished() ? scene.lastStep() : 0);
        // The run has been made once within the budget, and going over it again takes no longer.
        return scene.draw(Math.max(0, Math.min(wanted, scene.lastStep())), canvas, budget.untilCancelled());
    }

    private Optional<Followed> follow(Figure figure, Language language) {
        Optional<WrittenWord> written = question.typed()
                .map(text -> WrittenWord.typed(text, target.section().block().empties()))
                .or(target::word);
        if (question.symbols().isEmpty() && written.isPresent()) {
            List<?> key = List.of(written.get().text(), written.get().quoted());
            return Optional.of(follow(figure, key, within -> Trial.of(language, written.get(), within)));
        }
        return question.symbols()
                .or(() -> target.failure().flatMap(Problem::witness))
                .or(canvas::ambiguousWordAtCursor)
                .or(() -> figure.sample(longestChecked(language), budget))
                .map(symbols -> follow(figure, symbols, within -> Trial.of(language, symbols, within)));
    }

    private Optional<List<String>> longestChecked(Language language) {
        Speller speller = new Speller(language.alphabet().all());
        return target.acceptedWords().stream()
                .map(word -> word.split(speller))
                .filter(WrittenWord.Symbols.class::isInstance)
                .map(split -> ((WrittenWord.Symbols) split).symbols())
                .max(Comparator.comparingInt(List::size));
    }

    private Followed follow(Figure figure, List<?> word, Function<Budget, Trial> attempt) {
        return target.section()
                .cached()
                .memo()
                .get(FOLLOWED, target.section().block().title(), List.of(figure, word), () -> {
                    Trial trial = attempt.apply(budget);
                    String spelled = trial.language().spelling().word(trial.symbols(), Detail.WHOLE);
                    Answer answer = trial.outcome().answer();
                    try {
                        Optional<Scene> scene =
                                trial.hasRun() ? figure.follow(trial, budget.renewed()) : Optional.empty();
                        return new Followed(spelled, trial.symbols(), answer, verdict(trial, scene), scene, List.of());
                    } catch (LimitReached stop) {
                        List<String> notes = List.of("The steps are not shown: they stopped at " + stop.limit() + ".");
                        return new Followed(
                                spelled,
                                trial.symbols(),
                                answer,
                                verdict(trial, Optional.empty()),
                                Optional.empty(),
                                notes);
                    }
                });
    }

    private static String verdict(Trial trial, Optional<Scene> scene) {
        String word = trial.language().spelling().cited(trial.symbols());
        if (scene.orElse(null) instanceof TreeScene && trial.outcome().answer() == Answer.ACCEPT) {
            // Its reason would be a derivation, and perhaps not one of those that are drawn.
            return word + " is accepted.";
        }
        return trial.outcome().answer() == Answer.OUTPUT
                ? "On " + word + " " + trial.outcome().reason().get() + "."
                : word + " " + trial.verdict() + ".";
    }
}
