package nerode.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nerode.ide.status.CheckResult;
import nerode.ide.status.Summary;
import nerode.text.Span;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Lenses over the headers, and marks on the checks that pass. */
final class Annotations {
    private static final List<Map.Entry<String, String>> CLIENT_COMMANDS =
            List.of(Map.entry("Preview", Commands.PREVIEW), Map.entry("Run", Commands.RUN));

    private Annotations() {}

    static List<CodeLens> lenses(Snapshot snapshot, Capabilities client) {
        List<CodeLens> lenses = new ArrayList<>();
        for (Summary summary : Summary.known(snapshot.document())) {
            Range range = snapshot.range(summary.span());
            lenses.add(new CodeLens(range, new Command(summary.text(), ""), null));
            List<Object> arguments = List.of(new Commands.Place(snapshot.uri, range.getStart(), null));
            CLIENT_COMMANDS.stream()
                    .filter(command -> client.hasCommand(command.getValue()))
                    .forEach(command -> lenses.add(
                            new CodeLens(range, new Command(command.getKey(), command.getValue(), arguments), null)));
            for (Choices.Topic topic : Choices.Topic.values()) {
                if (client.hasCommand("nerode." + topic.id())) {
                    lenses.add(new CodeLens(
                            range,
                            Commands.choose(snapshot, Span.at(summary.span().start()), topic, client),
                            null));
                }
            }
        }
        return lenses;
    }

    static List<InlayHint> marks(Snapshot snapshot, Range range) {
        Span wanted = Snapshot.span(snapshot.source, range);
        return CheckResult.known(snapshot.document()).stream()
                .filter(check -> check.status() == CheckResult.Status.PASSED
                        && wanted.touches(Span.at(check.span().end())))
                .map(check -> {
                    InlayHint mark = new InlayHint(
                            snapshot.position(check.span().end()),
                            Either.forLeft(check.message().isPresent() ? "✓ if read right" : "✓"));
                    mark.setPaddingLeft(true);
                    mark.setTooltip(check.message().orElse("This check passes."));
                    return mark;
                })
                .toList();
    }
}
