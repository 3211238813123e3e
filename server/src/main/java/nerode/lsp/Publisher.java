package nerode.lsp;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import nerode.ide.Diagnostics;
import nerode.ide.Document;
import nerode.ide.status.CheckResult;
import nerode.ide.status.Summary;
import nerode.theory.Budget;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Publishes diagnostics at two speeds. The quick ones wait a moment for the searches, so that the squiggle of a
 * search that ends at once does not blink at every key; a longer search publishes again when it ends.
 */
final class Publisher {
    private static final int GRACE_MILLISECONDS = 10;
    private static final int SEARCH_THREADS = 2;

    private final Session session;
    private final ScheduledExecutorService quick = Executors.newSingleThreadScheduledExecutor(Session::daemon);
    private final ExecutorService searchers = Executors.newFixedThreadPool(SEARCH_THREADS, Session::daemon);
    /** Held to publish and to withdraw: the client ignores versions, so no stale set may follow an edit. */
    private final Object turn = new Object();

    Publisher(Session session) {
        this.session = session;
    }

    void analyse(Snapshot snapshot) {
        Job job = new Job(snapshot);
        quick.execute(job.guarded(job::begin));
    }

    void withdraw(Snapshot snapshot) {
        synchronized (turn) {
            snapshot.supersede();
        }
    }

    void clear(Snapshot snapshot) {
        withdraw(snapshot);
        session.client().publishDiagnostics(new PublishDiagnosticsParams(snapshot.uri, List.of()));
    }

    private final class Job {
        private final Snapshot snapshot;
        private final Budget budget;
        private final AtomicBoolean due = new AtomicBoolean();
        private final List<Summary> summaries = new ArrayList<>();
        private final List<CheckResult> results = new ArrayList<>();
        private @Nullable List<Diagnostic> published;

        Job(Snapshot snapshot) {
            this.snapshot = snapshot;
            this.budget = session.budget().cancelledWhen(snapshot::isSuperseded);
        }

        void begin() {
            Document document = snapshot.document();
            Progress.Task task = session.progress().start("Analysing " + Snapshot.fileName(snapshot.uri));
            var unused = snapshot.searched.thenRun(task::close);
            Budget stoppable = budget.stoppedWhen(task::isStopped);
            Iterator<Runnable> searches = Stream.of(
                            CheckResult.searches(document, stoppable),
                            List.<Runnable>of(() -> snapshot.checked.complete(null)),
                            Diagnostics.searches(document, stoppable),
                            Summary.searches(document, stoppable))
                    .flatMap(List::stream)
                    .iterator();
            searchers.execute(guarded(() -> search(searches)));
            publishSoon();
            // Worked out during the grace, not after it.
            Diagnostics.known(document, budget);
        }

        /** One search a turn, so that a file with many does not hold up the other files. */
        private void search(Iterator<Runnable> searches) {
            searches.next().run();
            if (searches.hasNext()) {
                publishSoon();
                searchers.execute(guarded(() -> search(searches)));
            } else {
                snapshot.endSearches();
                quick.execute(guarded(this::publish));
            }
        }

        private void publishSoon() {
            if (!due.getAndSet(true)) {
                var unused = quick.schedule(guarded(this::publish), GRACE_MILLISECONDS, TimeUnit.MILLISECONDS);
            }
        }

        /** Always on the quick thread. */
        private void publish() {
            due.set(false);
            List<Diagnostic> diagnostics =
                    new Markers(session, snapshot).of(Diagnostics.known(snapshot.document(), budget));
            synchronized (turn) {
                if (!snapshot.isSuperseded() && !diagnostics.equals(published)) {
                    published = diagnostics;
                    session.client()
                            .publishDiagnostics(
                                    new PublishDiagnosticsParams(snapshot.uri, diagnostics, snapshot.version));
                }
            }
            refresh();
        }

        /** Has the client ask again for lenses and marks, if the searches have changed them. */
        private void refresh() {
            Capabilities client = session.capabilities();
            if (client.refreshesLenses() && changed(summaries, Summary.known(snapshot.document()))) {
                var unused = session.client().refreshCodeLenses();
            }
            if (client.refreshesInlays() && changed(results, CheckResult.known(snapshot.document()))) {
                var unused = session.client().refreshInlayHints();
            }
        }

        private static <T> boolean changed(List<T> told, List<T> now) {
            boolean differs = !told.equals(now);
            told.clear();
            told.addAll(now);
            return differs;
        }

        Runnable guarded(Runnable step) {
            return () -> {
                try {
                    if (!snapshot.isSuperseded()) {
                        step.run();
                    }
                } catch (CancellationException superseded) {
                    // The next version has a job of its own.
                } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
                    Logger.getLogger("nerode").log(Level.SEVERE, "Could not analyse " + snapshot.uri, fault);
                    snapshot.endSearches();
                }
            };
        }
    }
}
