package nerode.ide.diagnostic;

import java.util.List;
import java.util.Optional;
import nerode.ide.check.Operands;
import nerode.ide.subject.Scope;
import nerode.ide.subject.Subject;
import nerode.notation.expression.Operand;
import nerode.notation.line.Code;
import nerode.notation.line.Mention;
import nerode.notation.line.Problem;
import nerode.notation.line.Severity;

/** What is wrong with a {@code let} as it stands among the other blocks. */
final class Lets {
    private Lets() {}

    static List<Problem> find(Subject subject, Scope scope) {
        if (subject.let().isEmpty()) {
            return List.of();
        }
        Operand operand = subject.let().get().operand();
        Optional<Subject> onward = scope.nextInCircle(subject);
        if (onward.isEmpty()) {
            return Operands.problems(operand, subject, scope);
        }
        Mention next = operand.names()
                .filter(name -> scope.named(name.name()).equals(onward))
                .findFirst()
                .orElseThrow();
        String name = subject.block().name();
        String message = name + " is defined by itself" + (next.name().equals(name) ? "" : ", through " + next.name())
                + ". A let cannot be recursive; write a grammar for that.";
        return List.of(
                Problem.of(Code.CYCLE, next.span(), message).as(Severity.ERROR).about(name));
    }
}
