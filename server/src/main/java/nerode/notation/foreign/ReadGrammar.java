package nerode.notation.foreign;

import java.util.List;
import java.util.Optional;
import nerode.notation.grammar.GrammarText;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Span;

/** A grammar as far as it could be read. */
public record ReadGrammar(Span title, Optional<GrammarText> text, List<Problem> problems) {
    /** For a file in which no rule was found. It has one error, whatever else is wrong with it. */
    public static ReadGrammar none(Findings findings, Span place, String message) {
        Problem problem = findings.problems().stream()
                .filter(Problem::isUnreadable)
                .findFirst()
                .orElse(Problem.of(Code.SYNTAX, place, message));
        return new ReadGrammar(place, Optional.empty(), List.of(problem.as(Severity.ERROR)));
    }
}
