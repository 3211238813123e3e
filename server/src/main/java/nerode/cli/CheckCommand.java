package nerode.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import nerode.exchange.Json;
import nerode.exchange.Refusal;
import nerode.exchange.jflap.Imported;
import nerode.ide.Diagnostics;
import nerode.ide.ProofSheets;
import nerode.ide.Section;
import nerode.problem.Code;
import nerode.problem.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Prints the editor's diagnostics. Exits with 1 if there is an error.")
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Files, and folders to search for .automaton, .grammar, .jff and .jflap files.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "text|json|sarif", description = "How to print them (default: text).")
    private Format format = Format.TEXT;

    @Option(names = "--strict", description = "Exit with 1 on a warning too.")
    private boolean strict;

    @Option(names = "--all-formats", description = "In folders, take yacc, ANTLR, EBNF and ABNF files too.")
    private boolean allFormats;

    @Option(
            names = "--steps",
            description = "Print the proofs of the checks on regular, context-free and cannot pump, as Markdown.")
    private boolean steps;

    @Mixin
    private Options options = new Options();

    private final Console console;
    private final List<Finding> findings = new ArrayList<>();
    private int status;
    private boolean blockFound;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (steps && format != Format.TEXT) {
            throw Failure.wrongCall("--steps prints Markdown, so it cannot go with --format json or sarif.");
        }
        for (Path path : paths) {
            List<Path> files = Folders.filesIn(
                    path, file -> Folders.isReadable(file) || (allFormats && Folders.isForeign(file)), this::fail);
            if (files.isEmpty()) {
                console.note(path + " has no " + Folders.READABLE_ENDINGS + " file."
                        + (allFormats
                                        || Folders.filesIn(path, Folders::isForeign, failure -> {})
                                                .isEmpty()
                                ? ""
                                : " For its yacc, ANTLR, EBNF or ABNF files, add --all-formats."));
            }
            for (Path file : files) {
                try {
                    check(InputFile.load(file, Optional.empty(), options.start()));
                } catch (Failure failure) {
                    if (failure.getCause() instanceof Refusal refusal) {
                        add(Finding.ofImport(
                                file, null, 0, Code.SYNTAX, "This file cannot be imported: " + refusal.reason() + "."));
                    } else {
                        fail(failure);
                    }
                }
                console.flush();
            }
        }
        if (options.picksBlock() && !blockFound) {
            fail(Failure.wrongCall("no block has the name that --block gives."));
        }
        if (format != Format.TEXT) {
            Json.print(format == Format.JSON ? Json.array(findings, Finding::json) : Sarif.of(findings), console.out());
            console.say("");
        }
        return status;
    }

    private void fail(Failure failure) {
        status = Math.max(status, console.report(failure));
    }

    private void check(InputFile file) {
        file.noteEncoding(console);
        Optional<Section> picked =
                file.document().blocks().stream().filter(options::picks).findFirst();
        blockFound |= picked.isPresent();
        if (picked.isPresent() && file.imported().isPresent()) {
            for (Imported.Warning warning : file.imported().get().warnings()) {
                add(Finding.ofImport(
                        file.path(), picked.get().name(), warning.line(), Code.UNCLEAR_NOTATION, warning.message()));
            }
        }
        Diagnostics.all(file.document(), options::picks, options.budget())
                .forEach(diagnostic -> add(Finding.of(file, diagnostic)));
        if (steps) {
            file.document().sections().stream()
                    .filter(section -> options.picks(section) || section.block().isPreamble())
                    .flatMap(section -> ProofSheets.ofChecks(file.document(), section, span -> true).stream())
                    .forEach(sheet -> console.say(sheet.write(options.budget()).markdown() + "\n"));
        }
    }

    private void add(Finding finding) {
        if (finding.problem().severity().compareTo(strict ? Severity.WARNING : Severity.ERROR) <= 0) {
            status = Math.max(status, Failure.NOT_DONE);
        }
        if (format == Format.TEXT) {
            finding.print(console);
        } else {
            findings.add(finding);
        }
    }
}
