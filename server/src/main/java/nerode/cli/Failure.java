package nerode.cli;

import java.nio.file.Path;
import nerode.exchange.Refusal;
import org.jspecify.annotations.Nullable;

/** Ends a command, or its work on one file, with a message and an exit status. */
final class Failure extends RuntimeException {
    static final int NOT_DONE = 1;
    static final int WRONG_CALL = 2;

    private final int status;

    private Failure(int status, String message, @Nullable Refusal cause) {
        super(message, cause, false, false);
        this.status = status;
    }

    /** The command cannot be done on this input. */
    static Failure notDone(String message) {
        return new Failure(NOT_DONE, message, null);
    }

    /** The call is wrong, or a path cannot be read. */
    static Failure wrongCall(String message) {
        return new Failure(WRONG_CALL, message, null);
    }

    /** A JFLAP file has no meaning that can be imported. */
    static Failure refused(Path path, Refusal refusal) {
        return new Failure(NOT_DONE, "cannot import " + path + ": " + refusal.reason() + ".", refusal);
    }

    int status() {
        return status;
    }
}
