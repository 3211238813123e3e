package nerode.lsp;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Shows the work that takes long, with a button that stops it. Work that ends sooner sends nothing. */
final class Progress {
    private final Session session;
    private final Duration patience;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(Session::daemon);
    private final Map<String, Task> running = new ConcurrentHashMap<>();
    private final AtomicLong serials = new AtomicLong();

    Progress(Session session, Duration patience) {
        this.session = session;
        this.patience = patience;
    }

    Task start(String title) {
        Task task = new Task("nerode-" + serials.incrementAndGet(), title);
        if (session.capabilities().showsProgress()) {
            running.put(task.token, task);
            var unused = clock.schedule(task::announce, patience.toNanos(), TimeUnit.NANOSECONDS);
        }
        return task;
    }

    void stop(String token) {
        Optional.ofNullable(running.get(token)).ifPresent(task -> task.stopped = true);
    }

    /** All its messages are sent from the clock's thread, which keeps them in order. */
    final class Task implements AutoCloseable {
        private final String token;
        private final String title;
        private final CompletableFuture<Void> ended = new CompletableFuture<>();
        private volatile boolean stopped;

        private Task(String token, String title) {
            this.token = token;
            this.title = title;
        }

        boolean isStopped() {
            return stopped;
        }

        private void announce() {
            if (!ended.isDone()) {
                var unused = session.client()
                        .createProgress(new WorkDoneProgressCreateParams(Either.forLeft(token)))
                        .thenRunAsync(this::begin, clock)
                        .runAfterBothAsync(ended, () -> send(new WorkDoneProgressEnd()), clock);
            }
        }

        private void begin() {
            WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
            begin.setTitle(title);
            begin.setCancellable(true);
            send(begin);
        }

        private void send(WorkDoneProgressNotification news) {
            session.client().notifyProgress(new ProgressParams(Either.forLeft(token), Either.forLeft(news)));
        }

        @Override
        public void close() {
            running.remove(token);
            ended.complete(null);
        }
    }
}
