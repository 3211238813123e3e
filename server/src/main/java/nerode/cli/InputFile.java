package nerode.cli;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import nerode.exchange.Refusal;
import nerode.exchange.jflap.Imported;
import nerode.exchange.jflap.JflapImport;
import nerode.ide.Diagnostic;
import nerode.ide.Diagnostics;
import nerode.ide.DiskFolder;
import nerode.ide.Document;
import nerode.ide.PlainGrammar;
import nerode.ide.Section;
import nerode.notation.FileSize;
import nerode.notation.GrammarFileSyntax;
import nerode.notation.Syntax;
import nerode.notation.extended.GrammarFormat;
import nerode.problem.Severity;
import nerode.text.Encoding;
import nerode.text.English;
import nerode.text.Position;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Budget;

/**
 * A file that a command was given.
 *
 * @param imported if it is JFLAP's; the document is then its text in our notation
 */
record InputFile(Path path, Encoding encoding, Document document, Optional<Imported> imported) {

    /** Reads it, and warns on standard error of what may have been meant otherwise. */
    static InputFile read(Path path, Console console) {
        return read(path, Optional.empty(), console);
    }

    static InputFile read(Path path, Optional<String> start, Console console) {
        InputFile file = load(path, Optional.empty(), start);
        file.noteEncoding(console);
        file.imported.ifPresent(jflap -> jflap.warnings()
                .forEach(warning ->
                        console.note(path + ":" + (warning.line() + 1) + ": warning: " + warning.message())));
        return file;
    }

    /** @param tapeInput the input symbols for a JFLAP Turing machine, which stores none */
    static InputFile load(Path path, Optional<List<String>> tapeInput) {
        return load(path, tapeInput, Optional.empty());
    }

    /** @param start the rule to start from, if it is the grammar file of another program */
    static InputFile load(Path path, Optional<List<String>> tapeInput, Optional<String> start) {
        if (Files.isDirectory(path)) {
            throw Failure.wrongCall(path + " is a folder, and this command takes one file.");
        }
        byte[] bytes;
        try {
            if (Files.size(path) > (long) FileSize.MOST_CHARACTERS * Integer.BYTES) {
                throw Failure.notDone(path + " is not read: it is over the limit of "
                        + English.count(FileSize.MOST_CHARACTERS, "character") + " [limit]");
            }
            bytes = Files.readAllBytes(path);
        } catch (IOException fault) {
            throw unreadable(path, fault);
        }
        String name = String.valueOf(path.getFileName());
        boolean isForeign = GrammarFormat.ofFile(name).isPresent();
        if (start.isPresent() && !isForeign) {
            throw Failure.wrongCall("--start is for yacc, ANTLR, EBNF and ABNF files, and " + path
                    + " is none. Write a start line in it.");
        }
        if (!isForeign && JflapImport.isJflap(name, bytes)) {
            try {
                Imported imported = JflapImport.read(name, bytes, tapeInput);
                Document document = Document.read(name, new Source(imported.text()));
                return new InputFile(
                        path, new Encoding(StandardCharsets.UTF_8, false), document, Optional.of(imported));
            } catch (Refusal refusal) {
                throw Failure.refused(path, refusal);
            }
        }
        Encoding encoding = Encoding.of(bytes);
        String text;
        try {
            text = encoding.decode(bytes);
        } catch (CharacterCodingException fault) {
            throw Failure.wrongCall("cannot read " + path + ": " + encoding.damageIn(bytes) + ". Save it as UTF-8.");
        }
        if (text.indexOf('\0') >= 0) {
            throw Failure.wrongCall("cannot read " + path + ": it has zero bytes, so it is not a text file.");
        }
        Syntax syntax = GrammarFileSyntax.of(name, DiskFolder.around(path), start);
        return new InputFile(path, encoding, Document.read(syntax, name, new Source(text)), Optional.empty());
    }

    void noteEncoding(Console console) {
        if (encoding.isGuess()) {
            console.note(path + Encoding.GUESS_WARNING);
        }
    }

    /** What the file's author may have meant otherwise than it was read. */
    List<String> warnings() {
        return encoding.isGuess()
                ? List.of("The file" + Encoding.GUESS_WARNING)
                : imported.stream()
                        .flatMap(jflap -> jflap.warnings().stream())
                        .map(Imported.Warning::message)
                        .toList();
    }

    boolean isForeign() {
        return document.syntax() instanceof GrammarFileSyntax;
    }

    /** Another program's grammar as plain rules of our own, which can be converted. Any other file is itself. */
    InputFile inOwnNotation() {
        if (!isForeign()) {
            return this;
        }
        Section only = document.sections().get(0);
        String text = PlainGrammar.of(only.block())
                .filter(any -> only.block().isWhole())
                .orElseThrow(() -> Failure.notDone("cannot import " + path + ": " + firstError(only)));
        return new InputFile(
                path, encoding, Document.read(String.valueOf(path.getFileName()), new Source(text)), Optional.empty());
    }

    void requireReplaceable() {
        if (isForeign()) {
            throw Failure.notDone(
                    path
                            + " is left as it was: its actions and comments would be lost. Import it first, and change the copy.");
        }
        if (imported.isPresent()) {
            throw Failure.notDone(
                    path + " is left as it was: it is a JFLAP file. Import it first, and change the copy.");
        }
    }

    static Failure unreadable(Path path, IOException fault) {
        return Failure.wrongCall("cannot read " + path + ": " + reason(fault) + ".");
    }

    private static String reason(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission is denied";
        }
        return String.valueOf(fault instanceof FileSystemException known ? known.getReason() : fault.getMessage());
    }

    /** Replaces the file in one step, in its own encoding, so that a failure loses nothing. */
    void replace(String text) {
        requireReplaceable();
        try {
            byte[] bytes = encoding.encode(text);
            Path real = path.toRealPath();
            if (!Files.isWritable(real)) {
                throw new AccessDeniedException(real.toString());
            }
            Path draft = Files.createTempFile(real.getParent(), ".nerode", ".tmp");
            try {
                Files.copy(real, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
                Files.write(draft, bytes);
                Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (CharacterCodingException fault) {
            throw Failure.notDone(
                    path + " is left as it was: " + encoding.charset() + " cannot hold the result. Save it as UTF-8.");
        } catch (IOException fault) {
            throw Failure.notDone(path + " is left as it was: " + reason(fault) + ".");
        }
    }

    /** {@code file:line:column}, counted from 1, in characters. The span is no place in a JFLAP file. */
    String place(Span span) {
        if (imported.isPresent()) {
            return path.toString();
        }
        Source source = document.source();
        Position position = source.position(span.start());
        int column = source.text().codePointCount(span.start() - position.column(), span.start());
        return path + ":" + (position.line() + 1) + ":" + (column + 1);
    }

    /** A block's first error, as the reason why a command cannot use it. */
    String firstError(Section section) {
        return Diagnostics.known(document, section, Budget.unlimited())
                .filter(diagnostic -> diagnostic.problem().severity() == Severity.ERROR)
                .findFirst()
                .map(this::cite)
                .orElse("it depends on a block that has an error");
    }

    private String cite(Diagnostic diagnostic) {
        return place(diagnostic.span()) + ": " + diagnostic.problem().message();
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
