package nerode.lsp;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** One client's connection: who it is, what it can do, and whether it may ask yet. LSP4J enforces none of that. */
final class Session {
    private enum Stage {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private final Progress progress;
    private final ExecutorService workers = Executors.newCachedThreadPool(Session::daemon);
    private volatile Stage stage = Stage.NEW;
    private volatile Capabilities capabilities = new Capabilities(null, null);
    private volatile @Nullable LanguageClient client;

    private volatile Settings settings;

    Session(Budget budget, Duration patience) {
        this.settings = Settings.withBudget(budget);
        this.progress = new Progress(this, patience);
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "nerode");
        thread.setDaemon(true);
        return thread;
    }

    void connect(LanguageClient connected) {
        client = connected;
    }

    LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    Capabilities capabilities() {
        return capabilities;
    }

    Budget budget() {
        return settings.budget();
    }

    Settings settings() {
        return settings;
    }

    /** Takes the good values of a {@code nerode} section, and tells the user of the others. */
    void configure(JsonObject section) {
        settings = settings.with(section, this::warn);
    }

    void warn(String message) {
        client().showMessage(new MessageParams(MessageType.Warning, message));
    }

    Progress progress() {
        return progress;
    }

    ExecutorService workers() {
        return workers;
    }

    /** False if it has begun before. */
    boolean begin(Capabilities told) {
        if (stage != Stage.NEW) {
            return false;
        }
        capabilities = told;
        stage = Stage.RUNNING;
        return true;
    }

    void shutDown() {
        stage = Stage.SHUT_DOWN;
    }

    boolean isRunning() {
        return stage == Stage.RUNNING;
    }

    boolean wasShutDown() {
        return stage == Stage.SHUT_DOWN;
    }

    <T> CompletableFuture<T> whileRunning(Supplier<CompletableFuture<T>> handler) {
        return switch (stage) {
            case NEW -> refusal(ResponseErrorCode.ServerNotInitialized, "The server is not initialized yet.");
            case RUNNING -> handler.get();
            case SHUT_DOWN -> refusal(ResponseErrorCode.InvalidRequest, "The server is shut down.");
        };
    }

    /** Answers off the reader thread, with a budget that the request's cancellation ends. */
    <T> CompletableFuture<T> answer(Function<Budget, @Nullable T> work) {
        return answer("Working", work);
    }

    /** @param activity what the user is told, beside a button that stops it, if it takes long */
    <T> CompletableFuture<T> answer(String activity, Function<Budget, @Nullable T> work) {
        return answerAfter(CompletableFuture.completedFuture(null), activity, work);
    }

    /** The same, once something else is done. That wait is no work, and shows no progress. */
    <T> CompletableFuture<T> answerAfter(
            CompletableFuture<?> awaited, String activity, Function<Budget, @Nullable T> work) {
        return whileRunning(() -> CompletableFutures.computeAsync(workers, cancellation -> {
            awaited.join();
            cancellation.checkCanceled();
            Budget budget = budget();
            try (Progress.Task task = progress.start(activity)) {
                return work.apply(budget.cancelledWhen(cancellation::isCanceled).stoppedWhen(task::isStopped));
            } catch (LimitReached stop) {
                throw error(ResponseErrorCode.RequestFailed, "The work stopped at " + stop.limit() + ".");
            }
        }));
    }

    static <T> CompletableFuture<T> refusal(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(error(code, message));
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
