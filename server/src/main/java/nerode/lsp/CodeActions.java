package nerode.lsp;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import nerode.ide.Action;
import nerode.ide.Actions;
import nerode.ide.Diagnostic;
import nerode.ide.Document;
import nerode.ide.Menu;
import nerode.ide.Worksheet;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Lists code actions, and works out an edit when one is chosen, or at once for a client that cannot ask later. */
record CodeActions(Session session, Function<String, Optional<Snapshot>> open) {
    List<CodeAction> list(Snapshot snapshot, CodeActionParams params, Budget budget) {
        Span range = Snapshot.span(snapshot.source, params.getRange());
        List<String> only = Objects.requireNonNullElse(params.getContext().getOnly(), List.of());
        return only.isEmpty() || only.contains("")
                ? menu(snapshot, range, budget)
                : ofKinds(snapshot, range, only, budget);
    }

    private List<CodeAction> menu(Snapshot snapshot, Span range, Budget budget) {
        Menu menu = Menu.at(snapshot.document(), range, budget);
        List<CodeAction> listed = new ArrayList<>(offers(snapshot, range, menu.fixes(), budget));
        menu.searchable().ifPresent(diagnostic -> listed.add(searchLonger(snapshot, diagnostic)));
        listed.addAll(offers(snapshot, range, menu.conversions(), budget));
        menu.witnessed()
                .filter(diagnostic -> session.capabilities().hasCommand(Commands.RUN))
                .ifPresent(
                        diagnostic -> listed.add(offer("refactor.witness", Commands.runWitness(snapshot, diagnostic))));
        for (Choices.Topic topic : Choices.Topic.values()) {
            if (topic == Choices.Topic.CONVERT ? menu.converts() : menu.shows()) {
                listed.add(offer(
                        "refactor.choose." + topic.id(),
                        Commands.choose(snapshot, range, topic, session.capabilities())));
            }
        }
        return listed;
    }

    private List<CodeAction> ofKinds(Snapshot snapshot, Span range, List<String> only, Budget budget) {
        Document document = snapshot.document();
        Predicate<String> isWanted = kind -> only.stream().anyMatch(wanted -> (kind + ".").startsWith(wanted + "."));
        // Under plain "refactor" they would double the list.
        boolean adds = only.stream().anyMatch(wanted -> wanted.startsWith(Action.ADD));
        List<Action> actions = actions(document, range, adds, budget)
                .filter(action -> isWanted.test(action.kind()))
                .toList();
        List<CodeAction> listed = new ArrayList<>(offers(snapshot, range, actions, budget));
        Worksheet.at(document, range, budget).stream()
                .map(sheet -> offer(snapshot, sheet))
                .filter(offer -> isWanted.test(offer.getKind()))
                .forEach(listed::add);
        Actions.searchableAt(document, range, budget)
                .filter(diagnostic -> isWanted.test(Action.QUICK_FIX))
                .ifPresent(diagnostic -> listed.add(searchLonger(snapshot, diagnostic)));
        return listed;
    }

    private static Stream<Action> actions(Document document, Span range, boolean adds, Budget budget) {
        return Stream.concat(
                Actions.at(document, range, budget).stream(),
                adds
                        ? Actions.additions(document, document.sectionAt(range.start()), budget).stream()
                        : Stream.empty());
    }

    private List<CodeAction> offers(Snapshot snapshot, Span range, List<Action> actions, Budget budget) {
        List<CodeAction> listed = new ArrayList<>();
        for (Action action : actions) {
            CodeAction offer = offer(snapshot, range, action);
            action.resolves().ifPresent(diagnostic -> {
                offer.setDiagnostics(List.of(new LspDiagnostics(session, snapshot).of(diagnostic)));
                // VS Code moves a preferred fix to the top, so only the first may be one.
                offer.setIsPreferred(
                        listed.isEmpty() && diagnostic.problem().fixes().size() == 1);
            });
            if (session.capabilities().resolvesEdits()) {
                listed.add(offer);
            } else {
                edit(snapshot, action, budget, reason -> {}).ifPresent(edit -> {
                    offer.setData(null);
                    offer.setEdit(edit);
                    listed.add(offer);
                });
            }
        }
        return listed;
    }

    /** With what {@link #resolve} needs. */
    static CodeAction offer(Snapshot snapshot, Span range, Action action) {
        CodeAction offer = new CodeAction(action.title());
        offer.setKind(action.kind());
        offer.setData(data(snapshot, range));
        return offer;
    }

    static CodeAction offer(Snapshot snapshot, Worksheet sheet) {
        return offer(Worksheet.KIND + "." + sheet.topic(), Commands.showSteps(snapshot, sheet));
    }

    private static CodeAction offer(String kind, Command command) {
        CodeAction offer = new CodeAction(command.getTitle());
        offer.setKind(kind);
        offer.setCommand(command);
        return offer;
    }

    private CodeAction searchLonger(Snapshot snapshot, Diagnostic diagnostic) {
        CodeAction offer =
                offer(Action.QUICK_FIX, Commands.searchLonger(snapshot, diagnostic.section(), session.settings()));
        offer.setDiagnostics(List.of(new LspDiagnostics(session, snapshot).of(diagnostic)));
        return offer;
    }

    /** VS Code drops the version on an edit, so it travels here and is checked on the way back. */
    private static JsonObject data(Snapshot snapshot, Span range) {
        JsonObject data = new JsonObject();
        data.addProperty("uri", snapshot.uri);
        data.addProperty("version", snapshot.serial);
        data.addProperty("start", range.start());
        data.addProperty("end", range.end());
        return data;
    }

    CodeAction resolve(CodeAction offer, Budget budget) {
        if (!(offer.getData() instanceof JsonObject data)
                || !data.keySet().containsAll(List.of("uri", "version", "start", "end"))) {
            return offer;
        }
        Snapshot snapshot = open.apply(data.get("uri").getAsString())
                .filter(current -> current.serial == data.get("version").getAsLong())
                .orElseThrow(CodeActions::stale);
        Span range = new Span(data.get("start").getAsInt(), data.get("end").getAsInt());
        boolean adds = String.valueOf(offer.getKind()).startsWith(Action.ADD);
        Action action = actions(snapshot.document(), range, adds, budget)
                .filter(each ->
                        each.kind().equals(offer.getKind()) && each.title().equals(offer.getTitle()))
                .findFirst()
                .orElseThrow(CodeActions::stale);
        edit(snapshot, action, budget, session::warn).ifPresent(offer::setEdit);
        if (snapshot.isSuperseded()) {
            throw stale();
        }
        return offer;
    }

    private static RuntimeException stale() {
        return Session.error(ResponseErrorCode.ContentModified, "The file has changed since this action was offered.");
    }

    private Optional<WorkspaceEdit> edit(Snapshot snapshot, Action action, Budget budget, Consumer<String> refusal) {
        try {
            return Optional.of(snapshot.workspaceEdit(
                    action.edits(budget), session.capabilities().checksVersionsOfEdits()));
        } catch (LimitReached stop) {
            refusal.accept("The block is left as it was: the conversion stopped at " + stop.limit() + ".");
        } catch (OutOfMemoryError full) {
            refusal.accept("The block is left as it was: the conversion stopped at the limit of Java's memory.");
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (RuntimeException fault) {
            Logger.getLogger("nerode").log(Level.SEVERE, action.title() + " failed", fault);
            refusal.accept(
                    "The block is left as it was, through a fault in Nerode. Its output channel has the details.");
        }
        return Optional.empty();
    }
}
