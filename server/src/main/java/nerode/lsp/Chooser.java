package nerode.lsp;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowMessageRequestParams;

/** Puts a list of {@link Choices} to the user as a message with buttons, for a client that has no list of its own. */
record Chooser(Session session, DocumentService documents) {
    /** Gives what the chosen entry's command gives, if it has one. */
    CompletableFuture<Object> choose(Choices.Params params, Function<Command, CompletableFuture<Object>> run) {
        return new Choices(session, documents).choices(params).thenCompose(offered -> {
            if (offered == null || offered.choices().isEmpty()) {
                session.warn(
                        "There is nothing to choose from here. A block with errors cannot be converted or worked through.");
                return CompletableFuture.completedFuture(null);
            }
            Map<String, CodeAction> byLine = new LinkedHashMap<>();
            offered.choices()
                    .forEach(choice ->
                            byLine.put(choice.action().getTitle() + ": " + choice.explanation(), choice.action()));
            offered.choices().stream()
                    .map(Choices.Choice::below)
                    .filter(Objects::nonNull)
                    .forEach(below -> byLine.put(below.getTitle(), below));
            ShowMessageRequestParams question = new ShowMessageRequestParams(
                    byLine.keySet().stream().map(MessageActionItem::new).toList());
            question.setType(MessageType.Info);
            question.setMessage("Choose for " + offered.block());
            return session.client()
                    .showMessageRequest(question)
                    .thenCompose(answer -> Optional.ofNullable(answer)
                            .map(item -> byLine.get(item.getTitle()))
                            .map(action -> action.getCommand() == null ? apply(action) : run.apply(action.getCommand()))
                            .orElse(CompletableFuture.completedFuture(null)));
        });
    }

    private CompletableFuture<Object> apply(CodeAction action) {
        return documents
                .resolveCodeAction(action)
                .thenCompose(resolved -> resolved.getEdit() == null
                        ? CompletableFuture.completedFuture(null)
                        : session.client()
                                .applyEdit(new ApplyWorkspaceEditParams(resolved.getEdit(), action.getTitle()))
                                .thenApply(done -> null));
    }
}
