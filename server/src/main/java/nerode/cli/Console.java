package nerode.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import nerode.theory.LimitReached;

/** The three standard streams, in UTF-8 whatever the locale. */
public final class Console {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\t\\n]]");

    private final InputStream in;
    private final OutputStream rawOut;
    private final PrintWriter out;
    private final PrintWriter err;

    public Console(InputStream in, OutputStream out, OutputStream err) {
        this.in = in;
        this.rawOut = out;
        this.out = new PrintWriter(out, false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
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
