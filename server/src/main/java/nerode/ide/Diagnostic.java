package nerode.ide;

import java.util.List;
import nerode.notation.line.Problem;
import nerode.notation.line.Problem.Related;
import nerode.text.Span;

/** A block's problem at its place in the file. Take spans from here: the problem's own are the block's. */
public record Diagnostic(Section section, Problem problem) {
    public Span span() {
        return section.inFile(problem.span());
    }

    public List<Related> related() {
        return problem.related().stream()
                .map(related -> new Related(section.inFile(related.span()), related.message()))
                .toList();
    }
}
