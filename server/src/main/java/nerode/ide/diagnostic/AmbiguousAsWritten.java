package nerode.ide.diagnostic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import nerode.ide.cache.GrammarFacts;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.FirstDifference;
import nerode.ide.writing.Bracketing;
import nerode.ide.writing.Derivations;
import nerode.notation.extended.GrammarFormat;
import nerode.notation.extended.RuleNote;
import nerode.problem.Code;
import nerode.problem.Problem;
import nerode.problem.Severity;
import nerode.text.Span;
import nerode.theory.Budget;
import nerode.theory.Verdict;
import nerode.theory.ambiguity.AmbiguityReport;
import nerode.theory.ambiguity.AmbiguityWitness;
import nerode.theory.ambiguity.Shadowing;
import nerode.theory.grammar.ParseTree;

/** Ambiguity in ANTLR, EBNF or ABNF, told by the written choice at which the two trees part. */
final class AmbiguousAsWritten {
    private static final long STEPS_FOR_SHADOW = 150_000;
    /** A longer part of a word is not cited by itself, since both readings spell it. */
    private static final int LONGEST_PART = 3;

    private final GrammarFacts grammar;
    private final ContextFreeLanguage language;
    private final Derivations forms;
    private final List<RuleNote> notes;
    private final Budget budget;

    private AmbiguousAsWritten(GrammarFacts grammar, Budget budget) {
        this.grammar = grammar;
        this.language = grammar.language();
        this.forms = language.forms();
        this.notes = language.origin().orElseThrow().notes();
        this.budget = budget.untilCancelled();
    }

    static List<Problem> find(GrammarFacts grammar, Budget budget) {
        AmbiguityReport report = grammar.language().ambiguity(budget);
        if (report.verdict() instanceof Verdict.Unknown<AmbiguityWitness> unknown) {
            return grammar.block().isWhole()
                    ? List.of(AmbiguityUnknown.of(grammar, unknown.tried(), Optional.empty()))
                    : List.of();
        }
        AmbiguousAsWritten finder = new AmbiguousAsWritten(grammar, budget);
        Set<List<Span>> seen = new HashSet<>();
        return report.witnesses().stream()
                .map(finder::problem)
                .filter(problem -> seen.add(
                        problem.related().stream().map(Problem.Related::span).toList()))
                .toList();
    }

    private Problem problem(AmbiguityWitness witness) {
        FirstDifference difference = FirstDifference.of(witness.first(), witness.second(), notes);
        boolean inOrder = difference.prefersFirst();
        List<String> readings = Bracketing.of(
                inOrder ? witness.firstPart() : witness.secondPart(),
                inOrder ? witness.secondPart() : witness.firstPart(),
                forms);
        int[] part = Arrays.copyOfRange(witness.word(), witness.from(), witness.to());
        String word = language.spelling().cited(witness.word());
        String message = (part.length == witness.word().length
                        ? word
                        : "In " + word + ", "
                                + (part.length > LONGEST_PART
                                        ? "a part"
                                        : language.spelling().cited(part)))
                + " can be read as " + readings.get(0) + " or as " + readings.get(1) + ". ";

        RuleNote winner = notes.get(difference.preferred());
        Optional<RuleNote> loser =
                difference.other().stream().mapToObj(notes::get).findFirst();
        String one = choice(winner);
        String other = loser.map(this::choice).orElse("ending " + winner.owner() + " there");
        boolean isGuarded = isGuarded(witness);
        boolean isLexical = grammar.isOf(GrammarFormat.EBNF) && TokenBoundaries.differ(witness, language);
        if (!grammar.isOf(GrammarFormat.ANTLR)) {
            message += "The two part in " + winner.owner() + ", at the choice between " + one + " and " + other + "."
                    + (isLexical ? " A lexer that takes the longest token would settle it." : "");
        } else if (isGuarded) {
            message += "In " + winner.owner() + ", a predicate or a non-greedy loop has a say; otherwise ANTLR prefers "
                    + one + " to " + other + ", and takes the first.";
        } else {
            message += "ANTLR takes the first: in " + winner.owner() + " it prefers " + one + " to " + other
                    + (neverWins(difference) ? ", which can never win." : ".");
        }
        Span place = loser.filter(note -> note.role() == RuleNote.Role.ALTERNATIVE)
                .orElse(winner)
                .span();
        return Problem.of(Code.AMBIGUOUS, place, message)
                .as(isGuarded || isLexical ? Severity.INFORMATION : Severity.WARNING)
                .about(winner.owner())
                .shownBy(language.alphabet().names(witness.word()))
                .relatedTo(List.of(
                        new Problem.Related(winner.span(), forms.inBrief(inOrder ? witness.first() : witness.second())),
                        new Problem.Related(
                                loser.orElse(winner).span(),
                                forms.inBrief(inOrder ? witness.second() : witness.first()))));
    }

    private String choice(RuleNote note) {
        return switch (note.role()) {
            case ENTER -> "going into " + note.text();
            case LEAVE -> "going past " + note.text();
            case OPERATOR -> "going on with " + note.text();
            case ALTERNATIVE, LINK, ACTION -> "alternative " + (note.rank() + 1) + " (" + note.text() + ")";
        };
    }

    /** Whether a guarded choice is made at some place in one tree and not in the other. */
    private boolean isGuarded(AmbiguityWitness witness) {
        return !guardedChoices(witness.first()).equals(guardedChoices(witness.second()));
    }

    private Set<List<Object>> guardedChoices(ParseTree root) {
        Set<List<Object>> found = new HashSet<>();
        root.forEachNode((node, from) -> {
            RuleNote note = notes.get(node.rule().orElseThrow());
            if (note.trust() == RuleNote.Trust.GUARDED) {
                found.add(List.of(note, from));
            }
        });
        return found;
    }

    /** Whether the preferred alternative is proved to have every word of the other. */
    private boolean neverWins(FirstDifference difference) {
        int loser = difference.other().orElse(difference.preferred());
        if (IntStream.of(difference.preferred(), loser)
                        .anyMatch(rule -> notes.get(rule).role() != RuleNote.Role.ALTERNATIVE)
                || loser == difference.preferred()) {
            return false;
        }
        return Shadowing.covers(language.facts(), difference.preferred(), loser, budget.atMost(STEPS_FOR_SHADOW));
    }
}
