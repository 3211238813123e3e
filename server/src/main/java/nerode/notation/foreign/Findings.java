package nerode.notation.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.notation.extended.Landmarks;
import nerode.notation.extended.Part;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Span;

/** The problems and landmarks of a file that is being read. */
public final class Findings {
    private static final int MOST_ERRORS = 100;
    private static final int MOST_PROBLEMS = 600;

    private final List<Problem> problems = new ArrayList<>();
    private final Landmarks landmarks = new Landmarks();
    private int errors;

    public void report(Problem problem) {
        boolean isError = problem.severity() == Severity.ERROR;
        if (isError ? ++errors <= MOST_ERRORS : problems.size() < MOST_PROBLEMS) {
            problems.add(problem);
        }
    }

    public void syntax(Span span, String message) {
        report(Problem.of(Code.SYNTAX, span, message));
    }

    /** Reports a name that is not defined, with a fix if it is close to one that is. */
    public void undefined(Part.Atom use, Severity severity, String message, Optional<String> meant) {
        report(Problem.of(
                        Code.UNDEFINED_SYMBOL,
                        use.span(),
                        message
                                + meant.map(name -> " Did you mean " + name + "?")
                                        .orElse(""))
                .as(severity)
                .about(use.name())
                .fixedBy(meant.map(name -> Fix.replace(use.span(), name)).stream()
                        .toList()));
    }

    public int errors() {
        return errors;
    }

    /** Past this point recovery is not worth its time. */
    public boolean isHopeless() {
        return errors >= MOST_ERRORS;
    }

    public List<Problem> problems() {
        return problems;
    }

    public Landmarks landmarks() {
        return landmarks;
    }
}
