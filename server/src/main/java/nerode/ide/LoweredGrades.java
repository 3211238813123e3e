package nerode.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.ide.language.ContextFreeLanguage;
import nerode.ide.language.Language;
import nerode.ide.language.Outcome;
import nerode.ide.language.Widening;
import nerode.ide.prose.Detail;
import nerode.notation.extended.Lexicon;
import nerode.notation.extended.Origin;
import nerode.notation.extended.RuleNote;
import nerode.theory.Budget;
import nerode.theory.LimitReached;

/** What a comparison must add where a side is a grammar of yacc, ANTLR, EBNF or ABNF, since its plain rules are not all of it. */
final class LoweredGrades {
    private static final int FIRST_WORDS = 20;
    private static final int MOST_WORDS = 2_000;

    private LoweredGrades() {}

    private static Optional<Origin> originOf(Language language) {
        return language instanceof ContextFreeLanguage grammar ? grammar.origin() : Optional.empty();
    }

    /** Whether two with the same plain rules have the same words: a terminal may stand for other characters in each. */
    static boolean haveSameClasses(Language one, Language other) {
        return originOf(one)
                .map(origin -> origin.lexicon().classes())
                .equals(originOf(other).map(origin -> origin.lexicon().classes()));
    }

    /** @param ofRules compares the words of the plain rules */
    static Grade of(
            Language reference, Language submission, BiFunction<Language, Language, Grade> ofRules, Budget budget) {
        Grade grade = ofRules.apply(Widening.toMatch(reference, submission), Widening.toMatch(submission, reference));
        List<ContextFreeLanguage> lowered = Stream.of(reference, submission)
                .filter(each -> originOf(each).isPresent())
                .map(ContextFreeLanguage.class::cast)
                .toList();
        if (lowered.stream().anyMatch(LoweredGrades::passesOver)) {
            return grade.inDoubt("Predicates, prose and exclusions that are not regular were passed over.");
        }
        if (grade.verdict() != Grade.Verdict.EQUAL) {
            return grade;
        }
        try {
            return lowered.stream()
                    .filter(each -> mayLoseWords(each, budget))
                    .findFirst()
                    .map(yacc -> ofParsers(yacc, reference, submission, grade, budget.renewed()))
                    .orElse(grade);
        } catch (LimitReached stop) {
            return ofRulesAlone(grade);
        }
    }

    private static boolean passesOver(ContextFreeLanguage grammar) {
        List<RuleNote> notes = grammar.origin().orElseThrow().notes();
        return IntStream.range(0, notes.size())
                .anyMatch(rule -> notes.get(rule).trust() != RuleNote.Trust.EXACT
                        && grammar.facts().isUsefulRule(rule));
    }

    private static boolean mayLoseWords(ContextFreeLanguage grammar, Budget budget) {
        return grammar.generatedParser()
                .map(parser -> parser.table(budget))
                .filter(table -> table.usesPrecedence() || !table.conflicts().isEmpty())
                .isPresent();
    }

    private static Grade ofParsers(
            ContextFreeLanguage yacc, Language reference, Language submission, Grade ofRules, Budget budget) {
        // In growing batches, since the later words of a sparse language are too long to list.
        for (int done = 0, count = FIRST_WORDS; count <= MOST_WORDS; done = count, count *= 10) {
            for (List<String> word :
                    yacc.firstWords(count, budget).stream().skip(done).toList()) {
                boolean inReference = accepts(reference, word, yacc, budget);
                if (inReference != accepts(submission, word, yacc, budget)) {
                    return new Grade(
                            Grade.Verdict.DIFFERENT,
                            Optional.of(word),
                            yacc.spelling().word(word, Detail.WHOLE),
                            "The rules of both have " + yacc.spelling().cited(word) + ", but the parser of the "
                                    + (inReference ? "submission" : "reference") + " rejects it.");
                }
            }
        }
        return ofRulesAlone(ofRules);
    }

    private static Grade ofRulesAlone(Grade grade) {
        return new Grade(
                grade.verdict(),
                grade.witness(),
                grade.spelled(),
                grade.reason()
                        + " That is said of the rules: precedence or a conflict may keep a long word from a parser.");
    }

    /** @param word in the terminals of {@code speller} */
    private static boolean accepts(Language language, List<String> word, ContextFreeLanguage speller, Budget budget) {
        Lexicon theirs = speller.origin().orElseThrow().lexicon();
        UnaryOperator<String> respelled = token -> language.alphabet().contains(token)
                ? token
                : originOf(language)
                        .flatMap(origin -> origin.lexicon().terminalFor(token))
                        .or(() -> language.alphabet().all().stream()
                                .filter(own -> theirs.terminalFor(own).equals(Optional.of(token)))
                                .findFirst())
                        .orElse(token);
        return language.answer(word.stream().map(respelled).toList(), budget) == Outcome.Answer.ACCEPT;
    }
}
