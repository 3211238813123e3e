package nerode.lsp;

import java.time.Duration;

/**
 * The server's waits.
 *
 * @param patience how long work may take before its progress is shown
 * @param grace how long diagnostics may wait for the searches
 * @param pause how long after a key the marks catch up; see {@link Calm}
 * @param rest how long after a key even unfinished work is marked; zero if no edit counts as typing
 */
record Timing(Duration patience, Duration grace, Duration pause, Duration rest) {
    static final Timing USUAL =
            new Timing(Duration.ofSeconds(1), Duration.ofMillis(10), Duration.ofMillis(900), Duration.ofSeconds(3));
}
