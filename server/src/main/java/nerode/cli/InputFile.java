package nerode.cli;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import nerode.ide.Diagnostic;
import nerode.ide.Diagnostics;
import nerode.ide.Document;
import nerode.ide.Section;
import nerode.notation.line.Severity;
import nerode.text.Encoding;
import nerode.text.Position;
import nerode.text.Source;
import nerode.text.Span;
import nerode.theory.Budget;

/** A file that a command was given. */
record InputFile(Path path, Encoding encoding, Document document) {
    static InputFile read(Path path, Console console) {
        if (Files.isDirectory(path)) {
            throw Failure.wrongCall(path + " is a folder, and this command takes one file.");
        }
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(path);
        } catch (IOException fault) {
            throw unreadable(path, fault);
        }
        Encoding encoding = Encoding.of(bytes);
        String text;
        try {
            text = encoding.decode(bytes);
        } catch (CharacterCodingException fault) {
            throw Failure.wrongCall("cannot read " + path + ": it is not text in a known encoding. Save it as UTF-8.");
        }
        if (text.indexOf('\0') >= 0) {
            throw Failure.wrongCall("cannot read " + path + ": it has zero bytes, so it is not a text file.");
        }
        if (encoding.isGuess()) {
            console.note(path
                    + " is not UTF-8, and is read as Windows-1252. If its letters come out wrong, save it as UTF-8.");
        }
        return new InputFile(path, encoding, Document.read(String.valueOf(path.getFileName()), new Source(text)));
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

    /** {@code file:line:column}, counted from 1, in characters. */
    String place(Span span) {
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
