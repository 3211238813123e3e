package nerode.lsp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nerode.ide.Diagnostics;
import nerode.ide.Document;
import nerode.ide.status.CheckResult;
import nerode.ide.status.Summary;
import nerode.text.Edit;
import nerode.text.Source;
import nerode.theory.Budget;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/**
 * Publishes diagnostics at two speeds: the quick ones at once, and again as the searches add to them. If the quick ones
 * lack a squiggle that the last version had by the end of a short grace, they wait that long for the searches, so that
 * it does not blink at every key. After a keystroke, {@link Calm} chooses among them.
 */
final class Publisher {
    private static final int SEARCH_THREADS = 2;

    private final Session session;
    private final Timing timing;
    private final ScheduledExecutorService quick = Executors.newSingleThreadScheduledExecutor(Session::daemon);
    private final ExecutorService searchers = Executors.newFixedThreadPool(SEARCH_THREADS, Session::daemon);
    /** Held to publish and to withdraw: the client ignores versions, so no stale set may follow an edit. */
    private final Object turn = new Object();
    /** For each file, what was known when the grace last ended. */
    private final Map<String, Set<String>> prompt = new ConcurrentHashMap<>();

    /** For each file, the job of its latest version. */
    private final Map<String, Job> latest = new ConcurrentHashMap<>();

    /** What made a version out of the one before. */
    record Change(Source before, Edit edit) {}

    Publisher(Session session, Timing timing) {
        this.session = session;
        this.timing = timing;
    }

    /** The version before it must have been withdrawn. */
    void analyse(Snapshot snapshot, Optional<Change> change) {
        Optional<Job> last = Optional.ofNullable(latest.get(snapshot.uri));
        Optional<Calm> calm = change.filter(each -> !timing.rest().isZero())
                .flatMap(each -> Keystroke.of(each.before, each.edit, snapshot.source, last.flatMap(Job::recentKey)))
                .map(key -> Calm.after(key, last.map(job -> job.shown).orElse(List.of())));
        Job job = new Job(snapshot, calm);
        latest.put(snapshot.uri, job);
        quick.execute(job.guarded(job::begin));
    }

    void withdraw(Snapshot snapshot) {
        synchronized (turn) {
            snapshot.supersede();
        }
    }

    void clear(Snapshot snapshot) {
        withdraw(snapshot);
        prompt.remove(snapshot.uri);
        latest.remove(snapshot.uri);
        session.client().publishDiagnostics(new PublishDiagnosticsParams(snapshot.uri, List.of()));
    }

    private final class Job {
        private final Snapshot snapshot;
        private final Budget budget;
        private final AtomicBoolean due = new AtomicBoolean();
        private final List<Summary> summaries = new ArrayList<>();
        private final List<CheckResult> results = new ArrayList<>();
        private final Optional<Calm> calm;
        private volatile List<Diagnostic> shown;
        private volatile boolean hasPaused;
        private Calm.Stage stage;
        private boolean mustSend = true;
        private boolean inGrace = true;

        Job(Snapshot snapshot, Optional<Calm> calm) {
            this.snapshot = snapshot;
            this.budget = session.budget().cancelledWhen(snapshot::isSuperseded);
            this.calm = calm;
            this.shown = calm.map(Calm::before).orElse(List.of());
            this.stage = calm.map(Calm::firstStage).orElse(Calm.Stage.RESTED);
            if (calm.isEmpty()) {
                snapshot.settled.complete(null);
            }
        }

        Optional<Keystroke> recentKey() {
            return calm.map(Calm::key).filter(key -> !hasPaused);
        }

        private void reach(Calm.Stage next, Duration delay) {
            var unused = quick.schedule(
                    guarded(() -> {
                        hasPaused = true;
                        stage = next;
                        publish();
                    }),
                    delay.toNanos(),
                    TimeUnit.NANOSECONDS);
        }

        void begin() {
            if (calm.isPresent()) {
                reach(Calm.Stage.PAUSED, timing.pause());
                reach(Calm.Stage.RESTED, timing.rest());
            }
            Document document = snapshot.document();
            List<nerode.ide.Diagnostic> found = Diagnostics.known(document, budget);
            if (stage == Calm.Stage.TYPING
                    || squiggles(found).containsAll(prompt.getOrDefault(snapshot.uri, Set.of()))) {
                send(found);
            }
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
                var unused =
                        quick.schedule(guarded(this::publish), timing.grace().toNanos(), TimeUnit.NANOSECONDS);
            }
        }

        /** Always on the quick thread. */
        private void publish() {
            due.set(false);
            List<nerode.ide.Diagnostic> found = Diagnostics.known(snapshot.document(), budget);
            synchronized (turn) {
                if (inGrace && !snapshot.isSuperseded()) {
                    prompt.put(snapshot.uri, squiggles(found));
                }
            }
            inGrace = false;
            send(found);
            refresh();
        }

        private void send(List<nerode.ide.Diagnostic> found) {
            boolean frozen = calm.filter(typing -> typing.isFrozen(stage, snapshot, found))
                    .isPresent();
            List<Diagnostic> marks = frozen ? calm.orElseThrow().before() : marks(found);
            synchronized (turn) {
                if (!snapshot.isSuperseded() && (mustSend || !marks.equals(shown))) {
                    mustSend = false;
                    shown = marks;
                    session.client()
                            .publishDiagnostics(new PublishDiagnosticsParams(snapshot.uri, marks, snapshot.version));
                }
            }
            if (!frozen) {
                snapshot.settled.complete(null);
            }
        }

        private List<Diagnostic> marks(List<nerode.ide.Diagnostic> found) {
            Calm.Stage now = stage;
            snapshot.heldBack = each -> calm.isPresent() && calm.get().holdsBack(now, each, snapshot.source);
            List<Diagnostic> marks = new ArrayList<>(new LspDiagnostics(session, snapshot)
                    .of(found.stream().filter(snapshot.heldBack.negate()).toList()));
            calm.filter(typing -> !snapshot.searched.isDone()).ifPresent(typing -> marks.addAll(typing.awaited(marks)));
            return marks;
        }

        /** Each by its code and its block, which stay the same from one version to the next. */
        private static Set<String> squiggles(List<nerode.ide.Diagnostic> found) {
            return found.stream()
                    .map(each ->
                            each.problem().code().id() + " " + each.section().name())
                    .collect(Collectors.toSet());
        }

        /** Has the client ask again for lenses and marks, if the searches have changed them. */
        private void refresh() {
            Capabilities client = session.capabilities();
            if (!snapshot.settled.isDone()) {
                return;
            }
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
                    snapshot.settled.complete(null);
                }
            };
        }
    }
}
