package nerode.ide;

import java.time.Duration;
import java.util.Objects;

/** What the editor and the command line must agree on. */
public final class Defaults {
    /** For each search. */
    public static final Duration BUDGET = Duration.ofSeconds(2);

    /** For a search that the user asks to have run again. */
    public static final Duration LONGER_BUDGET = Duration.ofSeconds(30);

    private Defaults() {}

    /** From the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Defaults.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
