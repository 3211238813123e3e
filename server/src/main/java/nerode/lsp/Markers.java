package nerode.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import nerode.notation.line.Code;
import nerode.notation.line.Phrases;
import nerode.notation.line.Problem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;

/** Diagnostics as LSP has them. */
final class Markers {
    /** VS Code draws no more than this in one file. */
    private static final int MOST = 500;

    private static final String SOURCE = "nerode";

    private Markers() {}

    /** The gravest, and a note of how many are left out. */
    static List<Diagnostic> of(Snapshot snapshot, List<nerode.ide.Diagnostic> all) {
        if (all.size() <= MOST) {
            return all.stream().map(each -> of(snapshot, each)).toList();
        }
        List<nerode.ide.Diagnostic> gravest = new ArrayList<>(all);
        gravest.sort(Comparator.comparing(each -> each.problem().severity()));
        List<Diagnostic> shown = new ArrayList<>(of(snapshot, gravest.subList(0, MOST - 1)));
        nerode.ide.Diagnostic next = gravest.get(MOST - 1);
        String message = Phrases.number(all.size() - MOST + 1) + " more diagnostics are not shown, past the limit of "
                + MOST + " in one file. The command nerode check lists them.";
        shown.add(of(
                snapshot,
                new nerode.ide.Diagnostic(
                        next.section(), Problem.of(Code.LIMIT, next.problem().span(), message))));
        return shown;
    }

    static Diagnostic of(Snapshot snapshot, nerode.ide.Diagnostic diagnostic) {
        Problem problem = diagnostic.problem();
        DiagnosticSeverity severity = switch (problem.severity()) {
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
        if (problem.code().fades()) {
            marker.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        if (!problem.related().isEmpty()) {
            marker.setRelatedInformation(diagnostic.related().stream()
                    .map(related -> new DiagnosticRelatedInformation(
                            new Location(snapshot.uri, snapshot.range(related.span())), related.message()))
                    .toList());
        }
        return marker;
    }
}
