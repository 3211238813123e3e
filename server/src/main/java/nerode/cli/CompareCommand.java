package nerode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import nerode.ide.Grade;
import nerode.ide.Grade.Verdict;
import nerode.ide.Grader;
import nerode.ide.Section;
import nerode.ide.language.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Marks files against a reference. Exits with 1 unless all are equal to it.")
final class CompareCommand implements Callable<Integer> {
    /** Reading takes no budget, so its time is bounded by size. */
    private static final int MOST_MEGABYTES = 4;
    /** A file's searches are a few, each with the budget; work that takes none is stopped after this many. */
    private static final int BUDGETS_A_FILE = 5;

    @Parameters(index = "0", paramLabel = "REFERENCE", description = "The file with the right answer.")
    private Path referencePath = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PATH",
            description = "Submissions, and folders to search for them.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json|csv", description = "How to print the marks (default: text).")
    private GradeSheet.Format format = GradeSheet.Format.TEXT;

    @Mixin
    private Options options = new Options();

    private final Console console;
    private int status;

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Grader grader = grader(InputFile.read(referencePath, options.start(), console));
        List<Path> files = paths.stream().flatMap(this::submissionsIn).toList();
        GradeSheet sheet = new GradeSheet(format, console);
        for (int i = 0; i < files.size(); i++) {
            console.showProgress("Marking " + (i + 1) + " of " + files.size());
            List<String> warnings = new ArrayList<>();
            Grade grade = grade(grader, files.get(i), warnings);
            console.clearProgress();
            sheet.add(files.get(i), grade, warnings);
            if (grade.verdict() != Verdict.EQUAL) {
                status = Math.max(status, Files.exists(files.get(i)) ? Failure.NOT_DONE : Failure.WRONG_CALL);
            }
        }
        sheet.finish();
        return status;
    }

    private Grader grader(InputFile file) {
        Section block = options.oneBlock(file);
        Optional<Language> language = file.document().languageOf(block);
        if (language.isEmpty()
                || Grader.firstError(file.document(), block, options.budget()).isPresent()) {
            throw Failure.notDone("cannot compare with " + block.name() + ": " + file.firstError(block));
        }
        if (block.block().kind().hasTape()
                && block.block().definition().orElseThrow().declaredAlphabet().isEmpty()) {
            console.note(block.name() + " declares no alphabet, so all of its tape symbols count as input: "
                    + String.join(" ", language.get().alphabet().all()) + ".");
        }
        return new Grader(file.document(), block, language.get());
    }

    /** Whatever else a folder holds is named, so that nobody's work goes unmarked in silence. */
    private Stream<Path> submissionsIn(Path path) {
        if (!Files.isDirectory(path)) {
            return Stream.of(path);
        }
        List<Path> found = new ArrayList<>();
        for (Path file : Folders.everyFileIn(path, failure -> status = Math.max(status, console.report(failure)))) {
            if (!Folders.isReadable(file) && !(Folders.isForeign(file) && Folders.isForeign(referencePath))) {
                console.note("passed over " + file + ": its ending is not " + Folders.READABLE_ENDINGS + ".");
            } else if (!isReference(file)) {
                found.add(file);
            }
        }
        if (found.isEmpty()) {
            console.note(path + " has no submission.");
            status = Math.max(status, Failure.NOT_DONE);
        }
        return found.stream();
    }

    private boolean isReference(Path file) {
        try {
            return Files.isSameFile(file, referencePath);
        } catch (IOException fault) {
            return false;
        }
    }

    private Grade grade(Grader grader, Path path, List<String> warnings) {
        try {
            if (path.toFile().length() > MOST_MEGABYTES * 1_000_000L) {
                return Grade.of(Verdict.INVALID, "it is larger than the limit of " + MOST_MEGABYTES + " MB");
            }
            InputFile file = InputFile.load(
                    path, Optional.of(grader.alphabet()), options.start().filter(any -> Folders.isForeign(path)));
            warnings.addAll(file.warnings());
            return grader.grade(file.document(), options.budgetEndingAfter(BUDGETS_A_FILE));
        } catch (Failure failure) {
            return Grade.of(Verdict.INVALID, Console.describe(failure));
        } catch (CancellationException late) {
            return Grade.of(Verdict.UNDECIDED, "the work stopped at the limit of time for one file");
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
            return Grade.of(Verdict.UNDECIDED, "the work " + Console.describe(fault));
        }
    }
}
