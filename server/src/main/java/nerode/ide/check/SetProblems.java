package nerode.ide.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import nerode.ide.cache.CachedBlock;
import nerode.ide.derived.Scope;
import nerode.ide.derived.SetLanguage;
import nerode.notation.expression.Operand;
import nerode.notation.expression.SetText;
import nerode.notation.line.Mention;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.text.Edit;

/** What can be wrong with a set once the languages that it names are known. */
public final class SetProblems {
    private SetProblems() {}

    /** A word variable or a Σ that has no symbols to range over. */
    static Optional<Problem> missingAlphabet(Operand.Described set, CachedBlock home, Scope scope) {
        if (!scope.lacksAlphabet(set, home)) {
            return Optional.empty();
        }
        Mention name = set.text().words().stream()
                .filter(word -> word.ranges().isEmpty())
                .findFirst()
                .orElseThrow()
                .name();
        return Optional.of(Problem.of(
                Code.SYNTAX,
                name.span(),
                set.text().form() == SetText.Form.SIGMA
                        ? "Expected an alphabet line in this block, such as alphabet 0 1, to say what Σ is."
                        : "Expected a range for " + name.name() + ", as in " + name.name()
                                + " ∈ {0,1}*, or an alphabet line in this block."));
    }

    /** The warnings that a set may be meant otherwise than it was read. */
    public static List<Problem> doubts(Operand.Described set, CachedBlock home, Scope scope) {
        if (!(scope.languageOf(set, home).orElse(null) instanceof SetLanguage language)) {
            return List.of();
        }
        List<Problem> doubts = new ArrayList<>();
        set.text()
                .regrouped()
                .filter(unused -> language.groupingMatters())
                .ifPresent(mixed -> doubts.add(Problem.doubt(
                                List.of(mixed.span()),
                                "and",
                                "Here \"and\" is read before \"or\". With \"or\" first, it would be another language.")
                        .fixedBy(Fix.of(
                                "Add the brackets that are read",
                                mixed.conjunctions().stream()
                                        .flatMap(run ->
                                                Stream.of(Edit.insert(run.start(), "("), Edit.insert(run.end(), ")")))
                                        .toList()))));
        List<Mention> strangers = set.text().symbols().stream()
                .filter(symbol -> !language.alphabet().contains(symbol.name()))
                .toList();
        if (!strangers.isEmpty()) {
            String first = strangers.get(0).name();
            doubts.add(
                    Problem.doubt(
                            strangers.stream().map(Mention::span).toList(),
                            first,
                            first
                                    + " is read as a symbol, but no word of this set can have it. A word variable must stand in the pattern."));
        }
        return doubts;
    }
}
