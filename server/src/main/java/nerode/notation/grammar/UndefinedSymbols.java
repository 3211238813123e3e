package nerode.notation.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nerode.notation.line.Code;
import nerode.notation.line.Fix;
import nerode.notation.line.Phrases;
import nerode.notation.line.Problem;
import nerode.notation.line.Quoting;
import nerode.notation.line.Typos;
import nerode.text.Edit;
import nerode.text.Span;

/** Finds the nonterminals that stand on no left side. */
final class UndefinedSymbols {
    private UndefinedSymbols() {}

    static List<Problem> in(GrammarText text, Vocabulary vocabulary) {
        Typos typos = new Typos(vocabulary.nonterminals());
        List<Problem> problems = new ArrayList<>();
        text.start().stream()
                .map(line -> line.items().get(0))
                .filter(start -> !vocabulary.defines(start.name()))
                .forEach(start -> problems.add(problem(start.name(), start.span(), typos.nearest(start.name()), "")));
        text.occurrences()
                .filter(each -> !each.symbol().isTerminal() && !vocabulary.defines(each.name()))
                .forEach(each -> {
                    String name = each.name();
                    String terminal = Quoting.quoted(name);
                    // Every letter is one slip from every other, which suggests nothing.
                    Optional<String> meant = name.length() == 1 ? Optional.empty() : typos.nearest(name);
                    String advice = " Give it one, or write " + Phrases.clipped(terminal) + " if it is a terminal.";
                    problems.add(problem(name, each.span(), meant, advice)
                            .fixedBy(
                                    Fix.of("Write " + terminal + ", for a terminal", new Edit(each.span(), terminal))));
                });
        return problems;
    }

    private static Problem problem(String name, Span span, Optional<String> meant, String advice) {
        String message = "The nonterminal " + Phrases.clipped(name) + " has no rule."
                + meant.map(other -> " Did you mean " + other + "?").orElse(advice);
        return Problem.of(Code.UNDEFINED_SYMBOL, span, message)
                .about(name)
                .fixedBy(meant.map(other -> Fix.replace(span, other)).stream().toList());
    }
}
