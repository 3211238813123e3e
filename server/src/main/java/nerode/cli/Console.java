package nerode.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import nerode.theory.LimitReached;

/** The three standard streams, in UTF-8 whatever the locale. */
final class Console {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]");

    private final InputStream in;
    private final OutputStream rawOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean watched;
    private int progressWidth;
    private boolean outputLost;

    Console(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, false);
    }

    /** @param watched whether standard error is a terminal */
    Console(InputStream in, OutputStream out, OutputStream err, boolean watched) {
        this.watched = watched;
        this.in = in;
        this.rawOut = out;
        this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** The process's own streams. */
    static Console ofProcess() {
        return new Console(System.in, new FileOutputStream(FileDescriptor.out), System.err, errorsGoToTerminal());
    }

    /** Java tells only whether input and output both are one, which they are not when marks go to a file. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errorsGoToTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }

    /** Shows a line on a terminal until it is cleared, and nothing in a log. */
    void showProgress(String text) {
        if (watched) {
            progressWidth = text.length();
            err.append(text).flush();
        }
    }

    void clearProgress() {
        if (watched) {
            err.append("\r" + " ".repeat(progressWidth) + "\r").flush();
        }
    }

    InputStream in() {
        return in;
    }

    OutputStream rawOut() {
        return rawOut;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Prints a line for people, in which nothing from a file can steer their terminal. */
    void say(String text) {
        out.append(harmless(text)).append('\n');
    }

    /** Throws a {@link Failure}, once, if output was lost to a full disk or a closed pipe. */
    void flush() {
        if (out.checkError() && !outputLost) {
            outputLost = true;
            throw Failure.notDone("the output could not be written in full.");
        }
    }

    void note(String text) {
        out.flush();
        err.println("nerode: " + harmless(text));
    }

    private static String harmless(String text) {
        return CONTROL.matcher(text).replaceAll("\uFFFD");
    }

    /** Says in one line what went wrong, and gives the exit status for it. */
    int report(Throwable fault) {
        note(describe(fault));
        return fault instanceof Failure failure ? failure.status() : Failure.NOT_DONE;
    }

    static String describe(Throwable fault) {
        if (fault instanceof Failure) {
            return String.valueOf(fault.getMessage());
        }
        if (fault instanceof LimitReached stop) {
            return "stopped at " + stop.limit() + " [limit]";
        }
        return fault instanceof OutOfMemoryError
                ? "stopped at the limit of Java's memory [limit]"
                : "failed through a fault in Nerode, not in the file (" + fault + ")";
    }
}
