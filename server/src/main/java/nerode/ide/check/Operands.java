package nerode.ide.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.derived.Scope;
import nerode.ide.language.TransducerLanguage;
import nerode.notation.expression.Operand;
import nerode.notation.line.Mention;
import nerode.notation.line.Nesting;
import nerode.notation.line.Quoting;
import nerode.notation.line.Typos;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;

/** What can be wrong with an operand of a {@code let} or a check: an unknown name, or an argument of the wrong sort. */
public final class Operands {
    private Operands() {}

    /** What the meaning of these operands depends on besides their own block. */
    public static List<?> premises(Stream<Operand> operands, Scope scope) {
        return operands.flatMap(Operand::names)
                .map(name -> scope.named(name.name())
                        .<Object>map(scope::languageOf)
                        .orElseGet(() -> List.copyOf(scope.names())))
                .toList();
    }

    public static List<Problem> problems(Operand operand, CachedBlock home, Scope scope) {
        List<Problem> problems = new ArrayList<>();
        operand.names()
                .filter(name -> scope.named(name.name()).isEmpty())
                .forEach(name -> problems.add(unknownBlock(name, scope)));
        operand.parts()
                .flatMap(part -> part instanceof Operand.Described set
                        ? SetProblems.missingAlphabet(set, home, scope).stream()
                        : Stream.empty())
                .limit(1)
                .forEach(problems::add);
        operand.parts()
                .flatMap(part -> part.arguments().stream())
                .forEach(argument -> scope.languageOf(argument, home).ifPresent(language -> {
                    if (language instanceof TransducerLanguage) {
                        problems.add(Problem.of(
                                Code.SYNTAX,
                                argument.span(),
                                "Expected a language, but " + home.label(argument) + " is a machine with output."));
                    } else if (Scope.isTooDeep(language)) {
                        problems.add(Nesting.tooDeep(argument.span()));
                    }
                }));
        return problems;
    }

    private static Problem unknownBlock(Mention name, Scope scope) {
        Optional<String> meant = new Typos(scope.names()).nearest(name.name()).map(Quoting::name);
        String message = "No block in this file is called " + name.name() + "."
                + meant.map(other -> " Did you mean " + other + "?")
                        .orElse(
                                name.name().matches("[a-c01]+")
                                        ? " An expression stands between slashes, as in /a*b*/, and a list in braces."
                                        : "");
        return Problem.of(Code.UNDEFINED_SYMBOL, name.span(), message)
                .about(name.name())
                .fixedBy(meant.map(other -> Fix.replace(name.span(), other)).stream()
                        .toList());
    }
}
