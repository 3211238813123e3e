package nerode.ide.diagnostic;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.rewrite.Rewriter;
import nerode.ide.writing.Bracketing;
import nerode.ide.writing.Derivations;
import nerode.notation.grammar.Grammar;
import nerode.problem.Code;
import nerode.problem.Fix;
import nerode.problem.Problem;
import nerode.problem.Problem.Related;
import nerode.text.English;
import nerode.theory.Budget;
import nerode.theory.LimitReached;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.ambiguity.Cause;
import nerode.theory.ambiguity.Repair;

/**
 * Each separate cause of ambiguity, with a word that shows it.
 *
 * <pre>{@code
 * E -> E+E | a   ⇒   E -> E+a | a
 * }</pre>
 */
final class Ambiguous {
    private final GrammarFacts grammar;
    private final ContextFreeLanguage language;
    private final Derivations forms;

    private Ambiguous(GrammarFacts grammar) {
        this.grammar = grammar;
        this.language = grammar.language();
        this.forms = language.forms();
    }

    static List<Problem> find(GrammarFacts grammar, Budget budget) {
        AmbiguityReport report = grammar.language().ambiguity(budget);
        Ambiguous finder = new Ambiguous(grammar);
        if (report.verdict() instanceof Verdict.Unknown<AmbiguityWitness> unknown) {
            return List.of(AmbiguityUnknown.of(grammar, unknown.tried(), report.conflict()));
        }
        Budget forRepairs = budget.renewed();
        return report.witnesses().stream()
                .map(witness -> finder.ambiguous(witness).fixedBy(finder.repair(witness, forRepairs)))
                .toList();
    }

    private Problem ambiguous(AmbiguityWitness witness) {
        List<String> readings = Bracketing.of(witness.firstPart(), witness.secondPart(), forms);
        int[] part = Arrays.copyOfRange(witness.word(), witness.from(), witness.to());
        String word = language.spelling().cited(witness.word());
        String subject = part.length == witness.word().length
                ? word
                : "In " + word + ", " + language.spelling().cited(part);
        String cause = witness.cause(language.cfg())
                .map(known -> ": " + explain(known))
                .orElse("");
        String message = subject + " can be read as " + readings.get(0) + " or as " + readings.get(1) + cause + ".";
        return Problem.of(
                        Code.AMBIGUOUS, grammar.alternative(witness.firstRule()).span(), message)
                .about(grammar.name(witness.nonterminal()))
                .shownBy(language.alphabet().names(witness.word()))
                .relatedTo(List.of(
                        new Related(grammar.alternative(witness.firstRule()).span(), forms.inBrief(witness.first())),
                        new Related(
                                grammar.alternative(witness.secondRule()).span(), forms.inBrief(witness.second()))));
    }

    private String explain(Cause cause) {
        if (cause instanceof Cause.Associativity grouping) {
            return "the associativity of " + name(grouping.operator()) + " is left open";
        }
        if (cause instanceof Cause.Precedence binding) {
            return "the precedence between " + name(binding.earlier()) + " and " + name(binding.later())
                    + " is left open";
        }
        if (cause instanceof Cause.DanglingElse dangling) {
            return "a dangling else, since " + language.cfg().name(dangling.keyword())
                    + " can belong to the inner or the outer statement";
        }
        if (cause instanceof Cause.TwoWaysToEpsilon empty) {
            return grammar.spelled(empty.nonterminal()) + " has two ways to ε";
        }
        return grammar.spelled(((Cause.Cycle) cause).nonterminal()) + " derives itself";
    }

    private String name(Cause.Operator operator) {
        if (operator.symbols().isEmpty()) {
            return "juxtaposition";
        }
        String fixity = operator.fixity() == Cause.Fixity.INFIX
                ? ""
                : operator.fixity().name().toLowerCase(Locale.ROOT) + " ";
        return fixity
                + English.clipped(
                        operator.symbols().stream().map(language.cfg()::name).collect(Collectors.joining(" ")));
    }

    /** It is worked out at once, since it may be offered only if it keeps the words and ends this ambiguity. */
    private List<Fix> repair(AmbiguityWitness witness, Budget budget) {
        try {
            return Repair.of(language.cfg(), witness, language.freshNames(), budget).stream()
                    .map(repair -> Rewriter.reprinting(
                            "Rewrite " + grammar.spelled(repair.nonterminal()) + " so that " + repair.description(),
                            grammar.block(),
                            unused -> Grammar.of(repair.grammar())))
                    .toList();
        } catch (LimitReached unchecked) {
            return List.of();
        }
    }
}
