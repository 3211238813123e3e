package nerode.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.English;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;

/** Diagnostics as LSP has them. */
record LspDiagnostics(Session session, Snapshot snapshot) {
    /** VS Code draws no more than this in one file. */
    private static final int MOST = 500;

    private static final String SOURCE = "nerode";

    /** The gravest of those that are not switched off, and a note of how many are left out. */
    List<Diagnostic> of(List<nerode.ide.Diagnostic> found) {
        Settings settings = session.settings();
        List<nerode.ide.Diagnostic> all = found.stream()
                .filter(each -> !each.problem().isEcho()
                        && settings.severityOf(each.problem()).isPresent())
                .toList();
        if (all.size() <= MOST) {
            return all.stream().map(this::of).toList();
        }
        List<nerode.ide.Diagnostic> gravest = new ArrayList<>(all);
        gravest.sort(Comparator.comparing(each -> severityOf(each.problem())));
        List<Diagnostic> shown = new ArrayList<>(of(gravest.subList(0, MOST - 1)));
        nerode.ide.Diagnostic next = gravest.get(MOST - 1);
        String message = English.number(all.size() - MOST + 1) + " more diagnostics are not shown, past the limit of "
                + MOST + " in one file. The command nerode check lists them.";
        shown.add(of(new nerode.ide.Diagnostic(
                next.section(), Problem.of(Code.LIMIT, next.problem().span(), message))));
        return shown;
    }

    private Severity severityOf(Problem problem) {
        return session.settings().severityOf(problem).orElse(problem.severity());
    }

    Diagnostic of(nerode.ide.Diagnostic diagnostic) {
        Problem problem = diagnostic.problem();
        DiagnosticSeverity severity = switch (severityOf(problem)) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFORMATION -> DiagnosticSeverity.Information;
            case HINT -> DiagnosticSeverity.Hint;
        };
        Diagnostic marker = new Diagnostic(
                snapshot.range(diagnostic.span()),
                problem.message(),
                severity,
                SOURCE,
                problem.code().id());
        marker.setData(diagnostic.data());
        Capabilities client = session.capabilities();
        client.docs()
                .ifPresent(folder -> marker.setCodeDescription(new DiagnosticCodeDescription(
                        folder + "diagnostics.md#" + problem.code().id())));
        if (problem.code().fades() && client.fadesText()) {
            marker.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        if (!problem.related().isEmpty() && client.showsRelatedPlaces()) {
            marker.setRelatedInformation(diagnostic.related().stream()
                    .map(related -> new DiagnosticRelatedInformation(
                            new Location(snapshot.uri, snapshot.range(related.span())), related.message()))
                    .toList());
        }
        return marker;
    }
}
