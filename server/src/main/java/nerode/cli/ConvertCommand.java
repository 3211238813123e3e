package nerode.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.cli.ConvertOptions.Target;
import nerode.ide.Actions;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.ide.Worksheet;
import nerode.ide.derived.MadeLanguage;
import nerode.ide.language.Language;
import nerode.ide.prose.Prose;
import nerode.ide.rewrite.Original;
import nerode.ide.rewrite.Reduction;
import nerode.ide.rewrite.Rewrite;
import nerode.text.Edit;
import nerode.text.Source;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Prints the file as the editor's conversions would leave it.")
final class ConvertCommand extends FileCommand {
    @Mixin
    private ConvertOptions wanted = new ConvertOptions();

    @Option(names = "--write", description = "Replaces the file instead of printing it.")
    private boolean write;

    @Option(names = "--steps", description = "Prints the working instead of the file.")
    private boolean steps;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "For --steps: markdown (the default), or latex for a document with diagrams.")
    private @Nullable String format;

    private final List<Prose> workings = new ArrayList<>();
    private int status;
    private boolean fitted;

    ConvertCommand(Console console) {
        super(console);
    }

    @Override
    int run(InputFile given) {
        List<Target> targets = wanted.targets();
        if (format != null && !(steps && format.matches("markdown|latex"))) {
            throw Failure.wrongCall("--format goes with --steps, and is markdown or latex.");
        }
        if (write) {
            given.requireReplaceable();
        }
        InputFile file = given.inOwnNotation();
        Document document = file.document();
        options.blocks(file).forEach(block -> noteIfPassedOver(file, block, targets.get(0)));
        Source result = convert(document, targets.get(0));
        for (Target target : targets.subList(1, targets.size())) {
            document = document.edited(result);
            result = convert(document, target);
        }
        String text = result.text();
        if (!workings.isEmpty()) {
            console.out().print(Prose.latex(workings));
        }
        if (!write && !steps) {
            console.out().print(text);
        } else if (write && !text.equals(file.document().source().text())) {
            file.replace(text);
        }
        return fitted ? status : Failure.NOT_DONE;
    }

    private void noteIfPassedOver(InputFile file, Section block, Target first) {
        Optional<Language> language = file.document().languageOf(block);
        if (language.isEmpty()
                && first.rewrite()
                        .flatMap(rewrite -> rewrite.languageDespiteErrors(block.cached()))
                        .isEmpty()) {
            console.note("passed over " + block.name() + ": " + file.firstError(block));
        } else if (language.orElse(null) instanceof MadeLanguage derived) {
            derived.obstacle().ifPresent(reason -> console.note("passed over " + block.name() + ": " + reason));
        }
    }

    private Source convert(Document document, Target target) {
        List<Edit> edits = new ArrayList<>();
        boolean fittedBefore = fitted;
        fitted = false;
        for (Section block : document.blocks().stream().filter(options::picks).toList()) {
            try {
                target.rewrite().ifPresent(rewrite -> edits.addAll(rewritten(document, block, rewrite)));
                target.reduction().ifPresent(reduction -> edits.addAll(reduced(document, block, reduction)));
            } catch (RuntimeException | OutOfMemoryError fault) {
                leave(block, target.name() + " " + Console.describe(fault));
            }
        }
        if (!fitted) {
            console.note(target.name() + " fits no block here.");
        }
        fitted |= fittedBefore;
        return document.source().with(edits);
    }

    private List<Edit> rewritten(Document document, Section block, Rewrite rewrite) {
        Optional<Original> original =
                Original.of(block.cached(), document.scope(), rewrite).filter(rewrite::fits);
        if (original.isEmpty() || isRefused(block, rewrite.obstacle(original.get(), options.budget()))) {
            return List.of();
        }
        if (steps) {
            show(Worksheet.of(block, rewrite, original.get()));
        } else {
            rewrite.remarks(original.get(), options.budget().untilCancelled())
                    .forEach(remark -> console.note(block.name() + ": " + remark));
        }
        return Actions.conversion(document, block, rewrite, options.budget())
                .map(action -> action.edits(options.budget()))
                .orElse(List.of());
    }

    private List<Edit> reduced(Document document, Section block, Reduction reduction) {
        Optional<Original> original = document.languageOf(block)
                .map(language -> new Original(block.block(), language))
                .filter(reduction::fits);
        if (original.isEmpty() || isRefused(block, reduction.obstacle(original.get()))) {
            return List.of();
        }
        if (steps) {
            show(Worksheet.of(document, block, reduction, original.get()));
        }
        return reduction.edits(original.get(), document.scope(), options.budget()).stream()
                .map(edit -> edit.shifted(block.offset()))
                .toList();
    }

    /** For a block that the target fits. */
    private boolean isRefused(Section block, Optional<String> obstacle) {
        fitted = true;
        obstacle.ifPresent(reason -> leave(block, reason + "."));
        return obstacle.isPresent();
    }

    private void leave(Section block, String reason) {
        console.note(block.name() + " is left as it was: " + reason);
        status = Failure.NOT_DONE;
        fitted = true;
    }

    /** LaTeX waits until all are there, since they make one document. */
    private void show(Worksheet sheet) {
        Prose working = sheet.write(options.budget());
        if ("latex".equals(format)) {
            workings.add(working);
        } else {
            console.say(working.withoutDiagrams().markdown() + "\n");
        }
    }
}
