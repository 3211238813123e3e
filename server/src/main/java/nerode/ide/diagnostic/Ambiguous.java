package nerode.ide.diagnostic;

import java.util.List;
import nerode.ide.subject.ContextFree;
import nerode.ide.subject.Derivations;
import nerode.ide.subject.GrammarFacts;
import nerode.notation.line.Code;
import nerode.notation.line.Problem;
import nerode.notation.line.Problem.Related;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.parsing.LrConflict;

/** A word with two derivations, or the admission that none was found and none is ruled out. */
final class Ambiguous {
    private Ambiguous() {}

    static List<Problem> find(GrammarFacts grammar, Budget budget) {
        AmbiguityReport report = grammar.language().ambiguity(budget);
        if (report.verdict() instanceof Verdict.Refuted<AmbiguityWitness> refuted) {
            return List.of(ambiguous(grammar, refuted.witness()));
        }
        if (report.verdict() instanceof Verdict.Unknown<AmbiguityWitness> unknown) {
            String message =
                    "It is not known whether " + grammar.block().name() + " is ambiguous: " + unknown.tried() + ".";
            return List.of(Problem.of(Code.AMBIGUITY_UNKNOWN, grammar.block().title(), message)
                    .relatedTo(report.conflict()
                            .map(conflict -> places(grammar, conflict))
                            .orElse(List.of())));
        }
        return List.of();
    }

    private static Problem ambiguous(GrammarFacts grammar, AmbiguityWitness witness) {
        ContextFree language = grammar.language();
        Derivations forms = language.forms();
        String message = language.spelling().cited(witness.word()) + " has two leftmost derivations, "
                + forms.inBrief(witness.first()) + " and " + forms.inBrief(witness.second()) + ".";
        return Problem.of(
                        Code.AMBIGUOUS, grammar.alternative(witness.firstRule()).span(), message)
                .about(grammar.name(witness.nonterminal()))
                .shownBy(language.alphabet().names(witness.word()))
                .relatedTo(List.of(
                        related(grammar, witness.firstRule(), "The first derivation takes "),
                        related(grammar, witness.secondRule(), "The second derivation takes ")));
    }

    private static List<Related> places(GrammarFacts grammar, LrConflict conflict) {
        ContextFree language = grammar.language();
        String ahead = conflict.lookahead().isPresent()
                ? "Before "
                        + language.spelling()
                                .symbol(language.alphabet()
                                        .name(conflict.lookahead().getAsInt()))
                : "At the end";
        return List.of(
                related(grammar, conflict.rule(), ahead + ", an LR parser could finish "),
                related(grammar, conflict.rival(), "It could as well be in "));
    }

    private static Related related(GrammarFacts grammar, int rule, String lead) {
        return new Related(
                grammar.alternative(rule).span(),
                lead + grammar.language().forms().rule(rule));
    }
}
